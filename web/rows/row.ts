import { withCurrentNames } from '../../core/catalog/corrections.ts';
import { rowKey } from '../../core/catalog/entry.ts';
import type { CatalogRow } from '../../core/catalog/reader.ts';
import type { Assessment } from '../../core/check/assess.ts';
import type { PipelineVersion } from '../../core/pipeline/fingerprints.ts';
import { UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import { fieldsOf } from '../../core/pipeline/tasks.ts';
import { assessEntry } from '../../core/publish/records.ts';
import type { DocumentLink, ListedRecord } from '../api/answers.ts';

/** A document as the page shows it. Its review goes by the names that its fields have now. */
export interface AssessedRow extends CatalogRow {
  key: string;
  version: PipelineVersion;
  record: ListedRecord;
  assessment: Assessment;
}

export function assessRow({ id, entry, review }: CatalogRow, version: PipelineVersion): AssessedRow {
  const { record, assessment } = assessEntry(entry, version, review);
  return {
    ...{ id, entry, version, assessment },
    key: rowKey(entry),
    review: review && withCurrentNames(review, fieldsOf(version.pipeline, record.type)),
    record: { id, ...record },
  };
}

/** A type's rows are those of its gold table, which holds no failed or rejected document. */
export const isOfType = ({ record }: AssessedRow, type: string): boolean =>
  record.status !== 'failed' && !record.rejected && (record.type ?? UNCLASSIFIED) === type;

export function linkTo({ record: { id, path, page_range, type, status }, entry }: AssessedRow): DocumentLink {
  return { id, path, page_range: entry.part && page_range, type, status };
}
