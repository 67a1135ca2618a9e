import { createWriteStream } from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { replaceFile } from '../util/atomic-file.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { type ExtendedTable, type TableFormat, tableError } from './table.ts';
import { tableToText } from './write/text.ts';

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
  throw tableError(path, 'output_format', `names no format; end it in one of ${[...FORMATS.keys()].join(', ')}`);
}

async function writeAs(format: TableFormat, path: string, table: ExtendedTable): Promise<void> {
  if (format === 'parquet') return (await import('./write/parquet.ts')).writeParquet(path, table);
  const pieces = format === 'xlsx' ? (await import('./write/xlsx.ts')).tableToXlsx(table) : tableToText(table, format);
  await pipeline(pieces, createWriteStream(path));
}

/** The extension chooses the format. The file appears whole or not at all, so it may be the source itself. */
export async function writeTable(path: string, table: ExtendedTable): Promise<void> {
  const format = formatOfName(path);
  try {
    await replaceFile(path, (temporaryPath) => writeAs(format, temporaryPath, table));
  } catch (error) {
    if (error instanceof GoldleafError || !/^E[A-Z]+$/.test(codeOf(error) ?? '')) throw error;
    throw tableError(path, 'output_refused', `cannot be written (${messageOf(error)}); choose another place`, error);
  }
}
