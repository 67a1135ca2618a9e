// The catalog has many writers and no locks. Each appends a small unsorted segment, and compaction merges segments
// into sorted runs. It writes the new run first, and then deletes only what it has merged.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { getJson, isDamage, putJson } from '../store/json.ts';
import { keys } from '../store/keys.ts';
import type { ObjectInfo, Store } from '../store/store.ts';
import { chunked, mapLimited } from '../util/concurrency.ts';
import { type CatalogItem, catalogItemSchema, type Entry } from './entry.ts';
import { addToHistory, readHistoryFolder } from './history.ts';
import { type SortedRun, sortedRunSchema } from './runs.ts';

const ITEMS_PER_SEGMENT = 1000;
const PARALLEL_CALLS = 16;

const segmentSchema = z.array(catalogItemSchema);

export async function appendItems(store: Store, pipeline: string, items: CatalogItem[]): Promise<void> {
  for (const some of chunked(items, ITEMS_PER_SEGMENT)) {
    await putJson(store, `${keys.catalog(pipeline)}${Date.now()}-${randomUUID()}.new.json.gz`, some);
  }
}

export async function addEntries(store: Store, pipeline: string, entries: Entry[]): Promise<void> {
  await mapLimited(entries, PARALLEL_CALLS, (entry) => addToHistory(store, pipeline, entry));
  await appendItems(store, pipeline, entries);
}

/** Puts the pipeline's history in the place of objects that are damaged or lost. */
export async function repairCatalog(store: Store, pipeline: string, damaged: string[]): Promise<void> {
  await appendItems(store, pipeline, await readHistoryFolder(store, keys.history(pipeline)));
  await store.delete(damaged);
}

export interface CatalogListing {
  segments: ObjectInfo[];
  runs: ObjectInfo[];
}

export const listingToText = ({ segments, runs }: CatalogListing): string =>
  [...segments, ...runs].map(({ key }) => key).join();

/** Segments are listed first: one that is missed has been merged into a run that was written before. */
export async function listCatalog(store: Store, pipeline: string): Promise<CatalogListing> {
  const segments = (await store.list(keys.catalog(pipeline))).filter(({ key }) => key.endsWith('.json.gz'));
  // A listing is no snapshot: beside a compaction it can miss both the old runs and their merge.
  for (let earlier: string | undefined; ; ) {
    const listing = { segments, runs: await store.list(keys.catalogRuns(pipeline)) };
    if (listingToText(listing) === earlier) return listing;
    earlier = listingToText(listing);
  }
}

/** By the key of each object. */
export interface LoadedCatalog {
  segments: Map<string, CatalogItem[]>;
  runs: Map<string, SortedRun>;
}

/** Undefined when the listing no longer holds. Whatever `known` has is not read again. */
export async function loadCatalog(
  store: Store,
  pipeline: string,
  listing: CatalogListing,
  known?: LoadedCatalog,
): Promise<LoadedCatalog | undefined> {
  const damaged: string[] = [];
  async function load<T>(objects: ObjectInfo[], schema: z.ZodType<T>, cache?: Map<string, T>): Promise<Map<string, T>> {
    const read = await mapLimited(objects, PARALLEL_CALLS, async ({ key }): Promise<[string, T][]> => {
      try {
        const value = cache?.get(key) ?? (await getJson(store, key, schema));
        return value === undefined ? [] : [[key, value]];
      } catch (error) {
        if (!isDamage(error)) throw error;
        damaged.push(key);
        return [];
      }
    });
    return new Map(read.flat());
  }
  const segments = await load(listing.segments, segmentSchema, known?.segments);
  const runs = await load(listing.runs, sortedRunSchema, known?.runs);
  if (damaged.length > 0) await repairCatalog(store, pipeline, damaged);
  return segments.size + runs.size === listing.segments.length + listing.runs.length ? { segments, runs } : undefined;
}
