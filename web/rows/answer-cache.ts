import { LRUCache } from 'lru-cache';
import type { RowSet } from './row-set.ts';

const ANSWERS_KEPT = 16;

/** Remembers answers by revision and query. Only finished ones are shared, since a scan ends with its request. */
export function answerCache<T extends object>(): (rows: RowSet, query: object, make: () => Promise<T>) => Promise<T> {
  const answers = new LRUCache<string, T>({ max: ANSWERS_KEPT });
  return async ({ revision }, query, make) => {
    const key = JSON.stringify([revision, query]);
    const answer = answers.get(key) ?? (await make());
    answers.set(key, answer);
    return answer;
  };
}
