import { union } from '../../document/geometry.ts';
import { latticeBands, type RowBand, unruledBands } from './bands.ts';
import { isDataValue } from './cell-text.ts';
import { type PlacedLine, type PlacedPhrase, placeLine } from './cells.ts';
import { findColumns, type TableColumn } from './columns.ts';
import { shareOf } from './geometry.ts';
import { countHeaderLines, headerToRows } from './header.ts';
import { isBulleted } from './non-tables.ts';
import type { PhraseLine } from './phrases.ts';
import { linesToRows } from './rows.ts';
import type { Ruling } from './ruling.ts';
import { splitAtAlignedWords } from './tight-cells.ts';

export interface CellGrid {
  /** Row, then column, then the cell's phrases from the top. */
  cells: PlacedPhrase[][][];
  columns: TableColumn[];
  /** How many parts horizontal rules cut it into. */
  bands: number;
  /** Places where vertical rules stand without parting columns, as the sides of a chart's bars do. */
  strayVerticals: number;
}

const MAX_RULED_HEADER_LINES = 20;

/** Between rules that part most rows, several lines are one row unless each is plainly a record of its own. */
function holdsSeveralRecords(rows: PlacedPhrase[][], columnCount: number): boolean {
  const filled = (row: PlacedPhrase[]): number => new Set(row.map(({ first }) => first)).size;
  const hasLabelledData = (row: PlacedPhrase[]): boolean => {
    const data = row.filter(({ first, text }) => first > 0 && isDataValue(text) && !/^[([]/.test(text));
    return data.length > 0 && filled(row) > 1 && row.length > data.length;
  };
  const isPlainRow = (row: PlacedPhrase[]): boolean =>
    filled(row) === columnCount && row.length === columnCount && !row.some(({ text }) => isBulleted(text));
  const records = rows.filter((row) => hasLabelledData(row) && filled(row) > columnCount / 2);
  return records.length > 1 || (rows.length > 1 && rows.every(hasLabelledData)) || rows.filter(isPlainRow).length > 3;
}

/** Stripes may leave the first row in one band with the headings. */
function endsInRecord(lines: PlacedLine[]): boolean {
  const [label, ...cells] = lines.at(-1)?.items ?? [];
  return (
    lines.length > 1 && label?.first === 0 && cells.length > 1 && shareOf(cells, ({ text }) => isDataValue(text)) >= 0.6
  );
}

function bandsToRows(bands: RowBand[], columns: TableColumn[], ruling: Ruling): PlacedPhrase[][] {
  const parts = bands.map((band) => {
    const rows = linesToRows(band.lines, columns);
    return { ...band, rows, isList: holdsSeveralRecords(rows, columns.length) };
  });
  const rulesEveryRow = bands.length > 2 && shareOf(parts, ({ isList }) => isList) < 0.25;

  function rowsOf({ lines, rows, isList }: (typeof parts)[number], index: number): PlacedPhrase[][] {
    if (index === 0) {
      const isRuledOff = bands.length > 1 && !isList && lines.length <= MAX_RULED_HEADER_LINES && !endsInRecord(lines);
      const count = isRuledOff ? lines.length : countHeaderLines(lines);
      return [...headerToRows(lines.slice(0, count), columns, ruling), ...linesToRows(lines.slice(count), columns)];
    }
    const entries = lines.flatMap(({ items }) => items);
    const isSubheader = index === 1 && bands.length > 2 && !entries.some(({ text }) => isDataValue(text));
    return !isList && (rulesEveryRow || isSubheader) ? [entries] : rows;
  }

  return parts.flatMap((part, index) => {
    const [first = [], ...others] = rowsOf(part, index);
    return [[...first, ...part.raised], ...others];
  });
}

/** Rows and columns from a table's lines, by its rules where it has them and by its white space elsewhere. */
export function linesToGrid(lines: PhraseLine[], ruling: Ruling, isLattice: boolean, known?: TableColumn[]): CellGrid {
  const rough = known ?? findColumns(lines, ruling);
  const parted = splitAtAlignedWords(lines, rough);
  const columns = known || parted === lines ? rough : findColumns(parted, ruling);
  const placed = parted.map((line) => placeLine(line, columns, ruling));
  const bands = isLattice ? latticeBands(placed, ruling) : unruledBands(placed, columns, ruling);
  const cells = bandsToRows(bands, columns, ruling)
    .filter((row) => row.length > 0)
    .map((row) => columns.map((_, column) => row.filter(({ first }) => first === column)));
  const box = union(lines);
  const strays = ruling.down.filter(
    ({ left }) =>
      left > box.left && left < box.right && !columns.some(({ ruleX = -Infinity }) => Math.abs(ruleX - left) < 5),
  );
  return {
    cells,
    columns,
    bands: bands.length,
    strayVerticals: new Set(strays.map(({ left }) => Math.round(left / 5))).size,
  };
}
