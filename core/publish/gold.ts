import type { DocumentRecord, JsonValue } from '../document/results.ts';
import type { Field, Fields } from '../pipeline/fields.ts';
import { type Pipeline, tableName, UNCLASSIFIED } from '../pipeline/schema.ts';
import { fieldsOf } from '../pipeline/tasks.ts';

/** Rows under typed columns, ready for any format. */
export interface TypedTable {
  name: string;
  columns: { name: string; field: Field }[];
  rows: JsonValue[][];
}

/** Up to this many types, each has a table even when it is empty, so that a reader finds every file it expects. */
const MAX_EMPTY_TABLES = 100;
const TEXT: Field = { type: 'string' };

export const goldTableName = (type: string | null): string => `gold_${tableName(type ?? UNCLASSIFIED)}`;

/** A field that is itself called `path` or `type` gives way to those columns. */
function columnName(name: string, fields: Fields): string {
  if (!/^(path|type)$/i.test(name)) return name;
  let column = `field_${name}`;
  while (Object.hasOwn(fields, column)) column = `field_${column}`;
  return column;
}

export function goldTable(pipeline: Pipeline, type: string | null, records: DocumentRecord[]): TypedTable {
  const fields = fieldsOf(pipeline, type);
  const names = Object.keys(fields);
  return {
    name: goldTableName(type),
    columns: [
      { name: 'path', field: TEXT },
      { name: 'type', field: TEXT },
      ...Object.entries(fields).map(([name, field]) => ({ name: columnName(name, fields), field })),
    ],
    rows: records.map((record) => [record.path, type, ...names.map((name) => record.fields[name]?.value ?? null)]),
  };
}

/** One table for each type, and one for unclassified documents where top-level fields are extracted from them. */
export function goldTables(pipeline: Pipeline, records: DocumentRecord[]): TypedTable[] {
  const types: (string | null)[] = Object.keys(pipeline.types);
  if (Object.keys(pipeline.fields).length > 0 && types.length > 1) types.push(null);
  const byType = new Map(types.map((type) => [type, [] as DocumentRecord[]]));
  for (const record of records) if (record.status !== 'failed') byType.get(record.type)?.push(record);
  return [...byType]
    .filter(([, rows]) => rows.length > 0 || types.length <= MAX_EMPTY_TABLES)
    .map(([type, rows]) => goldTable(pipeline, type, rows));
}
