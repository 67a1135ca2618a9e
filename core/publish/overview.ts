import { isRow } from '../catalog/entry.ts';
import { type Overview, overviewCounter } from '../catalog/overview.ts';
import type { CatalogReader } from '../catalog/reader.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { entryToRecord } from './records.ts';

/** Counts the whole catalog, in one pass. */
export async function readOverview(catalog: CatalogReader, version: PipelineVersion): Promise<Overview> {
  const counter = overviewCounter();
  for await (const { entry, review } of catalog.everything()) {
    if (isRow(entry)) counter.addRow(entry, entryToRecord(entry, version, review));
    else if (entry.kind === 'skipped') counter.addSkipped(entry);
  }
  return counter.overview();
}
