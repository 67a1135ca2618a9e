import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf } from '../core/util/errors.ts';

/** After a pass, a loop pauses this many times as long as the pass took, so that a large one cannot hog the process. */
const PAUSE_RATIO = 2;

export interface Loop {
  /** Brings the next pass forward. */
  wake(): void;
  ended: Promise<void>;
}

/**
 * Runs `pass` now and then every `everyMs`, or after the time that it returns, until the signal. A pass that fails is
 * reported, once for as long as the failure stays the same, and the loop goes on.
 */
export function startLoop(
  pass: () => Promise<unknown>,
  everyMs: number,
  signal: AbortSignal,
  say: (message: string) => void,
): Loop {
  let wakeUp = new AbortController();
  const wake = (): void => wakeUp.abort();
  const pause = (ms: number, until: AbortSignal): Promise<void> =>
    sleep(ms, undefined, { signal: until }).catch(() => {});
  signal.addEventListener('abort', wake);

  async function run(): Promise<void> {
    let lastFailure: string | undefined;
    while (!signal.aborted) {
      wakeUp = new AbortController();
      const startedAt = Date.now();
      let next: unknown;
      try {
        next = await pass();
        lastFailure = undefined;
      } catch (error) {
        const failure = `${codeOf(error) ?? 'error'}: ${messageOf(error)}`;
        if (failure !== lastFailure) say(failure);
        lastFailure = failure;
      }
      const leastPauseMs = Math.min(everyMs, (Date.now() - startedAt) * PAUSE_RATIO);
      await Promise.all([pause(leastPauseMs, signal), pause(typeof next === 'number' ? next : everyMs, wakeUp.signal)]);
    }
  }

  return { wake, ended: run() };
}
