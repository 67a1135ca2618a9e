// An id is a hash of a key, and the catalog is sorted by key. So this holds the first four bytes of each id in the
// catalog's order, and the key at the start of each stretch of entries.
import { rowId, rowKey } from '../../core/catalog/entry.ts';
import type { CatalogReader } from '../../core/catalog/reader.ts';

const ENTRIES_PER_STRETCH = 256;

/** Gives the key of the entry with this id. The catalog may be newer than the index, and then newer entries may be missed. */
export type IdIndex = (catalog: CatalogReader, id: string) => Promise<string | undefined>;

const prefixOf = (id: string): number => Number.parseInt(id.slice(0, 8), 16) | 0;

export async function indexIds(indexed: CatalogReader): Promise<IdIndex> {
  const prefixes: number[] = [];
  const firstKeys: string[] = [];
  for await (const entry of indexed.entries()) {
    if (prefixes.length % ENTRIES_PER_STRETCH === 0) firstKeys.push(rowKey(entry));
    prefixes.push(prefixOf(rowId(entry)));
  }
  return async (catalog, id) => {
    const prefix = prefixOf(id);
    for (let at = prefixes.indexOf(prefix); at >= 0; at = prefixes.indexOf(prefix, at + 1)) {
      const stretch = Math.floor(at / ENTRIES_PER_STRETCH);
      for await (const entry of catalog.entries({ from: firstKeys[stretch], before: firstKeys[stretch + 1] })) {
        if (rowId(entry) === id) return rowKey(entry);
      }
    }
    return undefined;
  };
}
