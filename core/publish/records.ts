import { isInForce, type Review } from '../catalog/corrections.ts';
import type { Entry } from '../catalog/entry.ts';
import { fileNeedsReview, fileWarnings } from '../catalog/file-warnings.ts';
import type { CatalogRow } from '../catalog/reader.ts';
import { entryToUncheckedRecord, OUT_OF_DATE } from '../catalog/record.ts';
import { type AssessedRecord, assess } from '../check/assess.ts';
import type { DocumentRecord } from '../document/results.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';

/** Checks are evaluated here and never stored, so a correction or an edited check shows at once. */
export function assessEntry(entry: Entry, version: PipelineVersion, review?: Review): AssessedRecord {
  const fileReasons = fileNeedsReview(entry, review) ? fileWarnings(entry, review) : [];
  return assess(entryToUncheckedRecord(entry, version, review), version.pipeline, review, fileReasons);
}

/** An entry as users see it. */
export const entryToRecord = (entry: Entry, version: PipelineVersion, review?: Review): DocumentRecord =>
  assessEntry(entry, version, review).record;

/** A record, with what tables and outputs tell of it beside its values. */
export interface PublishedRow {
  id: string;
  record: DocumentRecord;
  reviewed: boolean;
  recordedAt: number;
  /** When a reviewer last corrected, accepted or undid something. */
  correctedAt: number | undefined;
}

export const toPublishedRow = ({ id, entry, review }: CatalogRow, version: PipelineVersion): PublishedRow => ({
  id,
  record: entryToRecord(entry, version, review),
  reviewed: isInForce(review),
  recordedAt: entry.recordedAt,
  correctedAt: review?.history.at(-1)?.at,
});

export async function* publishedRows(
  rows: AsyncIterable<CatalogRow>,
  version: PipelineVersion,
): AsyncGenerator<PublishedRow> {
  for await (const row of rows) yield toPublishedRow(row, version);
}

/** Read whole, up to date, still in its source, and with nothing in doubt. */
export const isTrusted = ({ status, needs_review, missing, warnings }: DocumentRecord): boolean =>
  status === 'ok' && !needs_review && !missing && !warnings.includes(OUT_OF_DATE);
