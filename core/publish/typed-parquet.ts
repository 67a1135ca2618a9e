import type { SchemaElement } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import type { JsonValue } from '../document/results.ts';
import type { Field } from '../pipeline/fields.ts';
import type { TypedTable } from './gold.ts';

const LEAVES: Partial<Record<Field['type'], Partial<SchemaElement>>> = {
  integer: { type: 'INT64' },
  number: { type: 'DOUBLE' },
  boolean: { type: 'BOOLEAN' },
  date: { type: 'INT32', converted_type: 'DATE' },
};

/** Parquet's schema is the tree in depth-first order, and a list takes three levels. */
function fieldToSchema(name: string, field: Field): SchemaElement[] {
  const own = { name, repetition_type: 'OPTIONAL' } as const;
  if (field.type === 'array') {
    return [
      { ...own, converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      ...fieldToSchema('element', field.items),
    ];
  }
  if (field.type === 'object') {
    const properties = Object.entries(field.properties);
    return [{ ...own, num_children: properties.length }, ...properties.flatMap((entry) => fieldToSchema(...entry))];
  }
  return [{ ...own, ...(LEAVES[field.type] ?? { type: 'BYTE_ARRAY', converted_type: 'UTF8' }) }];
}

/** A row from before a field's type was changed may not fit. It becomes null here; its record carries the warning. */
function toColumnValue(value: JsonValue | undefined, field: Field): unknown {
  if (value === null || value === undefined) return null;
  switch (field.type) {
    case 'array':
      return Array.isArray(value) ? value.map((item) => toColumnValue(item, field.items)) : null;
    case 'object':
      if (typeof value !== 'object' || Array.isArray(value)) return null;
      return Object.fromEntries(
        Object.entries(field.properties).map(([name, property]) => [name, toColumnValue(value[name], property)]),
      );
    case 'integer':
      return typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 2 ** 63 ? BigInt(value) : null;
    case 'number':
    case 'boolean':
      return typeof value === field.type ? value : null;
    case 'date':
      return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? new Date(value) : null;
    default:
      return typeof value === 'string' ? value : JSON.stringify(value);
  }
}

export function tableToParquet({ columns, rows }: TypedTable): Uint8Array {
  const buffer = parquetWriteBuffer({
    schema: [
      { name: 'root', num_children: columns.length },
      ...columns.flatMap(({ name, field }) => fieldToSchema(name, field)),
    ],
    columnData: columns.map(({ name, field }, i) => ({ name, data: rows.map((row) => toColumnValue(row[i], field)) })),
  });
  return new Uint8Array(buffer);
}
