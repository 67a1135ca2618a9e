import type { JsonValue } from '../document/results.ts';
import { BYTE_ORDER_MARK, csvLine } from '../tabular/csv-cell.ts';
import { chunked } from '../util/concurrency.ts';
import type { TypedTable } from './gold.ts';

export type TableFormat = 'csv' | 'parquet' | 'jsonl';

/** No one string holds a whole table: V8's strings end at 512 MB. */
const ROWS_PER_PIECE = 1000;

export const valueToText = (value: JsonValue): string =>
  value === null ? '' : typeof value === 'string' ? value : JSON.stringify(value);

function linesToBytes<T>(head: string, rows: T[], toLine: (row: T) => string): Uint8Array {
  const pieces = chunked(rows, ROWS_PER_PIECE).map((some) => Buffer.from(some.map(toLine).join('')));
  return Buffer.concat([Buffer.from(head), ...pieces]);
}

export const toJsonLines = (values: unknown[]): Uint8Array =>
  linesToBytes('', values, (value) => `${JSON.stringify(value)}\n`);

export async function renderTable(table: TypedTable, format: TableFormat): Promise<Uint8Array> {
  const names = table.columns.map(({ name }) => name);
  switch (format) {
    case 'csv':
      return linesToBytes(BYTE_ORDER_MARK + csvLine(names), table.rows, (row) => csvLine(row.map(valueToText)));
    case 'jsonl':
      return toJsonLines(table.rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]]))));
    case 'parquet':
      return (await import('./typed-parquet.ts')).tableToParquet(table);
  }
}
