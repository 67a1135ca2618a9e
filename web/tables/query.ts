import { z } from 'zod';
import { type JsonValue, STATUSES } from '../../core/document/results.ts';
import { valueToText } from '../../core/fields/normal-form.ts';
import { UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import { checked, Refusal } from '../problems.ts';
import { countUnsure, isReviewed, type Row, type Rows } from '../rows.ts';
import { type Column, findColumn } from './columns.ts';

const MOST_ROWS = 1000;

export const pagingSchema = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(MOST_ROWS).default(100),
});

const optionsSchema = pagingSchema.extend({
  type: z.string().optional(),
  status: z.enum(STATUSES).optional(),
  q: z.string().default(''),
  only: z.enum(['unsure', 'reviewed']).optional(),
  sort: z.string().optional(),
  format: z.enum(['csv', 'parquet', 'jsonl']).optional(),
});
type Query = z.infer<typeof optionsSchema> & { filters: [column: string, condition: string][] };

/** A parameter that is no option is a condition on the column of that name. */
export const parseQuery = (parameters: Record<string, string>): Query => ({
  ...checked(optionsSchema, parameters),
  filters: Object.entries(parameters).filter(([name]) => !Object.hasOwn(optionsSchema.shape, name)),
});

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

const searchTexts = new WeakMap<Row, string>();

function searchText(row: Row): string {
  let text = searchTexts.get(row);
  if (text === undefined) {
    const { path, type, error, fields } = row.record;
    const values = Object.values(fields).flatMap(({ value, text }) => [valueToText(value), text]);
    text = fold([path, type, error?.code, ...values].join('\n'));
    searchTexts.set(row, text);
  }
  return text;
}

interface SortKey {
  text: string;
  amount: number | undefined;
}

function sortKey(column: Column, value: JsonValue): SortKey {
  const text = valueToText(value);
  return { text, amount: column.measure(text) };
}

const compareKeys = (a: SortKey, b: SortKey): number =>
  a.amount !== undefined && b.amount !== undefined ? a.amount - b.amount : collator.compare(a.text, b.text);

/** `acme` is anywhere in the value; `=acme` is all of it; `=` alone is empty; `>2020` and `<=6 months` compare. */
function conditionToTest(column: Column, condition: string): (row: Row) => boolean {
  const [, operator, operand = ''] = /^([<>]=?|=)?\s*(.*)$/s.exec(condition.trim()) ?? [];
  const wanted = sortKey(column, operand);
  const folded = fold(operand);
  if (!operator) return (row) => fold(valueToText(column.valueIn(row))).includes(folded);
  return (row) => {
    const key = sortKey(column, column.valueIn(row));
    if (operand === '') return operator !== '=' || key.text === '';
    if (key.text === '' || (key.amount === undefined) !== (wanted.amount === undefined)) return false;
    const order = compareKeys(key, wanted);
    return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
  };
}

/** In either direction, amounts come first, then other text, then empty cells. */
function sortRows(rows: Row[], column: Column, direction: number): Row[] {
  const group = ({ text, amount }: SortKey): number => (amount !== undefined ? 0 : text !== '' ? 1 : 2);
  return rows
    .map((row) => ({ row, key: sortKey(column, column.valueIn(row)) }))
    .sort((a, b) => group(a.key) - group(b.key) || direction * compareKeys(a.key, b.key))
    .map(({ row }) => row);
}

/** A type's rows are those of its gold table, which holds no failed document. */
export const isOfType = ({ record }: Row, type: string): boolean =>
  record.status !== 'failed' && (record.type ?? UNCLASSIFIED) === type;

export function selectRows({ all, version: { pipeline } }: Rows, query: Query): Row[] {
  const { type, status, only, sort } = query;
  if (type !== undefined && type !== UNCLASSIFIED && !Object.hasOwn(pipeline.types, type)) {
    throw new Refusal(400, 'type_unknown', `the pipeline ${pipeline.name} has no type "${type}"`);
  }
  const words = fold(query.q).split(/\s+/).filter(Boolean);
  const tests = query.filters.map(([key, condition]) => conditionToTest(findColumn(pipeline, type, key), condition));
  const rows = all.filter(
    (row) =>
      (type === undefined || isOfType(row, type)) &&
      (status === undefined || row.record.status === status) &&
      (only === undefined || (only === 'unsure' ? countUnsure(row) > 0 : isReviewed(row))) &&
      words.every((word) => searchText(row).includes(word)) &&
      tests.every((test) => test(row)),
  );
  if (!sort) return rows;
  return sortRows(rows, findColumn(pipeline, type, sort.replace(/^-/, '')), sort.startsWith('-') ? -1 : 1);
}
