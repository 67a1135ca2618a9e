import { getCached, putJson } from '../store/json.ts';
import { keys, sourceId } from '../store/keys.ts';
import type { Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import {
  catalogItemSchema,
  compareEntries,
  type Entry,
  rowId,
  rowKey,
  type Tombstone,
  tombstoneSchema,
} from './entry.ts';

// Every entry is also an object of its own, under its source. These keep the earlier versions, and rebuild the catalog.

const PARALLEL_READS = 32;
const TOMBSTONE = 'forgotten.json.gz';

/** A key names the hashes that its entry uses, so that a listing alone tells what is still needed. */
export const addToHistory = (store: Store, pipeline: string, entry: Entry): Promise<void> =>
  putJson(
    store,
    `${keys.sourceHistory(pipeline, rowId(entry))}${entry.workflow.runId}_${entry.sha256 ?? ''}_${entry.parse?.hash ?? ''}.json.gz`,
    entry,
  );

export function hashesInKey(key: string): { sha256?: string; parseHash?: string } {
  const [, sha256, parseHash] = /_([0-9a-f]*)_([0-9a-f]*)\.json\.gz$/.exec(key) ?? [];
  return { sha256: sha256 || undefined, parseHash: parseHash || undefined };
}

export const isTombstoneKey = (key: string): boolean => key.endsWith(TOMBSTONE);

export const storeTombstone = (store: Store, pipeline: string, tombstone: Tombstone): Promise<void> =>
  putJson(store, keys.sourceHistory(pipeline, tombstone.forgotten) + TOMBSTONE, tombstone);

export const findTombstone = (store: Store, pipeline: string, uri: string): Promise<Tombstone | undefined> =>
  getCached(store, keys.sourceHistory(pipeline, sourceId(uri)) + TOMBSTONE, tombstoneSchema);

export async function readHistoryFolder(store: Store, folder: string): Promise<(Entry | Tombstone)[]> {
  const objects = await store.list(folder);
  const items = await mapLimited(objects, PARALLEL_READS, ({ key }) => getCached(store, key, catalogItemSchema));
  return items.filter((item) => item !== undefined);
}

/** Every entry of one row, or of all, oldest first: each version of the file under each version of the pipeline. */
export async function readHistory(store: Store, pipeline: string, key?: string): Promise<Entry[]> {
  const folder = key === undefined ? keys.history(pipeline) : keys.sourceHistory(pipeline, sourceId(key));
  return (await readHistoryFolder(store, folder)).filter((item) => 'source' in item).sort(compareEntries);
}

/** The last entry of each version of each current row's file: by source, oldest first, and the current one last. */
export async function readAllVersions(store: Store, pipeline: string, current: Map<string, Entry>): Promise<Entry[]> {
  const earlier = new Map<string, Map<string, Entry>>();
  for (const entry of await readHistory(store, pipeline)) {
    const [key, { sha256 }] = [rowKey(entry), entry];
    if (entry.kind || sha256 === undefined || sha256 === current.get(key)?.sha256) continue;
    earlier.set(key, (earlier.get(key) ?? new Map<string, Entry>()).set(sha256, entry));
  }
  return [...current].flatMap(([key, entry]) => [...(earlier.get(key)?.values() ?? []), entry]);
}
