import { type Cell, cellText, fitsDouble } from './cell.ts';
import type { ColumnType, Table } from './table.ts';

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIMESTAMP = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d{1,6})?)?)?$/;
/** Narrowest first. */
const INFERRED_TYPES = ['integer', 'number', 'boolean', 'date', 'timestamp', 'instant', 'json'] as const;

const isTime = (text: string, form: RegExp): boolean => form.test(text) && !Number.isNaN(Date.parse(text));

/** Whether a column of this type holds the cell without loss. */
export function fitsType(cell: NonNullable<Cell>, type: ColumnType): boolean {
  const [kind, text] = [typeof cell === 'string' ? 'text' : cell.type, cellText(cell)];
  switch (type) {
    case 'text':
      return true;
    case 'integer':
      return kind === 'number' && /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
    case 'number':
      return kind === 'number' && (String(Number(text)) === text || fitsDouble(text));
    case 'boolean':
      return kind === 'boolean';
    case 'date':
      return isTime(text, DATE);
    case 'timestamp':
      return isTime(text, TIMESTAMP);
    case 'instant':
      return text.endsWith('Z') && isTime(text.slice(0, -1), TIMESTAMP);
    default:
      return kind === 'json';
  }
}

/** Each column's narrowest type that holds all its cells. What a table holds as text stays text, so `007` stays `007`. */
export async function inferTypes(table: Table): Promise<ColumnType[]> {
  const possible: (readonly ColumnType[] | undefined)[] = table.columns.map(() => undefined);
  if (table.format !== 'csv' && table.format !== 'tsv') {
    for await (const { cells } of table.rows()) {
      for (const [index, cell] of cells.entries()) {
        if (cell === null) continue;
        const isText = typeof cell === 'string' || cell.type === 'text';
        possible[index] = isText ? [] : (possible[index] ?? INFERRED_TYPES).filter((type) => fitsType(cell, type));
      }
    }
  }
  return possible.map((types) => types?.[0] ?? 'text');
}
