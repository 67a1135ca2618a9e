import { Mutex } from 'async-mutex';
import pMap from 'p-map';

/** Like `Promise.all(items.map(work))`, with at most `limit` calls under way. None starts after one has failed. */
export const mapLimited = <T, R>(
  items: readonly T[],
  limit: number,
  work: (item: T, index: number) => Promise<R>,
): Promise<R[]> => pMap(items, work, { concurrency: limit }) as Promise<R[]>;

/** Runs the calls for one key one after another. */
export function keyedMutex(): <T>(key: string, work: () => Promise<T>) => Promise<T> {
  const mutexes = new Map<string, Mutex>();
  return (key, work) => {
    const mutex = mutexes.get(key) ?? new Mutex();
    mutexes.set(key, mutex);
    return mutex.runExclusive(work).finally(() => {
      if (!mutex.isLocked() && mutexes.get(key) === mutex) mutexes.delete(key);
    });
  };
}

export function chunked<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
