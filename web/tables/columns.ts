import type { JsonValue } from '../../core/document/results.ts';
import { findAmounts } from '../../core/fields/amounts.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import type { Pipeline } from '../../core/pipeline/schema.ts';
import { RequestError } from '../problems.ts';
import type { AssessedRow } from '../rows/row.ts';

export const FIELD_PREFIX = 'fields.';
const NUMERIC: (Field['type'] | undefined)[] = ['money', 'amount', 'number', 'integer', 'percent'];
const DAYS: Record<string, number> = { hour: 1 / 24, day: 1, week: 7, month: 365 / 12, quarter: 365 / 4, year: 365 };

export interface QueryColumn {
  valueIn(row: AssessedRow): JsonValue;
  /** What a value of a numeric kind amounts to, so that $500 comes before $9,000, and 6 months before 2 years. */
  measure(text: string): number | undefined;
}

function measureOf(type: Field['type'] | undefined, text: string): number | undefined {
  if (type === 'duration') {
    const [, count, unit = ''] = /^([\d.]+) (?:\w+ )?(hour|day|week|month|quarter|year)s?$/.exec(text) ?? [];
    return count === undefined ? undefined : Number(count) * (DAYS[unit] ?? 0);
  }
  if (!NUMERIC.includes(type)) return undefined;
  const [, plain] = /^(?:[A-Z]{3} )?(-?[\d,]*\.?\d+(?:e[+-]?\d+)?)$/.exec(text) ?? [];
  if (plain !== undefined) return Number(plain.replaceAll(',', ''));
  return findAmounts(text)[0]?.number ?? undefined;
}

const column = (valueIn: QueryColumn['valueIn'], type?: Field['type']): QueryColumn => ({
  valueIn,
  measure: (text) => measureOf(type, text),
});

const OWN_COLUMNS = new Map([
  ['path', column(({ record }) => record.path)],
  ['type', column(({ record }) => record.type)],
  ['status', column(({ record }) => record.status)],
  ['pages', column(({ record }) => record.pages, 'integer')],
  ['confidence', column(({ record }) => record.confidence, 'number')],
]);

/** A column by its place in a record: `path`, or `fields.effective_date`. */
export function findColumn(pipeline: Pipeline, type: string | undefined, key: string): QueryColumn {
  const own = OWN_COLUMNS.get(key);
  if (own) return own;
  const name = key.slice(FIELD_PREFIX.length);
  const types = Object.entries(pipeline.types).filter(([each]) => (type ?? each) === each);
  const field = [...types.map(([, { fields }]) => fields), pipeline.fields].find((fields) =>
    Object.hasOwn(fields, name),
  )?.[name];
  if (key.startsWith(FIELD_PREFIX) && field)
    return column(({ record }) => record.fields[name]?.value ?? null, field.type);
  const known = [...OWN_COLUMNS.keys()].join(', ');
  throw new RequestError(400, 'column_unknown', `there is no column "${key}"; give ${known}, or fields.NAME`);
}
