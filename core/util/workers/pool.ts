import { unsettle } from '../errors.ts';
import { type JobReply, type ProgressListener, READY, type WorkerMessage } from './serve.ts';
import { type Spawn, type WorkerHandle, WorkerStopped } from './spawn.ts';

const TICK_MS = 250;

export interface JobOptions {
  memoryMb: number;
  /** How long the job may go on with no change in `progress`. */
  seconds: number;
  progress?: Int32Array;
  onProgress?: ProgressListener;
  signal?: AbortSignal | undefined;
}

interface Slot {
  worker: WorkerHandle;
  memoryMb: number;
  ready: boolean;
  /** Hears how its current job ends. */
  finish?: (outcome: JobReply<unknown> | WorkerStopped) => void;
  onProgress?: ProgressListener;
  idleTimer?: NodeJS.Timeout;
}

/** Up to `size` workers, started when needed. One that overruns its limits is killed, and only its own job fails. */
export class WorkerPool<Job extends object, Result> {
  private readonly spawnWorker: Spawn;
  private readonly idleMs: number;
  private readonly slots = new Set<Slot>();
  private readonly waiting: (() => void)[] = [];
  private readonly terminating = new Set<Promise<unknown>>();
  private freeSlots: number;
  private closed = false;

  constructor(spawnWorker: Spawn, size: number, idleMs: number) {
    this.spawnWorker = spawnWorker;
    this.freeSlots = size;
    this.idleMs = idleMs;
  }

  /** Starts a worker ahead of the first job. */
  warm(memoryMb: number): void {
    this.markIdle(this.spawn(memoryMb));
  }

  /** `makeJob` is told which worker will do the job, so that it can leave out what that one has already. */
  async run(makeJob: (worker: object) => Job, options: JobOptions): Promise<Result> {
    await this.acquire(options.signal);
    try {
      options.signal?.throwIfAborted();
      const outcome = this.closed ? undefined : await this.supervise(this.pick(options.memoryMb), makeJob, options);
      options.signal?.throwIfAborted();
      if (this.closed || !outcome) throw new Error('the pool was closed');
      if (outcome instanceof WorkerStopped) throw outcome;
      if ('bug' in outcome) throw outcome.bug;
      return unsettle(outcome) as Result;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.freeSlots++;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const slot of this.slots) this.terminate(slot, new WorkerStopped('crash'));
    await Promise.all(this.terminating);
  }

  private async acquire(signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted();
    if (this.freeSlots > 0) {
      this.freeSlots--;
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

  private pick(memoryMb: number): Slot {
    const idle = [...this.slots].filter(({ finish }) => !finish);
    const fitting = idle.find((slot) => slot.memoryMb === memoryMb);
    if (!fitting && idle[0]) this.terminate(idle[0]);
    return fitting ?? this.spawn(memoryMb);
  }

  private spawn(memoryMb: number): Slot {
    const onMessage = (message: WorkerMessage): void => {
      if (message === READY) slot.ready = true;
      else if ('progress' in message) slot.onProgress?.(...message.progress);
      else slot.finish?.(message);
    };
    const worker = this.spawnWorker(memoryMb, onMessage, (stop) => this.terminate(slot, stop));
    const slot: Slot = { worker, memoryMb, ready: false };
    this.slots.add(slot);
    return slot;
  }

  private markIdle(slot: Slot): void {
    slot.worker.keepAlive(false);
    slot.idleTimer = setTimeout(() => this.terminate(slot), this.idleMs).unref();
  }

  private terminate(slot: Slot, stop?: WorkerStopped): void {
    if (!this.slots.delete(slot)) return;
    clearTimeout(slot.idleTimer);
    const gone = slot.worker.kill().finally(() => this.terminating.delete(gone));
    this.terminating.add(gone);
    if (stop) slot.finish?.(stop);
  }

  private supervise(
    slot: Slot,
    makeJob: (worker: object) => Job,
    options: JobOptions,
  ): Promise<JobReply<unknown> | WorkerStopped> {
    const { seconds, progress, signal } = options;
    slot.worker.send(makeJob(slot.worker));
    slot.worker.keepAlive(true);
    slot.onProgress = options.onProgress;
    clearTimeout(slot.idleTimer);
    // Ticks are counted, not the clock: a laptop that sleeps has not hung.
    let [lastProgress, stalledMs] = [0, 0];
    const timer = setInterval(() => {
      const now = progress ? Atomics.load(progress, 0) : 0;
      [lastProgress, stalledMs] = [now, now === lastProgress && slot.ready ? stalledMs + TICK_MS : 0];
      if (stalledMs > seconds * 1000) this.terminate(slot, new WorkerStopped('time'));
    }, TICK_MS);
    const abort = (): void => this.terminate(slot, new WorkerStopped('crash'));
    signal?.addEventListener('abort', abort, { once: true });
    return new Promise((resolve) => {
      slot.finish = (outcome) => {
        clearInterval(timer);
        signal?.removeEventListener('abort', abort);
        slot.finish = undefined;
        if (this.slots.has(slot)) this.markIdle(slot);
        resolve(outcome);
      };
    });
  }
}
