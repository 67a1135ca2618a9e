import { type Catalog, reviewOf } from '../catalog/catalog.ts';
import type { Review } from '../catalog/corrections.ts';
import type { Entry } from '../catalog/entry.ts';
import { entryToRecord as entryToUncheckedRecord } from '../catalog/record.ts';
import { type Assessment, assess, needsReview } from '../check/assess.ts';
import type { DocumentRecord } from '../document/results.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';

/** Checks are evaluated here and never stored, so a correction or an edited check shows at once. */
export function assessEntry(
  entry: Entry,
  version: PipelineVersion,
  review?: Review,
): { record: DocumentRecord; assessment: Assessment } {
  const unchecked = entryToUncheckedRecord(entry, version, review);
  const assessment = assess(unchecked, version.pipeline, review);
  const failed_checks = assessment.failedChecks.map(({ name }) => name);
  return { record: { ...unchecked, failed_checks, needs_review: needsReview(assessment) }, assessment };
}

/** An entry as users see it. */
export const entryToRecord = (entry: Entry, version: PipelineVersion, review?: Review): DocumentRecord =>
  assessEntry(entry, version, review).record;

export const recordOf = (catalog: Catalog, entry: Entry, version: PipelineVersion): DocumentRecord =>
  entryToRecord(entry, version, reviewOf(catalog, entry.sha256));

export const catalogToRecords = (catalog: Catalog, version: PipelineVersion): DocumentRecord[] =>
  [...catalog.entries.values()].map((entry) => recordOf(catalog, entry, version));
