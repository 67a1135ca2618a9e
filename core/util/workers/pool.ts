import { unsettle } from '../errors.ts';
import { READY, type Reply } from './replies.ts';
import { Halted, type Launch, type Runner } from './runner.ts';

const TICK_MS = 250;

interface Terms {
  memoryMb: number;
  /** How long the job may go on with no change in `progress`. */
  seconds: number;
  progress?: Int32Array;
  signal?: AbortSignal | undefined;
}

interface Member {
  runner: Runner;
  memoryMb: number;
  ready: boolean;
  /** Hears how the job in hand ends. */
  finish?: (outcome: Reply<unknown> | Halted) => void;
  retirement?: NodeJS.Timeout;
}

/** Up to `size` runners, started when needed. One that overruns its terms is killed, and only its own job fails. */
export class WorkerPool<Job extends object, Result> {
  private readonly launch: Launch;
  private readonly idleMs: number;
  private readonly members = new Set<Member>();
  private readonly waiting: (() => void)[] = [];
  private readonly leaving = new Set<Promise<unknown>>();
  private freePlaces: number;
  private closed = false;

  constructor(launch: Launch, size: number, idleMs: number) {
    this.launch = launch;
    this.freePlaces = size;
    this.idleMs = idleMs;
  }

  /** Starts a runner ahead of the first job. */
  warm(memoryMb: number): void {
    this.rest(this.hire(memoryMb));
  }

  /** `makeJob` is told which runner will do the job, so that it can leave out what that one has already. */
  async run(makeJob: (runner: object) => Job, terms: Terms): Promise<Result> {
    await this.takePlace(terms.signal);
    try {
      terms.signal?.throwIfAborted();
      const outcome = this.closed ? undefined : await this.supervise(this.pick(terms.memoryMb), makeJob, terms);
      terms.signal?.throwIfAborted();
      if (this.closed || !outcome) throw new Error('the parser was closed');
      if (outcome instanceof Halted) throw outcome;
      if ('bug' in outcome) throw outcome.bug;
      return unsettle(outcome) as Result;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.freePlaces++;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const member of this.members) this.dismiss(member, new Halted('crash'));
    await Promise.all(this.leaving);
  }

  private async takePlace(signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted();
    if (this.freePlaces > 0) {
      this.freePlaces--;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const leave = (): void => {
        this.waiting.splice(this.waiting.indexOf(enter), 1);
        reject(signal?.reason);
      };
      const enter = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      signal?.addEventListener('abort', leave, { once: true });
      this.waiting.push(enter);
    });
  }

  private pick(memoryMb: number): Member {
    const idle = [...this.members].filter(({ finish }) => !finish);
    const fitting = idle.find((member) => member.memoryMb === memoryMb);
    if (!fitting && idle[0]) this.dismiss(idle[0]);
    return fitting ?? this.hire(memoryMb);
  }

  private hire(memoryMb: number): Member {
    const onMessage = (message: unknown): void => {
      if (message === READY) member.ready = true;
      else member.finish?.(message as Reply<unknown>);
    };
    const runner = this.launch(memoryMb, onMessage, (halt) => this.dismiss(member, halt));
    const member: Member = { runner, memoryMb, ready: false };
    this.members.add(member);
    return member;
  }

  private rest(member: Member): void {
    member.runner.hold(false);
    member.retirement = setTimeout(() => this.dismiss(member), this.idleMs).unref();
  }

  private dismiss(member: Member, halt?: Halted): void {
    if (!this.members.delete(member)) return;
    clearTimeout(member.retirement);
    const gone = member.runner.kill().finally(() => this.leaving.delete(gone));
    this.leaving.add(gone);
    if (halt) member.finish?.(halt);
  }

  private supervise(member: Member, makeJob: (runner: object) => Job, terms: Terms): Promise<Reply<unknown> | Halted> {
    const { seconds, progress, signal } = terms;
    member.runner.send(makeJob(member.runner));
    member.runner.hold(true);
    clearTimeout(member.retirement);
    // Ticks are counted, not the clock: a laptop that sleeps has not hung.
    let [mark, stillMs] = [0, 0];
    const timer = setInterval(() => {
      const now = progress ? Atomics.load(progress, 0) : 0;
      [mark, stillMs] = [now, now === mark && member.ready ? stillMs + TICK_MS : 0];
      if (stillMs > seconds * 1000) this.dismiss(member, new Halted('time'));
    }, TICK_MS);
    const abort = (): void => this.dismiss(member, new Halted('crash'));
    signal?.addEventListener('abort', abort, { once: true });
    return new Promise((resolve) => {
      member.finish = (outcome) => {
        clearInterval(timer);
        signal?.removeEventListener('abort', abort);
        member.finish = undefined;
        if (this.members.has(member)) this.rest(member);
        resolve(outcome);
      };
    });
  }
}
