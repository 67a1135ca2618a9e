import { LRUCache } from 'lru-cache';

/** Remembers the last `size` results by key. A call that is still under way is shared, and a failure is not kept. */
export function asyncCache<T>(size: number): (key: string, make: () => Promise<T>) => Promise<T> {
  const results = new LRUCache<string, Promise<T>, () => Promise<T>>({
    max: size,
    memoMethod(key, _stale, { context: make }) {
      const result = make();
      result.catch(() => results.delete(key));
      return result;
    },
  });
  return (key, make) => results.memo(key, { context: make });
}
