import type { RowSet } from './row-set.ts';

/** After a scan of a large catalog, the next waits this many times as long as that took. */
const PAUSE_RATIO = 2;

/**
 * Computes something of all rows once for each revision. A large catalog changes faster than it can be scanned, so
 * there the last result is given while the next is computed.
 */
export function recentResult<T>(compute: (rows: RowSet) => Promise<T>): (rows: RowSet) => Promise<T> {
  let last: { revision: string; result: T } | undefined;
  let running: { revision: string; result: Promise<T> } | undefined;
  let notBefore = 0;

  async function run(rows: RowSet): Promise<T> {
    const startedAt = Date.now();
    try {
      last = { revision: rows.revision, result: await compute(rows) };
      return last.result;
    } catch (error) {
      // The next caller waits for its own result, and so hears of the failure.
      last = undefined;
      throw error;
    } finally {
      notBefore = Date.now() + PAUSE_RATIO * (Date.now() - startedAt);
      if (running?.revision === rows.revision) running = undefined;
    }
  }

  return async (rows) => {
    const { revision, inMemory } = rows;
    if (last?.revision === revision) return last.result;
    const mayBeOld = !inMemory && last;
    if (inMemory ? running?.revision !== revision : !running && (!last || Date.now() >= notBefore)) {
      running = { revision, result: run(rows) };
      running.result.catch(() => {});
    }
    return mayBeOld ? mayBeOld.result : (running?.result ?? run(rows));
  };
}
