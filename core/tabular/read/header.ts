import { cellText, isBlank } from '../cell.ts';
import { looseName } from '../columns.ts';
import type { Row, TableHints } from '../table.ts';

/** How many rows are looked at to find the header. */
const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 20;
/** A title fills a cell or two, where a header names at least this share of the columns. */
const MIN_HEADER_SHARE = 0.6;

const filled = (row: Row): number => row.cells.filter((cell) => !isBlank(cell)).length;

export function expectedIn(row: Row, { expect = [] }: TableHints): number {
  const names = new Set(row.cells.map((cell) => looseName(cellText(cell))));
  return expect.filter((name) => names.has(looseName(name))).length;
}

/** The header among a table's first rows, below any title, note or empty row. */
export function findHeader(sample: Row[], hints: TableHints): Row | undefined {
  const rows = sample.filter((row) => filled(row) > 0);
  if (hints.headerFirst) return rows[0];
  const candidates = rows.slice(0, MAX_TITLE_ROWS);
  const widths = rows.map(filled).sort((a, b) => a - b);
  const usualWidth = widths[Math.floor(widths.length / 2)] ?? 0;
  const isWide = (row: Row): boolean => filled(row) >= Math.min(usualWidth, Math.max(2, usualWidth * MIN_HEADER_SHARE));

  const mostExpected = Math.max(0, ...candidates.map((row) => expectedIn(row, hints)));
  const best = candidates.filter((row) => expectedIn(row, hints) === mostExpected);
  const [first] = best;
  if (first && mostExpected > 0 && filled(first) === 1) {
    // A title may be the very name of a column.
    return best.find((row) => filled(row) > 1 && isWide(row)) ?? first;
  }
  return mostExpected > 0 ? first : best.find(isWide);
}

/** The rows below the header. Empty rows keep their place, except at the end, where editors leave them. */
export async function* rowsBelow(header: Row, rows: AsyncIterable<Row>): AsyncGenerator<Row> {
  let waiting: Row[] = [];
  for await (const row of rows) {
    if (row.line <= header.line) continue;
    if (row.cells.every(isBlank)) {
      waiting.push(row);
      continue;
    }
    if (waiting.length > 0) {
      yield* waiting;
      waiting = [];
    }
    yield row;
  }
}

export async function firstRows(rows: AsyncIterable<Row>): Promise<Row[]> {
  const sample: Row[] = [];
  for await (const row of rows) if (sample.push(row) >= SAMPLE_ROWS) break;
  return sample;
}
