import { type SourceVersion, sourceVersionSchema } from '../document/source.ts';
import { getCached, putJson } from '../store/json.ts';
import { keys, sourceId } from '../store/keys.ts';
import type { Store } from '../store/store.ts';

// An upload has no source to be scanned again. So a note of it stays in the store until it has a row: the next server
// takes up what a stopped one has left, and `forget` finds its bytes.

export interface UploadNote {
  key: string;
  source: SourceVersion;
}

export async function storeUpload(
  store: Store,
  pipeline: string,
  source: SourceVersion,
  bytes: Uint8Array,
): Promise<UploadNote> {
  const key = `${keys.uploads(pipeline)}${source.observedAt}-${sourceId(source.uri)}.json.gz`;
  await store.put(keys.bronze(source.stamp), bytes);
  await putJson(store, key, source);
  return { key, source };
}

/** The uploads that have no row yet, oldest first: one pipeline's, or those of all. */
export async function readUploadNotes(store: Store, pipeline?: string): Promise<UploadNote[]> {
  const notes: UploadNote[] = [];
  for (const { key } of await store.list(pipeline === undefined ? keys.allUploads : keys.uploads(pipeline))) {
    const source = await getCached(store, key, sourceVersionSchema);
    if (source) notes.push({ key, source });
  }
  return notes;
}
