import type { SchemaElement } from 'hyparquet';
import { type Cell, cellText, fitsDouble } from '../cell.ts';
import type { AddedColumn, Table } from '../table.ts';

interface ColumnType {
  element: Partial<SchemaElement>;
  children?: SchemaElement[];
  fromText(text: string): unknown;
}

const STRING = { type: 'BYTE_ARRAY', converted_type: 'UTF8' } as const;

const COLUMN_TYPES = {
  text: { element: STRING, fromText: (text) => text },
  integer: { element: { type: 'INT64' }, fromText: BigInt },
  number: { element: { type: 'DOUBLE' }, fromText: Number },
  boolean: { element: { type: 'BOOLEAN' }, fromText: (text) => text === 'true' },
  date: { element: { type: 'INT32', converted_type: 'DATE' }, fromText: (text) => new Date(text) },
  timestamp: {
    element: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'MILLIS' } },
    fromText: (text) => new Date(text.includes('T') ? `${text.replace(/Z$/, '')}Z` : text),
  },
  // Handed over as bytes with the logical type alone: the writer would otherwise round the numbers inside.
  json: { element: { type: 'BYTE_ARRAY', logical_type: { type: 'JSON' } }, fromText: (text) => Buffer.from(text) },
  list: {
    element: { converted_type: 'LIST', num_children: 1 },
    children: [
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...STRING },
    ],
    fromText: JSON.parse,
  },
} satisfies Record<string, ColumnType> & Record<AddedColumn['type'], ColumnType>;

type TypeName = keyof typeof COLUMN_TYPES;

export interface Column {
  name: string;
  type: TypeName;
}

export function schemaOf({ name, type }: Column): SchemaElement[] {
  const { element, children = [] }: ColumnType = COLUMN_TYPES[type];
  return [{ name, repetition_type: 'OPTIONAL', ...element }, ...children];
}

export const toValue = (cell: Cell | undefined, type: TypeName): unknown =>
  cell === null || cell === undefined ? null : COLUMN_TYPES[type].fromText(cellText(cell));

/** The types that hold a cell without loss, narrowest first. Text holds any. */
function typesFor(cell: NonNullable<Cell>): TypeName[] {
  if (typeof cell === 'string') return [];
  if (cell.type === 'date') return ['date', 'timestamp'];
  if (cell.type !== 'number') return [cell.type];
  const isInteger = /^-?\d+$/.test(cell.text) && BigInt.asIntN(64, BigInt(cell.text)) === BigInt(cell.text);
  return [...(isInteger ? ['integer' as const] : []), ...(fitsDouble(cell.text) ? ['number' as const] : [])];
}

/** Each column's narrowest type that holds all its cells. What CSV holds is text, so `007` stays `007`. */
export async function inferTypes(table: Table): Promise<TypeName[]> {
  const possible: (TypeName[] | undefined)[] = table.columns.map(() => undefined);
  if (table.format !== 'csv' && table.format !== 'tsv') {
    for await (const { cells } of table.rows()) {
      for (const [index, cell] of cells.entries()) {
        if (cell === null) continue;
        const types = typesFor(cell);
        possible[index] = possible[index]?.filter((type) => types.includes(type)) ?? types;
      }
    }
  }
  return possible.map((types) => types?.[0] ?? 'text');
}
