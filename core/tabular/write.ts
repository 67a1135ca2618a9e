import { appendFileSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { replaceFile } from '../util/atomic-file.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { inferTypes } from './column-types.ts';
import {
  type Column,
  type Emit,
  type ExtendedTable,
  type TableEncoder,
  type TableFormat,
  type TableLayout,
  tableError,
} from './table.ts';
import { delimitedEncoder, jsonEncoder } from './write/text.ts';

const FORMATS = new Map<string, TableFormat>([
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.json', 'json'],
  ['.parquet', 'parquet'],
  ['.xlsx', 'xlsx'],
]);

export function formatOfName(path: string): TableFormat {
  const format = FORMATS.get(extname(path).toLowerCase());
  if (format) return format;
  throw tableError(
    path,
    'output_format',
    `names no format; end it in one of ${[...FORMATS.keys()].join(', ')}, .delta`,
  );
}

/** Every table that Goldleaf writes goes through here. Tables that are written side by side each take a `memoryShare`. */
export async function createEncoder(
  format: TableFormat,
  layout: TableLayout,
  emit: Emit,
  memoryShare?: number,
): Promise<TableEncoder> {
  switch (format) {
    case 'csv':
    case 'tsv':
      return delimitedEncoder(layout, emit, format === 'csv' ? ',' : '\t');
    case 'json':
    case 'jsonl':
      return jsonEncoder(layout, emit, format === 'json');
    case 'parquet':
      return (await import('./write/parquet.ts')).parquetEncoder(layout.columns, emit, memoryShare);
    case 'xlsx':
      return (await import('./write/xlsx.ts')).xlsxEncoder(layout, emit);
  }
}

/** Starts a file. It is open only while a piece is written, so that thousands of tables can be under way. */
export function emitToFile(path: string): Emit {
  writeFileSync(path, '');
  return (piece) => appendFileSync(path, piece);
}

const addedColumns = ({ added }: ExtendedTable): Column[] =>
  added.map(({ name, type }) => ({ name, type: type === 'list' ? { list: 'text' } : type }));

/** With `typed`, the source is read once more to find its columns' types. */
export async function layoutOf(table: ExtendedTable, { typed }: { typed: boolean }): Promise<TableLayout> {
  const { path, columns, forExcel, sheet } = table.source;
  const types = typed ? await inferTypes(table.source) : [];
  const own = columns.map((name, index): Column => ({ name, type: types[index] ?? 'text' }));
  return { name: path, columns: [...own, ...addedColumns(table)], forExcel, sheet };
}

async function encodeTable(format: TableFormat, table: ExtendedTable, emit: Emit): Promise<void> {
  if (format === 'parquet' && table.source.format === 'parquet') {
    return (await import('./write/extend-parquet.ts')).extendParquet(table, addedColumns(table), emit);
  }
  const encoder = await createEncoder(format, await layoutOf(table, { typed: format === 'parquet' }), emit);
  for await (const { row, added } of table.rows) encoder.add([...row.cells, ...added], row);
  encoder.end();
}

/** The extension chooses the format. The file appears whole or not at all, so it may be the source itself. */
export async function writeTable(path: string, table: ExtendedTable): Promise<void> {
  const format = formatOfName(path);
  try {
    await replaceFile(path, (temporaryPath) => encodeTable(format, table, emitToFile(temporaryPath)));
  } catch (error) {
    if (error instanceof GoldleafError || !/^E[A-Z]+$/.test(codeOf(error) ?? '')) throw error;
    throw tableError(path, 'output_refused', `cannot be written (${messageOf(error)}); choose another place`, error);
  }
}
