import { z } from 'zod';
import { getCached } from '../store/json.ts';
import { keys, sourceId } from '../store/keys.ts';
import { purgeLog } from '../store/log.ts';
import { deleteFolder, type Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import { purgeCatalog } from './compact.ts';
import { correctionsLog } from './corrections.ts';
import { hashesInKey, isTombstoneKey, storeTombstone } from './history.ts';
import { appendItems } from './segments.ts';
import { readUploadNotes, type UploadNote } from './uploads.ts';

const PARALLEL_CALLS = 16;
const withHash = z.object({ hash: z.string() });

/** From now on, no version of these sources that has been observed so far can become a row. */
export async function addTombstones(store: Store, pipeline: string, rowKeys: string[]): Promise<void> {
  const tombstones = rowKeys.map((key) => ({ forgotten: sourceId(key), at: Date.now() }));
  await mapLimited(tombstones, PARALLEL_CALLS, (tombstone) => storeTombstone(store, pipeline, tombstone));
  await appendItems(store, pipeline, tombstones);
}

const hashesOf = (historyKeys: string[]): Set<string | undefined> =>
  new Set(historyKeys.flatMap((key) => Object.values(hashesInKey(key))));

async function eraseParse(store: Store, parseHash: string): Promise<void> {
  for (const folder of [keys.replies, keys.gold, keys.silver]) await deleteFolder(store, folder(parseHash));
}

async function eraseFile(store: Store, sha256: string, shared: Set<string | undefined>): Promise<void> {
  // A run that was cut short has a parse that no entry names.
  for (const { key } of await store.list(keys.parses(sha256))) {
    const summary = await getCached(store, key, withHash);
    if (summary && !shared.has(summary.hash)) await eraseParse(store, summary.hash);
  }
  await deleteFolder(store, keys.parses(sha256));
  await store.delete([keys.bronze(sha256)]);
}

/**
 * Deletes the history objects that `isErased` picks, and all that derives from them and from no other. Those objects
 * go last, so that a call that was cut short can be repeated. Gives the number of files that other rows still hold.
 */
export async function eraseHistory(
  store: Store,
  pipeline: string,
  isErased: (key: string) => boolean,
  isUploadErased: (note: UploadNote) => boolean = () => false,
): Promise<number> {
  const all = (await store.list(keys.histories)).map(({ key }) => key).filter((key) => !isTombstoneKey(key));
  const erased = all.filter(isErased);
  const kept = all.filter((key) => !isErased(key));
  const shared = hashesOf(kept);
  const files = new Set(erased.flatMap((key) => hashesInKey(key).sha256 ?? []));
  const notes = await readUploadNotes(store);
  for (const note of notes) (isUploadErased(note) ? files : shared).add(note.source.stamp);
  const parses = new Set(erased.flatMap((key) => hashesInKey(key).parseHash ?? []));
  const unshared = (hashes: Set<string>): string[] => [...hashes].filter((hash) => !shared.has(hash));

  await mapLimited(unshared(parses), PARALLEL_CALLS, (hash) => eraseParse(store, hash));
  await mapLimited(unshared(files), PARALLEL_CALLS, (hash) => eraseFile(store, hash, shared));
  const sharedHere = hashesOf(kept.filter((key) => key.startsWith(keys.history(pipeline))));
  await purgeLog(correctionsLog(store, pipeline), ({ sha256 }) => !files.has(sha256) || sharedHere.has(sha256));
  await purgeCatalog(store, pipeline);
  await store.delete([...erased, ...notes.filter(isUploadErased).map(({ key }) => key)]);
  return files.size - unshared(files).length;
}

export function eraseSources(store: Store, pipeline: string, rowKeys: string[]): Promise<number> {
  const folders = new Set(rowKeys.map((key) => keys.sourceHistory(pipeline, sourceId(key))));
  return eraseHistory(
    store,
    pipeline,
    (key) => folders.has(key.slice(0, key.lastIndexOf('/') + 1)),
    ({ key, source }) => key.startsWith(keys.uploads(pipeline)) && rowKeys.includes(source.uri),
  );
}
