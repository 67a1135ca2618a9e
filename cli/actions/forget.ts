import { existsSync } from 'node:fs';
import { mayBeRunning, withTemporal } from '../../client/server.ts';
import { readCatalog } from '../../core/catalog/catalog.ts';
import { addTombstones, eraseSources } from '../../core/catalog/forget.ts';
import { readHistory } from '../../core/catalog/history.ts';
import { catalogToRecords } from '../../core/catalog/record.ts';
import { readUploadNotes } from '../../core/catalog/uploads.ts';
import { canonicalUri, displayPath, isLocal, isUpload, isWithin } from '../../core/document/source.ts';
import { scanSources } from '../../core/ingest/scan.ts';
import { recordedPipeline } from '../../core/pipeline/choose.ts';
import { readDeployment } from '../../core/pipeline/deployment.ts';
import type { Pipeline } from '../../core/pipeline/schema.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { publishGold, storeDestination } from '../../core/publish/publish.ts';
import { keys } from '../../core/store/keys.ts';
import { connectStore, type OpenStore, openExistingStore } from '../../core/store/open.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import type { CommonFlags } from '../options.ts';
import { count, note, print, printJson } from '../output.ts';

export type ForgetFlags = CommonFlags & { out?: string };

/** The rows under a path. While Temporal runs, a file there that has no row yet may be on its way to one. */
async function sourcesUnder(
  store: OpenStore,
  name: string,
  path: string,
  rows: string[],
  running: boolean,
): Promise<string[]> {
  const place = canonicalUri(path);
  const found = rows.filter((uri) => isWithin(uri, place));
  const canScan = running && !isUpload(place) && (!isLocal(place) || existsSync(place));
  if (canScan) found.push(...(await scanSources([place], [store.location])).files.map(({ uri }) => uri));
  if (found.length > 0) return found;
  // An erasure that was cut short has left a history without a row.
  const leftOver = (await readHistory(store, name))
    .map(({ source }) => source.uri)
    .filter((uri) => isWithin(uri, place));
  if (leftOver.length > 0) return leftOver;
  const message = `the pipeline ${name} has no document at "${path}"; give a path as it stands in documents.jsonl`;
  throw new GoldleafError('settings', 'document_unknown', message);
}

async function publishAgain(store: OpenStore, pipeline: Pipeline, flag: string | undefined): Promise<void> {
  const records = catalogToRecords(await readCatalog(store, pipeline.name), await pinPipeline(store, pipeline));
  const recorded = (await readDeployment(store, pipeline.name))?.out;
  const out = flag ?? (recorded && (!isLocal(recorded) || existsSync(recorded)) ? recorded : undefined);
  if (out) await publishGold(store, await connectStore(out), pipeline, records);
  if ((await store.list(keys.tables(pipeline.name))).length > 0) {
    await publishGold(store, await storeDestination(store, pipeline.name), pipeline, records);
  }
}

export async function forget(paths: string[], flags: ForgetFlags): Promise<void> {
  const store = await openExistingStore(flags.store);
  const pipeline = await recordedPipeline(store, flags);
  const uploads = (await readUploadNotes(store, pipeline.name)).map(({ source }) => source.uri);
  const rows = [...(await readCatalog(store, pipeline.name)).entries.keys(), ...uploads];
  const running = await mayBeRunning(store);
  const found = await Promise.all(paths.map((path) => sourcesUnder(store, pipeline.name, path, rows, running)));
  const uris = [...new Set(found.flat())];

  await addTombstones(store, pipeline.name, uris);
  if (running) {
    const { cancelDocuments } = await import('../../client/cancel-documents.ts');
    await withTemporal(store, note, (temporal) => cancelDocuments(temporal, store.id, pipeline.name, uris)).catch(
      (error: unknown) => {
        if (!(error instanceof GoldleafError)) throw error;
        note(
          `warning: ${error.message}. A workflow still running for these documents erases its own results at its end.`,
        );
      },
    );
  }
  const shared = await eraseSources(store, pipeline.name, uris);
  await publishAgain(store, pipeline, flags.out);

  if (flags.json) return printJson({ forgotten: uris.map(displayPath), shared });
  print(`Forgot ${count(uris.length, 'document')}, and wrote the tables again.`);
  if (shared > 0)
    print(`The bytes of ${count(shared, 'file')} stay in the store, since other rows or pipelines have the same.`);
  if (uris.some((uri) => isLocal(uri) && existsSync(uri)))
    print('A file that is still in its source comes back with the next scan.');
}
