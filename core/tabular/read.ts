import { open } from 'node:fs/promises';
import { extname } from 'node:path';
import { codeOf, messageOf } from '../util/errors.ts';
import { decodeText } from '../util/text-encoding.ts';
import { cellText, isBlank } from './cell.ts';
import { findColumn } from './columns.ts';
import { type Table, type TableHints, tableError } from './table.ts';

const HEAD_BYTES = 4096;
const SAVE_AS = 'save it as CSV, TSV, JSON Lines, Parquet or xlsx';
const OTHER_FORMATS: [signature: string, remedy: string][] = [
  ['\xd0\xcf\x11\xe0', 'is an old .xls workbook or has a password; save it as xlsx without one, or as CSV'],
  ['\x1f\x8b', 'is compressed; unpack it first'],
  ['%PDF', 'is a PDF, not a table; "goldleaf run" reads PDFs'],
];

async function readHead(path: string): Promise<Buffer> {
  try {
    await using file = await open(path);
    if (!(await file.stat()).isFile()) throw new Error('it is a folder or a pipe; name a file');
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw tableError(path, 'table_missing', 'does not exist; check the path', error);
    throw tableError(path, 'table_unreadable', `cannot be read: ${messageOf(error)}`, error);
  }
}

/** Opens CSV, TSV, JSON Lines, a JSON array, Parquet or xlsx. The content decides which, not the name. */
export async function openTable(path: string, hints: TableHints = {}): Promise<Table> {
  const head = await readHead(path);
  const signature = head.toString('latin1', 0, 5);
  if (signature === 'PAR1\x15' || (signature.startsWith('PAR1') && head.includes(0))) {
    return (await import('./read/parquet.ts')).openParquet(path);
  }
  if (signature.startsWith('PK\x03\x04')) return (await import('./read/xlsx.ts')).openXlsx(path, hints);
  const other = OTHER_FORMATS.find(([start]) => signature.startsWith(start));
  if (other) throw tableError(path, 'table_format', other[1]);

  const text = decodeText(head).trimStart();
  if (text.includes('\0\0')) throw tableError(path, 'table_format', `is not a table; ${SAVE_AS}`);
  if (/^\[\s*(\{|\]\s*$)/.test(text) || /^\{\s*["}]/.test(text) || /^\.(jsonl?|ndjson)$/i.test(extname(path))) {
    return (await import('./read/json.ts')).openJson(path, text.startsWith('['));
  }
  const table = await (await import('./read/delimited.ts')).openDelimited(path, hints);
  return { ...table, forExcel: /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(signature) };
}

/**
 * The texts of some columns of a whole table, as in `readColumns(path, { text: 'Title', label: 'Genre' })`.
 * Empty rows are left out, and a malformed one is an error.
 */
export async function readColumns<Key extends string>(
  path: string,
  names: Record<Key, string>,
): Promise<(Record<Key, string> & { line: number })[]> {
  const wanted = Object.entries<string>(names);
  const table = await openTable(path, { expect: wanted.map(([, name]) => name) });
  const positions = wanted.map(([key, name]) => [key, findColumn(table, name)] as const);
  const records: (Record<Key, string> & { line: number })[] = [];
  for await (const { cells, line, problem } of table.rows()) {
    if (problem) throw tableError(path, 'row_malformed', problem);
    if (cells.every(isBlank)) continue;
    const texts = Object.fromEntries(positions.map(([key, index]) => [key, cellText(cells[index])]));
    records.push({ ...(texts as Record<Key, string>), line });
  }
  return records;
}
