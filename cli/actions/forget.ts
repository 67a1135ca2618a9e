import { existsSync } from 'node:fs';
import { deliverOutputs } from '../../client/deliver.ts';
import { forgetRows, keysUnder } from '../../client/forget.ts';
import { mayBeRunning, withTemporal } from '../../client/server.ts';
import { uriOfKey } from '../../core/catalog/entry.ts';
import { openCatalog } from '../../core/catalog/reader.ts';
import { displayPath, isLocal, membersPrefix } from '../../core/document/source.ts';
import { localEngine } from '../../core/engine/local-engine.ts';
import { forgetLearned } from '../../core/learn/forget.ts';
import { recordedPipeline } from '../../core/pipeline/choose.ts';
import { readDeployment } from '../../core/pipeline/deployment.ts';
import type { Pipeline } from '../../core/pipeline/schema.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { publishTables } from '../../core/publish/publish.ts';
import { publishedRows } from '../../core/publish/records.ts';
import { publishToStoreAgain, TABLE_FILE } from '../../core/publish/republish.ts';
import { connectStore, type OpenStore, openExistingStore } from '../../core/store/open.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { withLazyRuntime } from '../lazy-runtime.ts';
import type { CommonFlags } from '../options.ts';
import { count, EXIT_FAILURES, note, print, printJson } from '../output.ts';
import { describeOutputs, isOwed } from '../output-summary.ts';

export type ForgetFlags = CommonFlags & { out?: string };

async function publishAgain(store: OpenStore, pipeline: Pipeline, flag: string | undefined): Promise<void> {
  const [catalog, version] = await Promise.all([openCatalog(store, pipeline.name), pinPipeline(store, pipeline)]);
  const recorded = (await readDeployment(store, pipeline.name))?.out;
  const location = flag ?? (recorded && (!isLocal(recorded) || existsSync(recorded)) ? recorded : undefined);
  if (location) {
    const out = await connectStore(location);
    await publishTables(store, out, pipeline, publishedRows(catalog.rows(), version));
    await out.deleteOldVersions(TABLE_FILE);
  }
  await publishToStoreAgain(store, version);
}

async function cancelWorkflows(store: OpenStore, pipeline: string, rows: string[]): Promise<void> {
  const { cancelDocuments } = await import('../../client/cancel-documents.ts');
  try {
    await withTemporal(store, note, (temporal) => cancelDocuments(temporal, store.id, pipeline, rows));
  } catch (error) {
    if (!(error instanceof GoldleafError)) throw error;
    note(`warning: ${error.message}. A workflow still running for these documents erases its own results at its end.`);
  }
}

export async function forget(paths: string[], flags: ForgetFlags): Promise<void> {
  const store = await openExistingStore(flags.store);
  const pipeline = await recordedPipeline(store, flags);
  const { name } = pipeline;
  const running = await mayBeRunning(store);
  const found = await Promise.all(paths.map((path) => keysUnder(store, name, path, running)));
  const rows = [...new Set(found.flat())];
  const uris = [...new Set(rows.map(uriOfKey))];

  const shared = await forgetRows(store, name, rows, async () =>
    running ? cancelWorkflows(store, name, uris) : undefined,
  );
  const learned = await forgetLearned(store, pipeline, localEngine);
  await publishAgain(store, pipeline, flags.out);
  const version = await pinPipeline(store, pipeline);
  const outputs = await withLazyRuntime({ store, warn: note, withoutModel: true }, (use) =>
    deliverOutputs(store, version, use),
  );
  await store.deleteOldVersions();
  if (isOwed(outputs)) process.exitCode = EXIT_FAILURES;

  if (flags.json) return printJson({ forgotten: uris.map(displayPath), shared, outputs, learned });
  print(`Forgot ${count(uris.length, 'document')}, and wrote the tables again.`);
  if (learned) print(learned);
  if (outputs.length > 0)
    print(
      `${describeOutputs(outputs)}\nDelta's older versions, database backups and webhooks already sent keep what they had.`,
    );
  if (shared > 0)
    print(`The bytes of ${count(shared, 'file')} stay in the store, since other rows or pipelines have the same.`);
  if (paths.some((path) => path.includes(membersPrefix(''))))
    print('A member stays inside the stored copy of its container, until that is forgotten too.');
  if (uris.some((uri) => isLocal(uri) && existsSync(uri)))
    print('A file that is still in its source comes back with the next scan.');
}
