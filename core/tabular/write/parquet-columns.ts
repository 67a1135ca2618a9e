import type { SchemaElement } from 'hyparquet';
import type { JsonValue } from '../../document/results.ts';
import { type Cell, cellText, jsonValueToCell } from '../cell.ts';
import { fitsType } from '../column-types.ts';
import type { Column, ColumnType } from '../table.ts';

interface LeafType {
  element: Partial<SchemaElement>;
  fromText(text: string): unknown;
}

/** A Date would cut the fraction to milliseconds. */
function isoToMicroseconds(iso: string): bigint {
  const [, seconds = '', fraction = ''] = /^([^.Z]*)\.?(\d*)/.exec(iso) ?? [];
  return BigInt(Date.parse(seconds.includes('T') ? `${seconds}Z` : seconds)) * 1000n + BigInt(fraction.padEnd(6, '0'));
}

const LEAF_TYPES: Record<ColumnType & string, LeafType> = {
  text: { element: { type: 'BYTE_ARRAY', converted_type: 'UTF8' }, fromText: (text) => text },
  integer: { element: { type: 'INT64' }, fromText: BigInt },
  number: { element: { type: 'DOUBLE' }, fromText: Number },
  boolean: { element: { type: 'BOOLEAN' }, fromText: (text) => text === 'true' },
  date: { element: { type: 'INT32', converted_type: 'DATE' }, fromText: (text) => new Date(text) },
  timestamp: {
    element: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'MICROS' } },
    fromText: isoToMicroseconds,
  },
  instant: {
    element: {
      type: 'INT64',
      converted_type: 'TIMESTAMP_MICROS',
      logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
    },
    fromText: isoToMicroseconds,
  },
  // Handed over as bytes with the logical type alone: the writer would otherwise round the numbers inside.
  json: { element: { type: 'BYTE_ARRAY', logical_type: { type: 'JSON' } }, fromText: (text) => Buffer.from(text) },
};

/** Parquet's schema is the tree in depth-first order, and a list takes three levels. */
export function columnToSchema({ name, type }: Column): SchemaElement[] {
  const own = { name, repetition_type: 'OPTIONAL' } as const;
  if (typeof type === 'string') return [{ ...own, ...LEAF_TYPES[type].element }];
  if ('struct' in type) return [{ ...own, num_children: type.struct.length }, ...type.struct.flatMap(columnToSchema)];
  return [
    { ...own, converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    ...columnToSchema({ name: 'element', type: type.list }),
  ];
}

function nestedValue(value: JsonValue, type: ColumnType): unknown {
  if (typeof type === 'string') return cellToParquet(jsonValueToCell(value), type);
  if ('list' in type) return Array.isArray(value) ? value.map((item) => nestedValue(item, type.list)) : null;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return null;
  return Object.fromEntries(type.struct.map(({ name, type }) => [name, nestedValue(value[name] ?? null, type)]));
}

/** A cell that does not fit its column is null. */
export function cellToParquet(cell: Cell | undefined, type: ColumnType): unknown {
  if (cell === null || cell === undefined || !fitsType(cell, type)) return null;
  return typeof type === 'string'
    ? LEAF_TYPES[type].fromText(cellText(cell))
    : nestedValue(JSON.parse(cellText(cell)), type);
}
