import { fork } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { codeOf, messageOf } from '../errors.ts';
import { packagePath } from '../paths.ts';

/** A job was ended from outside, or took its runner down. */
export class Halted extends Error {
  readonly why: 'time' | 'memory' | 'crash';

  constructor(why: Halted['why'], message: string = why) {
    super(message);
    this.why = why;
  }
}

/** A thread or a process that does one job at a time. */
export interface Runner {
  send(job: object): void;
  /** Whether it keeps this process alive. */
  hold(held: boolean): void;
  kill(): Promise<unknown>;
}

export type Launch = (memoryMb: number, onMessage: (message: unknown) => void, onEnd: (halt: Halted) => void) => Runner;

/** Nearly all that a page allocates dies young, and a larger nursery is only more memory. */
const YOUNG_HEAP_MB = 24;

/** For plain JavaScript, which a heap limit bounds. A thread starts sooner and takes less memory than a process. */
export const inThread =
  (entry: string): Launch =>
  (memoryMb, onMessage, onEnd) => {
    const resourceLimits = { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
    const thread = new Worker(packagePath(entry), { resourceLimits, execArgv: [] });
    thread.on('message', onMessage);
    thread.on('error', (error) =>
      onEnd(new Halted(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : 'crash', messageOf(error))),
    );
    thread.on('exit', (status) => onEnd(new Halted('crash', `exit status ${status}`)));
    return {
      send: (job) => thread.postMessage(job),
      hold: (held) => (held ? thread.ref() : thread.unref()),
      kill: () => thread.terminate(),
    };
  };

/** Without these, glibc keeps the memory of every freed picture. */
const LEAN_MALLOC = { MALLOC_ARENA_MAX: '1', MALLOC_MMAP_THRESHOLD_: String(2 ** 20) };

/** For native code and WebAssembly, whose memory no heap limit reaches, and whose crash would end every thread. */
export const inProcess =
  (entry: string): Launch =>
  (memoryMb, onMessage, onEnd) => {
    const child = fork(packagePath(entry), [String(memoryMb)], {
      serialization: 'advanced',
      execArgv: ['--expose-gc', '--max-semi-space-size=4'],
      env: { ...LEAN_MALLOC, ...process.env },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const hold = (held: boolean): void => {
      for (const handle of [child, child.channel]) held ? handle?.ref() : handle?.unref();
    };
    const ended = new Promise<Halted>((resolve) => {
      child.on('error', (error) => resolve(new Halted('crash', error.message)));
      // SIGKILL comes from the process's own watch on its memory, or from the system's.
      child.on('exit', (status, signal) =>
        resolve(new Halted(signal === 'SIGKILL' ? 'memory' : 'crash', signal ?? `exit status ${status}`)),
      );
    }).then(onEnd);
    child.on('message', onMessage);
    return {
      // A failure to send means that the process has ended, which `exit` reports with the cause.
      send: (job) => child.send(job, () => {}),
      hold,
      kill() {
        hold(true);
        child.kill('SIGKILL');
        return ended;
      },
    };
  };
