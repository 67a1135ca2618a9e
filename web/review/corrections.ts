import type { Correction } from '../../core/catalog/corrections.ts';
import type { FieldResult } from '../../core/document/results.ts';
import { toNormalForm } from '../../core/fields/normal-form.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import { UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import { fieldsOf } from '../../core/pipeline/tasks.ts';
import { fingerprint } from '../../core/util/hash.ts';
import type { ReviewChange } from '../api/requests.ts';
import { RequestError } from '../problems.ts';
import type { AssessedRow } from '../rows/row.ts';
import type { DocumentText } from './document-text.ts';
import { checkRevision, conflict, correctionOf, currentValue, subjectOf } from './revisions.ts';

export type CorrectionStamp = Pick<Correction, 'id' | 'at' | 'by' | 'sha256' | 'part'>;
type Answer = Pick<FieldResult, 'value' | 'text' | 'citations'>;

const ABSENT: Answer = { value: null, text: null, citations: [] };

function findField({ record, version }: AssessedRow, name: string): Field {
  const fields = new Map(Object.entries(fieldsOf(version.pipeline, record.type)));
  const field = fields.get(name);
  if (field) return field;
  const message = `the document is now ${record.type ?? UNCLASSIFIED}, which has no field "${name}"; its fields are: ${[...fields.keys()].join(', ') || 'none'}`;
  throw new RequestError(422, 'field_unknown', message);
}

function findType({ version: { pipeline } }: AssessedRow, type: string | null): string | null {
  if (type === null || type === UNCLASSIFIED) return null;
  if (Object.hasOwn(pipeline.types, type)) return type;
  throw new RequestError(422, 'type_unknown', `the pipeline ${pipeline.name} has no type "${type}"`);
}

function acceptedAnswer({ record }: AssessedRow, name: string): Answer {
  const result = Object.hasOwn(record.fields, name) ? record.fields[name] : undefined;
  if (!result)
    throw new RequestError(422, 'value_missing', `${name} has not been extracted, so there is nothing to accept`);
  return result.value === null ? ABSENT : result;
}

function correctedAnswer(
  row: AssessedRow,
  change: ReviewChange & { action: 'correct' },
  field: Field,
  printed: DocumentText,
): Answer {
  const form = toNormalForm(change.value, field, printed.conventions);
  if (!form.ok) throw new RequestError(422, 'value_unfit', `${change.field}: ${form.problem}`);
  if (form.warning) {
    const message = `${change.field}: that date can be read two ways; write it as year-month-day, or name the month`;
    throw new RequestError(422, 'value_ambiguous', message);
  }
  const { value } = form;
  const { text, citations = [] } = change;
  if (value === null) return ABSENT;
  const { first, last } = row.entry.part ?? { first: 1, last: row.record.pages ?? 0 };
  if (citations.some(({ page }) => page < first || page > last)) {
    throw new RequestError(422, 'page_unknown', `${change.field}: a citation lies outside pages ${first} to ${last}`);
  }
  if (text !== undefined && citations.length > 0) return { value, text, citations };
  const before = row.record.fields[change.field];
  const isSame = fingerprint(before?.value ?? null) === fingerprint(value);
  if (before && isSame && before.citations.length > 0 && citations.length === 0) return before;
  const near = [...citations, ...(before?.citations ?? [])];
  return { value, ...(printed.cite(value, field, near) ?? { text: text ?? null, citations }) };
}

/** What is to be stored for a change to the row as it stands, or the reason why it cannot be. */
export function changeToCorrection(
  row: AssessedRow,
  change: ReviewChange,
  stamp: CorrectionStamp,
  printed: DocumentText,
): Correction {
  if (change.action === 'undo') {
    const target = row.review?.history.find(({ id }) => id === change.correction);
    const subject = target && subjectOf(target);
    if (subject === undefined) {
      throw new RequestError(422, 'correction_unknown', `the document has no correction "${change.correction}"`);
    }
    if (correctionOf(row, subject)?.id !== change.correction) throw conflict(row, subject);
    return { ...stamp, kind: 'undo', undoes: change.correction };
  }
  if (change.action === 'reject') {
    checkRevision(row, null, change.revision);
    return { ...stamp, kind: 'type', type: null, rejected: true, replaced: row.record.type };
  }
  if (change.action === 'set_type') {
    checkRevision(row, null, change.revision);
    return { ...stamp, kind: 'type', type: findType(row, change.type), replaced: row.record.type };
  }
  const field = findField(row, change.field);
  checkRevision(row, change.field, change.revision);
  const { value, text, citations } =
    change.action === 'accept' ? acceptedAnswer(row, change.field) : correctedAnswer(row, change, field, printed);
  const replaced = currentValue(row, change.field);
  return { ...stamp, kind: 'field', field: change.field, fieldType: field.type, value, text, citations, replaced };
}
