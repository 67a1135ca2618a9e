import { existsSync } from 'node:fs';
import { rowKey } from '../core/catalog/entry.ts';
import { addTombstones, eraseSources } from '../core/catalog/forget.ts';
import { readHistory } from '../core/catalog/history.ts';
import { openCatalog, withPrefix } from '../core/catalog/reader.ts';
import { readUploadNotes } from '../core/catalog/uploads.ts';
import { canonicalUri, isLocal, isUpload, isWithin } from '../core/document/source.ts';
import { scanSources } from '../core/ingest/scan.ts';
import type { OpenStore } from '../core/store/open.ts';
import { GoldleafError } from '../core/util/errors.ts';

/**
 * The keys of all entries under a path, members and parts too. With `running`, a file there that has no row yet may be
 * on its way to one.
 */
export async function keysUnder(store: OpenStore, pipeline: string, path: string, running: boolean): Promise<string[]> {
  const place = canonicalUri(path);
  const found = (await readUploadNotes(store, pipeline))
    .map(({ source }) => source.uri)
    .filter((uri) => isWithin(uri, place));
  for await (const entry of (await openCatalog(store, pipeline)).entries(withPrefix(place))) {
    if (isWithin(entry.source.uri, place)) found.push(rowKey(entry));
  }
  const canScan = running && !isUpload(place) && (!isLocal(place) || existsSync(place));
  const scanned = canScan ? (await scanSources([place], [store.location])).files.map(({ uri }) => uri) : [];
  if (found.length + scanned.length > 0) return [...found, ...scanned];
  // An erasure that was cut short has left a history without a row.
  const leftOver = (await readHistory(store, pipeline)).filter(({ source }) => isWithin(source.uri, place));
  if (leftOver.length > 0) return leftOver.map(rowKey);
  const message = `the pipeline ${pipeline} has no document at "${path}"; give a path as it stands in documents.jsonl`;
  throw new GoldleafError('settings', 'document_unknown', message);
}

/**
 * Erases these rows, with all that was derived from them. `cancel` ends their running workflows. Gives the number of
 * files whose bytes stay, since other rows have the same.
 */
export async function forgetRows(
  store: OpenStore,
  pipeline: string,
  keys: string[],
  cancel: () => Promise<void>,
): Promise<number> {
  await addTombstones(store, pipeline, keys);
  await cancel();
  return eraseSources(store, pipeline, keys);
}
