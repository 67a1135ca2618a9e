import { keys, sourceId } from '../store/keys.ts';
import { appendToLog, followLog, type Log, readLog } from '../store/log.ts';
import type { Store } from '../store/store.ts';
import { keyedMutex } from '../util/concurrency.ts';
import { compareText } from '../util/hash.ts';
import { type Correction, correctionsLog, type Review, reviewsOf } from './corrections.ts';
import { compareEntries, type Entry, type Tombstone } from './entry.ts';
import { addToHistory, catalogItemSchema, readHistoryFolder } from './history.ts';

type CatalogItem = Entry | Tombstone;

/** One pipeline's rows as they stand. */
export interface Catalog {
  /** The current entry of each source, by its URI and in that order. */
  entries: Map<string, Entry>;
  /** The corrections in force, by the hash of the file's bytes. */
  reviews: Map<string, Review>;
}

function latestItems(items: CatalogItem[]): CatalogItem[] {
  const entries = new Map<string, Entry>();
  const tombstones = new Map<string, Tombstone>();
  for (const item of items) {
    if ('source' in item) {
      const other = entries.get(item.source.uri);
      if (!other || compareEntries(other, item) < 0) entries.set(item.source.uri, item);
    } else if (item.at > (tombstones.get(item.forgotten)?.at ?? 0)) {
      tombstones.set(item.forgotten, item);
    }
  }
  const isLive = ({ source }: Entry): boolean =>
    tombstones.size === 0 || source.observedAt > (tombstones.get(sourceId(source.uri))?.at ?? 0);
  return [...tombstones.values(), ...[...entries.values()].filter(isLive)];
}

export const catalogLog = (store: Store, pipeline: string): Log<CatalogItem> => ({
  store,
  folder: keys.catalog(pipeline),
  schema: catalogItemSchema,
  merge: latestItems,
  recover: () => readHistoryFolder(store, keys.history(pipeline)),
});

export async function addEntry(store: Store, pipeline: string, entry: Entry): Promise<void> {
  await addToHistory(store, pipeline, entry);
  await appendToLog(catalogLog(store, pipeline), [entry]);
}

/** A function that gives the catalog, reading only what is new. While nothing changes, it gives the same object. */
export function followCatalog(store: Store, pipeline: string): () => Promise<Catalog> {
  const newItems = followLog(catalogLog(store, pipeline));
  let rewritten = false;
  const newCorrections = followLog(correctionsLog(store, pipeline), () => (rewritten = true));
  let items: CatalogItem[] = [];
  let corrections: Correction[] = [];
  let catalog: Catalog | undefined;

  async function refresh(): Promise<Catalog> {
    const added = await newItems();
    if (added.length > 0) [items, catalog] = [latestItems(items.concat(added)), undefined];
    const corrected = await newCorrections();
    if (corrected.length > 0) [corrections, catalog] = [corrections.concat(corrected), undefined];
    // What `forget` has erased must not come back with the same bytes.
    if (rewritten)
      [corrections, catalog, rewritten] = [await readLog(correctionsLog(store, pipeline)), undefined, false];
    if (catalog) return catalog;
    const entries = items.filter((item) => 'source' in item).sort((a, b) => compareText(a.source.uri, b.source.uri));
    catalog = { entries: new Map(entries.map((entry) => [entry.source.uri, entry])), reviews: reviewsOf(corrections) };
    return catalog;
  }

  const exclusively = keyedMutex();
  return () => exclusively(pipeline, refresh);
}

export const readCatalog = (store: Store, pipeline: string): Promise<Catalog> => followCatalog(store, pipeline)();

export const reviewOf = (catalog: Catalog, sha256: string | undefined): Review | undefined =>
  sha256 === undefined ? undefined : catalog.reviews.get(sha256);
