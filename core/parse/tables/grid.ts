import { type Band, openBands, walledBands } from './bands.ts';
import { isDatum } from './cell-text.ts';
import { type Entry, type EntryLine, hasData, placeLine } from './cells.ts';
import { type Column, findColumns } from './columns.ts';
import type { Ruling } from './geometry.ts';
import { headerToRows } from './header.ts';
import type { TextLine } from './phrases.ts';
import { linesToRows } from './rows.ts';

export interface Grid {
  /** Row, then column, then the cell's phrases from the top. */
  cells: Entry[][][];
  columns: Column[];
  /** How many parts horizontal rules cut it into. */
  bands: number;
}

const MOST_HEADER_LINES = 10;

const entriesOf = (lines: EntryLine[]): Entry[] => lines.flatMap(({ items }) => items);

/** Without a rule under them, the headings are the lines above the first figures, less any label of a section. */
function countHeaderLines(lines: EntryLine[]): number {
  const firstData = lines.findIndex(hasData);
  if (firstData > MOST_HEADER_LINES || lines.filter(hasData).length * 3 < lines.length - firstData) return 0;
  const above = lines.slice(0, Math.max(0, firstData));
  const widest = Math.max(...above.map(({ items }) => items.length));
  let count = above.findLastIndex(({ items }) => items.length === widest) + 1;
  for (const line of above.slice(count)) {
    const isWrapped = line.top - (above[count - 1]?.bottom ?? 0) < 0.5 * line.size;
    if (!isWrapped || line.items.every(({ first }) => first === 0)) break;
    count += 1;
  }
  return count;
}

/** Between rules that part most rows, several lines are one row unless each is plainly a record of its own. */
function holdsSeveralRecords(rows: Entry[][], columnCount: number): boolean {
  const filled = (row: Entry[]): number => new Set(row.map(({ first }) => first)).size;
  const isRecord = (row: Entry[]): boolean => {
    const data = row.filter(({ first, text }) => first > 0 && isDatum(text) && !/^[([]/.test(text));
    return data.length > 0 && filled(row) > Math.max(1, columnCount / 2) && row.length > data.length;
  };
  const isPlainRow = (row: Entry[]): boolean => filled(row) === columnCount && row.length === columnCount;
  return rows.filter(isRecord).length > 1 || rows.filter(isPlainRow).length > 3;
}

function bandsToRows(bands: Band[], columns: Column[], ruling: Ruling): Entry[][] {
  return bands.flatMap(({ lines, raised }, index) => {
    let rows = linesToRows(lines, columns);
    const isHeader =
      index === 0 &&
      bands.length > 1 &&
      !holdsSeveralRecords(rows, columns.length) &&
      lines.length <= 2 * MOST_HEADER_LINES;
    if (isHeader) {
      rows = headerToRows(lines, columns, ruling);
    } else if (index === 0) {
      const count = countHeaderLines(lines);
      rows = [...headerToRows(lines.slice(0, count), columns, ruling), ...linesToRows(lines.slice(count), columns)];
    } else if (bands.length > 2 && !holdsSeveralRecords(rows, columns.length)) {
      rows = [entriesOf(lines)];
    }
    const [first = [], ...others] = rows;
    return [[...first, ...raised], ...others];
  });
}

/** Rows and columns from a table's lines, by its rules where it has them and by its white space elsewhere. */
export function linesToGrid(lines: TextLine[], ruling: Ruling, isLattice: boolean): Grid {
  const columns = findColumns(lines, ruling);
  const placed = lines.map((line) => placeLine(line, columns, ruling));
  const bands = isLattice ? walledBands(placed, ruling) : openBands(placed, columns, ruling);
  const cells = bandsToRows(bands, columns, ruling)
    .filter((row) => row.length > 0)
    .map((row) => columns.map((_, column) => row.filter(({ first }) => first === column)));
  return { cells, columns, bands: bands.length };
}
