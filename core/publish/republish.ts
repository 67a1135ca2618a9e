import { openCatalog } from '../catalog/reader.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { keys } from '../store/keys.ts';
import type { OpenStore } from '../store/open.ts';
import { publishTables, storeDestination } from './publish.ts';
import { publishedRows } from './records.ts';

/** The files in an output folder that Goldleaf writes. */
export const TABLE_FILE = /^(gold_|documents)[^/]*$/;

/** Writes the tables that a schedule has put in the store itself, if one has, so that they lose forgotten rows. */
export async function publishToStoreAgain(store: OpenStore, version: PipelineVersion): Promise<void> {
  const { pipeline } = version;
  if ((await store.list(keys.tables(pipeline.name))).length === 0) return;
  const rows = publishedRows((await openCatalog(store, pipeline.name)).rows(), version);
  await publishTables(store, await storeDestination(store, pipeline.name), pipeline, rows);
}
