/** Remembers the last `size` results by key. A call that is still under way is shared, and a failure is not kept. */
export function memoAsync<T>(size: number): (key: string, make: () => Promise<T>) => Promise<T> {
  const results = new Map<string, Promise<T>>();
  return (key, make) => {
    const known = results.get(key);
    const result = known ?? make();
    if (!known) result.catch(() => results.delete(key));
    results.delete(key);
    results.set(key, result);
    for (const oldest of results.keys()) {
      if (results.size <= size) break;
      results.delete(oldest);
    }
    return result;
  };
}

/** Runs the calls for one key one after another. */
export function inTurns(): <T>(key: string, work: () => Promise<T>) => Promise<T> {
  const last = new Map<string, Promise<unknown>>();
  return async (key, work) => {
    const turn = (last.get(key) ?? Promise.resolve()).then(work, work);
    last.set(key, turn);
    try {
      return await turn;
    } finally {
      if (last.get(key) === turn) last.delete(key);
    }
  };
}
