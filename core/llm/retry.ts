import { setTimeout as sleep } from 'node:timers/promises';
import { GoldleafError } from '../util/errors.ts';

const MAX_OUTAGES = 8;
const FIRST_WAIT_MS = 250;

/**
 * Stands in for Temporal's retries where there is no Temporal. A 429 is tried again without end, after the pause that
 * the gate keeps; other outages back off for about a minute in all.
 */
export async function withRetries<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let outages = 0; ; ) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GoldleafError) || error.kind !== 'outage') throw error;
      if (error.code === 'rate_limited') {
        await sleep(error.retryAfterMs ?? 0, undefined, { signal });
        continue;
      }
      if (outages === MAX_OUTAGES) throw error;
      await sleep(error.retryAfterMs ?? FIRST_WAIT_MS * 2 ** outages, undefined, { signal });
      outages += 1;
    }
  }
}
