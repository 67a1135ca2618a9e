import type { JsonValue } from '../document/results.ts';
import type { Fields } from '../pipeline/fields.ts';
import { type Pipeline, tableName, UNCLASSIFIED } from '../pipeline/schema.ts';
import { fieldsOf } from '../pipeline/tasks.ts';
import type { Cell } from '../tabular/cell.ts';
import { freeNameInAnyCase } from '../tabular/columns.ts';
import type { Column } from '../tabular/table.ts';
import { slug } from '../util/slug.ts';
import { type ColumnOf, fieldColumns, memberOf, plainColumn } from './field-columns.ts';
import type { PublishedRow } from './records.ts';

/** The documents of one type, or the items of one of their lists. */
export interface GoldTable {
  name: string;
  /** Null for unclassified documents. */
  type: string | null;
  columns: Column[];
  /** False in a pipeline of very many types, whose tables appear with their first row. */
  evenIfEmpty: boolean;
  /** None for a document that does not belong here. */
  rowsOf(row: PublishedRow): Cell[][];
}

export const ID_COLUMN = '_id';
export const ITEM_COLUMN = '_item';
/** Up to this many types, each has a table even when it is empty, so that a reader finds every file it expects. */
const MAX_EMPTY_TABLES = 100;
/** Keeps a child table's file name within what file systems take. */
const FIELD_NAME_BYTES = 64;

/** A table's row: a document, and in a child table one item of its list. */
interface RowSource extends PublishedRow {
  item?: JsonValue;
  position?: number;
}
type GoldColumn = ColumnOf<RowSource>;

const column = plainColumn<RowSource>;
const PATH = column('path', 'text', ({ record }) => record.path);
const TYPE = column('type', 'text', ({ record }) => record.type);
const PAGES = ['first_page', 'last_page'].map((name, end) =>
  column(name, 'integer', ({ record }) => record.page_range?.[end]),
);
const ITEM = column(ITEM_COLUMN, 'integer', ({ position }) => position);
const ID = column(ID_COLUMN, 'text', ({ id }) => id);

function lowestConfidence({ record }: RowSource): number {
  return Object.values(record.fields).reduce(
    (lowest, { confidence }) => Math.min(lowest, confidence),
    record.confidence ?? 1,
  );
}

const METADATA: GoldColumn[] = [
  column('_sha256', 'text', ({ record }) => record.sha256),
  column('_status', 'text', ({ record }) => record.status),
  column('_confidence', 'number', lowestConfidence),
  column('_needs_review', 'boolean', ({ record }) => record.needs_review ?? false),
  column('_reviewed', 'boolean', ({ reviewed }) => reviewed),
  column('_missing', 'boolean', ({ record }) => record.missing ?? false),
  {
    name: '_updated_at',
    type: 'instant',
    cellOf: ({ recordedAt, correctedAt = 0 }) => ({
      type: 'timestamp',
      text: new Date(Math.max(recordedAt, correctedAt)).toISOString(),
    }),
  },
];

/** The fields' columns between ours. One whose name is taken gets `field_` before it. */
function withFields(
  before: GoldColumn[],
  fields: Fields,
  valueIn: (source: RowSource, name: string) => JsonValue,
  after: GoldColumn[],
): GoldColumn[] {
  const ours = new Set([...before, ...after].map(({ name }) => name));
  const taken = new Set([...ours, ...Object.keys(fields).map((name) => name.toLowerCase())]);
  const columns = Object.entries(fields).flatMap(([fieldName, field]) =>
    fieldColumns<RowSource>(fieldName, field, (source) => valueIn(source, fieldName)).map((each) => {
      let { name } = each;
      if (name === fieldName && !ours.has(name.toLowerCase())) return each;
      while (taken.has(name.toLowerCase())) name = `field_${name}`;
      taken.add(name.toLowerCase());
      return { ...each, name };
    }),
  );
  return [...before, ...columns, ...after];
}

const valueIn = ({ record }: RowSource, name: string): JsonValue => record.fields[name]?.value ?? null;

const hasValues = ({ record }: PublishedRow): boolean => record.status !== 'failed' && !record.rejected;

export const goldTableName = (type: string | null): string => `gold_${tableName(type ?? UNCLASSIFIED)}`;

/** Unclassified documents have a table where top-level fields are extracted from them. */
function typesOf(pipeline: Pipeline): (string | null)[] {
  const types = Object.keys(pipeline.types);
  return Object.keys(pipeline.fields).length > 0 && types.length > 1 ? [...types, null] : types;
}

const pageColumns = (pipeline: Pipeline): GoldColumn[] => (pipeline.split === undefined ? [] : PAGES);

const lastColumns = ({ tables }: Pipeline, keyed: boolean): GoldColumn[] =>
  keyed ? [...METADATA, ID] : tables?.metadata ? METADATA : [];

function tableOf(
  pipeline: Pipeline,
  type: string | null,
  name: string,
  columns: GoldColumn[],
  sourcesOf: (row: PublishedRow) => RowSource[],
): GoldTable {
  return {
    name,
    type,
    columns: columns.map((each) => ({ name: each.name, type: each.type })),
    evenIfEmpty: typesOf(pipeline).length <= MAX_EMPTY_TABLES,
    rowsOf: (row) =>
      row.record.type === type && hasValues(row)
        ? sourcesOf(row).map((source) => columns.map(({ cellOf }) => cellOf(source)))
        : [],
  };
}

export function goldTableOf(pipeline: Pipeline, type: string | null, keyed = false): GoldTable {
  const columns = withFields(
    [PATH, TYPE, ...pageColumns(pipeline)],
    fieldsOf(pipeline, type),
    valueIn,
    lastColumns(pipeline, keyed),
  );
  return tableOf(pipeline, type, goldTableName(type), columns, (row) => [row]);
}

function childTablesOf(pipeline: Pipeline, type: string | null, keyed: boolean): GoldTable[] {
  return Object.entries(fieldsOf(pipeline, type)).flatMap(([name, field]) => {
    if (field.type !== 'array' || field.items.type !== 'object') return [];
    const propertyIn = ({ item = null }: RowSource, key: string): JsonValue => memberOf(item, key);
    const columns = withFields(
      [PATH, ...pageColumns(pipeline), ITEM],
      field.items.properties,
      propertyIn,
      lastColumns(pipeline, keyed),
    );
    const itemsOf = (row: PublishedRow): RowSource[] => {
      const list = valueIn(row, name);
      return Array.isArray(list) ? list.map((item, index) => ({ ...row, item, position: index + 1 })) : [];
    };
    return [tableOf(pipeline, type, `${goldTableName(type)}__${slug(name, FIELD_NAME_BYTES)}`, columns, itemsOf)];
  });
}

/** Each type's table, then the child tables. `keyed` ones are for outputs that replace single rows: they end in the row's id. */
export function goldTables(pipeline: Pipeline, { keyed = false } = {}): GoldTable[] {
  const types = typesOf(pipeline);
  const tables = types.map((type) => goldTableOf(pipeline, type, keyed));
  if (!pipeline.tables?.child_tables) return tables;
  for (const child of types.flatMap((type) => childTablesOf(pipeline, type, keyed))) {
    tables.push({
      ...child,
      name: freeNameInAnyCase(
        child.name,
        tables.map(({ name }) => name),
      ),
    });
  }
  return tables;
}

/** A function that gives the tables that a row may belong in, however many types there are. */
export function tablesByType<T extends Pick<GoldTable, 'type'>>(tables: T[]): (row: PublishedRow) => T[] {
  const byType = new Map<string | null, T[]>();
  for (const table of tables) byType.set(table.type, [...(byType.get(table.type) ?? []), table]);
  return ({ record }) => byType.get(record.type) ?? [];
}

/** How many tables may each hold a full row group in memory. */
const FULL_BUFFERS = 4;

export const memoryShareOf = (tables: unknown[]): number => Math.min(1, FULL_BUFFERS / tables.length);
