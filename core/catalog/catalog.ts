import type { Store } from '../store/store.ts';
import type { Review } from './corrections.ts';
import { type Entry, rowKey } from './entry.ts';
import { type CatalogReader, openCatalog } from './reader.ts';

/** All of a pipeline's rows in memory, for work that needs them at once. `CatalogReader` holds only a few. */
export interface Catalog {
  /** By `rowKey`, and in that order. */
  entries: Map<string, Entry>;
  reviews: Map<string, Review>;
}

export async function loadRows(reader: CatalogReader): Promise<Catalog> {
  const entries = new Map<string, Entry>();
  for await (const { entry } of reader.rows()) entries.set(rowKey(entry), entry);
  return { entries, reviews: reader.reviews };
}

export const readCatalog = async (store: Store, pipeline: string): Promise<Catalog> =>
  loadRows(await openCatalog(store, pipeline));
