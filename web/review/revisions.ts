import type { Correction } from '../../core/catalog/corrections.ts';
import type { JsonValue } from '../../core/document/results.ts';
import { fingerprint } from '../../core/util/hash.ts';
import { RequestError } from '../problems.ts';
import type { AssessedRow } from '../rows/row.ts';

/** What a correction is about: a field by its name, or with null, the document's type. */
type Subject = string | null;

export const subjectOf = (correction: Correction): Subject | undefined =>
  correction.kind === 'field' ? correction.field : correction.kind === 'type' ? null : undefined;

export const correctionOf = ({ review }: AssessedRow, subject: Subject): Correction | undefined =>
  subject === null ? review?.type : review?.fields.get(subject);

export const currentValue = ({ record }: AssessedRow, subject: Subject): JsonValue =>
  subject === null ? record.type : (record.fields[subject]?.value ?? null);

/** Changes with the value, whether a person or a new run has changed it, and with the file. */
export const revisionOf = (row: AssessedRow, subject: Subject): string =>
  fingerprint([row.record.sha256, correctionOf(row, subject)?.id, currentValue(row, subject)]).slice(0, 16);

export function conflict(row: AssessedRow, subject: Subject): RequestError {
  const value = currentValue(row, subject);
  const now = value === null ? 'empty' : JSON.stringify(value);
  const correction = correctionOf(row, subject);
  const cause = correction ? `${correction.by ?? 'someone else'} has set it to ${now}` : `it is now ${now}`;
  return new RequestError(409, 'conflict', `${subject ?? 'the type'} has changed since you saw it: ${cause}`);
}

/** Without a revision, a change may replace an engine's value but no person's. */
export function checkRevision(row: AssessedRow, subject: Subject, revision: string | undefined): void {
  if (revision === undefined ? correctionOf(row, subject) : revision !== revisionOf(row, subject)) {
    throw conflict(row, subject);
  }
}
