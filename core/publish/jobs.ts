import { openCatalog } from '../catalog/reader.ts';
import { versionOf } from '../pipeline/fingerprints.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { connectStore, openStore } from '../store/open.ts';
import { publishTables } from './publish.ts';
import { publishedRows } from './records.ts';

/** For a long-running process, whose other work must not wait while a large catalog is written out. */
export async function writeTables(job: {
  store: string;
  out: string;
  pipeline: Pipeline;
  hash: string;
}): Promise<void> {
  const [store, out] = await Promise.all([openStore(job.store), connectStore(job.out)]);
  const catalog = await openCatalog(store, job.pipeline.name);
  await publishTables(store, out, job.pipeline, publishedRows(catalog.rows(), versionOf(job.pipeline, job.hash)));
}
