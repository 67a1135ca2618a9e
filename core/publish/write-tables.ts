import { loadRows } from '../catalog/catalog.ts';
import type { CatalogReader } from '../catalog/reader.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import type { Store } from '../store/store.ts';
import { publishGold } from './publish.ts';
import { catalogToRecords } from './records.ts';

/** Writes the catalog's gold tables and records, and gives the number of documents. */
export async function writeTables(
  store: Store,
  out: Store,
  version: PipelineVersion,
  catalog: CatalogReader,
): Promise<number> {
  const records = catalogToRecords(await loadRows(catalog), version);
  await publishGold(store, out, version.pipeline, records);
  return records.length;
}
