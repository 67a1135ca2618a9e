import { messageOf } from '../../util/errors.ts';
import { booleanCell, type Cell, cellText } from '../cell.ts';
import { type Row, type Table, type TableHints, tableError } from '../table.ts';
import { expectedIn, findHeader, firstRows, rowsBelow } from './header.ts';
import { streamPart } from './xlsx-archive.ts';
import { numberFormat, storedNumberToCell } from './xlsx-numbers.ts';
import { readWorkbook, stringGatherer, type Workbook } from './xlsx-workbook.ts';

const GENERAL = numberFormat(0);

const damaged = (path: string, error: unknown): Error =>
  tableError(
    path,
    'table_damaged',
    `cannot be read as xlsx (${messageOf(error)}); save it again as xlsx or CSV`,
    error,
  );

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/i.exec(reference)?.[0].toUpperCase() ?? 'A';
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A formula gives the value that was last computed for it. */
function toCell(type: string, style: number, value: string, workbook: Workbook): Cell {
  if (value === '') return null;
  if (type === 's') return workbook.sharedStrings[Number(value)] ?? null;
  if (type === 'b') return booleanCell(value === '1' || value === 'true');
  if (type === 'd') return { type: value.includes('T') ? 'timestamp' : 'date', text: value };
  return type === 'n' ? storedNumberToCell(value, workbook.formats[style] ?? GENERAL, workbook.date1904) : value;
}

/** Every row from the first, with those that the sheet leaves out as empty ones. */
async function* readSheet(path: string, part: string, workbook: Workbook): AsyncGenerator<Row> {
  const finished: Row[] = [];
  const inline = stringGatherer();
  let row: Row = { cells: [], line: 0 };
  let cell = { column: 0, type: 'n', style: 0, value: '' };
  const pieces = streamPart(path, part, {
    open(name, attribute) {
      if (name === 'row') {
        row = { cells: [], line: Number(attribute('r') ?? row.line + 1) };
        cell.column = -1;
      } else if (name === 'c') {
        const reference = attribute('r');
        const column = reference ? columnOf(reference) : cell.column + 1;
        cell = { column, type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), value: '' };
      } else inline.open(name, attribute);
    },
    close(name, text) {
      if (name === 'v') cell.value = text;
      else if (name === 'is') cell.value = inline.take();
      else if (name === 'c') {
        const value = toCell(cell.type, cell.style, cell.value, workbook);
        if (value !== null) row.cells[cell.column] = value;
      } else if (name === 'row') {
        if (row.cells.length > 0)
          finished.push({ line: row.line, cells: Array.from(row.cells, (value) => value ?? null) });
      } else inline.close(name, text);
    },
  });
  let line = 0;
  try {
    for await (const _ of pieces) {
      for (const next of finished.splice(0)) {
        while (++line < next.line) yield { cells: [], line };
        yield next;
      }
    }
  } catch (error) {
    throw damaged(path, error);
  }
}

/** Reads the first visible sheet that has the expected columns. */
export async function openXlsx(path: string, hints: TableHints): Promise<Table> {
  const workbook = await readWorkbook(path).catch((error: unknown) => Promise.reject(damaged(path, error)));
  let best: { name: string; part: string; header: Row } | undefined;
  for (const sheet of workbook.sheets) {
    const header = findHeader(await firstRows(readSheet(path, sheet.part, workbook)), hints);
    if (header && (!best || expectedIn(header, hints) > expectedIn(best.header, hints))) best = { ...sheet, header };
  }
  if (!best) throw tableError(path, 'table_empty', 'is empty; it needs a header row that names its columns');

  const { header, part } = best;
  const body = (): AsyncGenerator<Row> => rowsBelow(header, readSheet(path, part, workbook));
  // A note may stand beside the table, in a column with no name; and the table need not start in column A.
  let start = header.cells.findIndex((cell) => cell !== null);
  let end = header.cells.length;
  for await (const { cells } of body()) {
    if (cells.length > 0)
      start = Math.min(
        start,
        cells.findIndex((cell) => cell !== null),
      );
    end = Math.max(end, cells.length);
  }
  const fit = (cells: Cell[]): Cell[] =>
    Array.from({ length: end - start }, (_, index) => cells[start + index] ?? null);
  return {
    path,
    format: 'xlsx',
    forExcel: true,
    sheet: best.name,
    columns: fit(header.cells).map(cellText),
    async *rows() {
      for await (const { cells, line } of body()) yield { cells: fit(cells), line };
    },
  };
}
