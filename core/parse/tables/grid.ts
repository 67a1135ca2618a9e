import { union } from '../page.ts';
import { type Band, openBands, walledBands } from './bands.ts';
import { isDatum } from './cell-text.ts';
import { type Entry, type EntryLine, placeLine } from './cells.ts';
import { type Column, findColumns } from './columns.ts';
import { countHeaderLines, headerToRows } from './header.ts';
import type { TextLine } from './phrases.ts';
import { linesToRows } from './rows.ts';
import type { Ruling } from './ruling.ts';
import { splitAtRivers } from './tight-cells.ts';

export interface Grid {
  /** Row, then column, then the cell's phrases from the top. */
  cells: Entry[][][];
  columns: Column[];
  /** How many parts horizontal rules cut it into. */
  bands: number;
  /** Places where vertical rules stand without parting columns, as the sides of a chart's bars do. */
  strayWalls: number;
}

const MOST_RULED_HEADER_LINES = 20;

const entriesOf = (lines: EntryLine[]): Entry[] => lines.flatMap(({ items }) => items);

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
      lines.length <= MOST_RULED_HEADER_LINES;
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
  const rough = findColumns(lines, ruling);
  const parted = splitAtRivers(lines, rough);
  const columns = parted === lines ? rough : findColumns(parted, ruling);
  const placed = parted.map((line) => placeLine(line, columns, ruling));
  const bands = isLattice ? walledBands(placed, ruling) : openBands(placed, columns, ruling);
  const cells = bandsToRows(bands, columns, ruling)
    .filter((row) => row.length > 0)
    .map((row) => columns.map((_, column) => row.filter(({ first }) => first === column)));
  const box = union(lines);
  const strays = ruling.down.filter(
    ({ left }) =>
      left > box.left && left < box.right && !columns.some(({ wall = -Infinity }) => Math.abs(wall - left) < 5),
  );
  return {
    cells,
    columns,
    bands: bands.length,
    strayWalls: new Set(strays.map(({ left }) => Math.round(left / 5))).size,
  };
}
