import { union } from '../../document/geometry.ts';
import { type Band, openBands, walledBands } from './bands.ts';
import { isDatum } from './cell-text.ts';
import { type Entry, type EntryLine, placeLine } from './cells.ts';
import { type Column, findColumns } from './columns.ts';
import { shareOf } from './geometry.ts';
import { countHeaderLines, headerToRows } from './header.ts';
import { isBulleted } from './lookalikes.ts';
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

/** Between rules that part most rows, several lines are one row unless each is plainly a record of its own. */
function holdsSeveralRecords(rows: Entry[][], columnCount: number): boolean {
  const filled = (row: Entry[]): number => new Set(row.map(({ first }) => first)).size;
  const hasLabelledData = (row: Entry[]): boolean => {
    const data = row.filter(({ first, text }) => first > 0 && isDatum(text) && !/^[([]/.test(text));
    return data.length > 0 && filled(row) > 1 && row.length > data.length;
  };
  const isPlainRow = (row: Entry[]): boolean =>
    filled(row) === columnCount && row.length === columnCount && !row.some(({ text }) => isBulleted(text));
  const records = rows.filter((row) => hasLabelledData(row) && filled(row) > columnCount / 2);
  return records.length > 1 || (rows.length > 1 && rows.every(hasLabelledData)) || rows.filter(isPlainRow).length > 3;
}

/** Stripes may leave the first row in one band with the headings. */
function endsInRecord(lines: EntryLine[]): boolean {
  const [label, ...cells] = lines.at(-1)?.items ?? [];
  return (
    lines.length > 1 && label?.first === 0 && cells.length > 1 && shareOf(cells, ({ text }) => isDatum(text)) >= 0.6
  );
}

function bandsToRows(bands: Band[], columns: Column[], ruling: Ruling): Entry[][] {
  const parts = bands.map((band) => {
    const rows = linesToRows(band.lines, columns);
    return { ...band, rows, isList: holdsSeveralRecords(rows, columns.length) };
  });
  const rulesEveryRow = bands.length > 2 && shareOf(parts, ({ isList }) => isList) < 0.25;

  function rowsOf({ lines, rows, isList }: (typeof parts)[number], index: number): Entry[][] {
    if (index === 0) {
      const isRuledOff = bands.length > 1 && !isList && lines.length <= MOST_RULED_HEADER_LINES && !endsInRecord(lines);
      const count = isRuledOff ? lines.length : countHeaderLines(lines);
      return [...headerToRows(lines.slice(0, count), columns, ruling), ...linesToRows(lines.slice(count), columns)];
    }
    const entries = lines.flatMap(({ items }) => items);
    const isSubheader = index === 1 && bands.length > 2 && !entries.some(({ text }) => isDatum(text));
    return !isList && (rulesEveryRow || isSubheader) ? [entries] : rows;
  }

  return parts.flatMap((part, index) => {
    const [first = [], ...others] = rowsOf(part, index);
    return [[...first, ...part.raised], ...others];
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
