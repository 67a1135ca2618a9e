import type { Citation, JsonValue } from '../../../core/document/results.ts';
import type { Field, Fields } from '../../../core/pipeline/fields.ts';
import type { HistoryItem, PipelineView, ReviewView } from '../../api/answers.ts';
import type { ReviewChange } from '../../api/requests.ts';
import { label, UNCLASSIFIED } from '../words.ts';

/** Something to review: one of a document's fields, or its type. */
export interface ReviewItem {
  /** The field's name; empty for the type, since no field's name is. */
  name: string;
  title: string;
  field: Field;
  value: JsonValue;
  text: string | null;
  citations: Citation[];
  /** Undefined while it has not been extracted. */
  confidence: number | undefined;
  source: string | undefined;
  warnings: string[];
  failsCheck: boolean;
  /** For a list of objects: where each item's properties are printed. */
  cells?: ReviewView['cells'][string];
  revision: string | undefined;
  /** The correction in force. */
  correction: HistoryItem | undefined;
}

export const TYPE = '';

/** The properties of a list of objects, which is shown as a grid. */
export const columnsOf = (field: Field): Fields | undefined =>
  field.type === 'array' && field.items.type === 'object' ? field.items.properties : undefined;

const warningsAbout = (name: string, warnings: string[]): string[] =>
  warnings.filter((warning) => warning.startsWith(`${name}:`)).map((warning) => warning.slice(name.length + 1).trim());

/** Those about no field. That about the file's pages has a notice of its own. */
export const otherWarnings = ({ record, schema, reasons }: ReviewView): string[] =>
  record.warnings.filter(
    (warning) =>
      !Object.keys(schema).some((name) => warning.startsWith(`${name}:`)) &&
      !(reasons.includes(warning) && /several documents|starts or ends/.test(warning)),
  );

export function itemsOf(
  { record, schema, revisions, history, parseHash, failedChecks, cells }: ReviewView,
  { types }: PipelineView,
): ReviewItem[] {
  if (parseHash === null || record.rejected) return [];
  const correctionOf = (name: string): HistoryItem | undefined =>
    history.find(({ field, state }) => state === 'current' && (field ?? TYPE) === name);
  const value = record.type ?? UNCLASSIFIED;
  const { description } = types.find(({ name }) => name === value) ?? {};
  const type: ReviewItem = {
    ...{ name: TYPE, title: 'Document type', value, text: null, citations: [], warnings: [], source: undefined },
    field: { type: 'enum', labels: types.map(({ name }) => name), description },
    confidence: record.confidence ?? undefined,
    failsCheck: false,
    revision: revisions.type,
    correction: correctionOf(TYPE),
  };
  const fields = Object.entries(schema).map(([name, field]): ReviewItem => {
    const { value = null, text = null, citations = [], confidence, source } = record.fields[name] ?? {};
    return {
      ...{ name, title: label(name), field, value, text, citations, confidence, source },
      warnings: warningsAbout(name, record.warnings),
      failsCheck: failedChecks.some(({ fields }) => fields.includes(name)),
      cells: Object.hasOwn(cells, name) ? cells[name] : undefined,
      revision: revisions.fields[name],
      correction: correctionOf(name),
    };
  });
  return [type, ...fields];
}

/** Whether it waits for a person. A threshold of 1 takes in every value that nobody has reviewed. */
export const isOpen = ({ correction, confidence }: ReviewItem, below = 1): boolean =>
  !correction && confidence !== undefined && (confidence < below || below === 1);

export const leastSure = (items: ReviewItem[]): ReviewItem | undefined =>
  items.toSorted((a, b) => (a.confidence ?? 1) - (b.confidence ?? 1))[0];

export const acceptance = ({ name, value, revision }: ReviewItem): ReviewChange =>
  name === TYPE ? { action: 'set_type', type: String(value), revision } : { action: 'accept', field: name, revision };
