import { isDataValue, isSignatureLine } from './cell-text.ts';
import type { PlacedPhrase } from './cells.ts';
import { areAligned, shareOf } from './geometry.ts';
import type { CellGrid } from './grid.ts';
import { isBulleted, isContents, isHorizontalAxis, isMarkers, isProse, isVerticalAxis } from './non-tables.ts';

type Cell = PlacedPhrase[];

/** Measurements of a grid. Empty cells, and columns of nothing but punctuation, are left out. */
interface GridStats {
  /** Column by column, the text of each cell, and each printed line. */
  texts: string[][];
  lines: PlacedPhrase[][];
  /** Rows with two cells or more, and the share of their cells that are filled. */
  fullRows: number;
  density: number;
  /** The share of all cells that are filled. */
  fill: number;
  alignment: number;
}

const textOf = (cell: Cell): string => cell.map(({ text }) => text).join(' ');
const isValue = (text: string): boolean => (isDataValue(text) && !/^[:.]/.test(text)) || /^[x✓✔√]$/i.test(text);
const isFilled = (cell: Cell | undefined): cell is Cell => cell !== undefined && cell.length > 0;

/** The share of a column's lines that keep to its commonest edge or centre. */
function alignmentOf(column: Cell[]): number {
  const sample = column
    .flat()
    .filter(({ first, last }) => first === last)
    .slice(-24);
  return Math.max(0, ...sample.map((anchor) => shareOf(sample, (entry) => areAligned(entry, anchor, entry.size))));
}

function statsOf({ cells, columns: extents }: CellGrid): GridStats {
  const columns = extents
    .map((_, index) => cells.map((row) => row[index]).filter(isFilled))
    .filter((column) => column.some((cell) => /[^:)(§ ]/.test(textOf(cell))));
  const fullRows = cells.filter((row) => row.filter(isFilled).length > 1);
  return {
    texts: columns.map((column) => column.map(textOf)),
    lines: columns.map((column) => column.flat()),
    fullRows: fullRows.length,
    density: shareOf(fullRows.flat(), isFilled),
    fill: shareOf(cells.flat(), isFilled),
    alignment: columns.slice(1).reduce((sum, column) => sum + alignmentOf(column), 0) / (columns.length - 1),
  };
}

function isChart({ cells, strayVerticals }: CellGrid, { lines, fill, density }: GridStats): boolean {
  const isScale = (column: PlacedPhrase[] = []): boolean => isVerticalAxis(column.map(({ text }) => text));
  if (lines.every(isScale)) return true;
  if (fill > 0.85 || (density > 0.9 && lines.length > 2)) return false;
  const endsInScale = cells.slice(-2).some((row) => isHorizontalAxis(row.filter(isFilled).map(textOf)));
  return isScale(lines[0]) || isScale(lines.at(-1)) || endsInScale || strayVerticals > lines.length + 2;
}

/** With no lattice, the text alone decides. */
function isUnruledTable(
  { cells, bands }: CellGrid,
  { texts, lines, fullRows, density, fill, alignment }: GridStats,
): boolean {
  const [labels = [], ...others] = texts;
  if (density < 0.45 || fill < 0.3 || alignment < 0.6 || isContents(texts)) return false;
  const figures = others.filter(
    (column) => column.filter(isValue).length >= Math.max(fullRows > 2 ? 2 : 1, column.length / 2),
  ).length;
  if (figures < 2 && lines.flat().filter(({ text }) => isSignatureLine(text)).length > 1) return false;
  const isLabelled = shareOf(labels, (text) => text.endsWith(':')) > 0.5;
  const hasHeader = bands > 1 && (cells[0]?.filter(isFilled).length ?? 0) > 1 && !isMarkers(labels.slice(0, 1));
  if (fullRows === 2) return texts.length > 2 && !isLabelled && density > 0.85 && (figures > 1 || hasHeader);
  if (texts.length === 2 && isMarkers(labels) && !hasHeader)
    return shareOf(others.flat(), (text) => isDataValue(text) && /\d/.test(text)) > 0.7;
  if (texts.length === 2 && isLabelled) return shareOf(others.flat(), isDataValue) > 0.9;
  if (figures > 0 || (hasHeader && fill > 0.5)) return true;
  if (shareOf(texts.flat(), isBulleted) > 0.5) return false;
  if (texts.filter((column) => !isMarkers(column)).length > 2) return density > 0.7 && alignment > 0.7 && !isLabelled;
  return fullRows > 5 && density > 0.8 && alignment > 0.8 && !lines.some(isProse);
}

/** Whether text that falls into rows and columns is a table, and not a list, a chart, a form or columns of prose. */
export function isTable(grid: CellGrid, isLattice: boolean): boolean {
  const found = statsOf(grid);
  const { texts, lines, fullRows, density, fill } = found;
  if (texts.length < 2 || fullRows < 2 || isChart(grid, found)) return false;
  if (isLattice && grid.bands > 2) return fill > 0.5 || (density > 0.25 && fullRows >= grid.cells.length / 2);
  if (lines.every(isProse)) return false;
  if (!isLattice) return isUnruledTable(grid, found);
  return density > 0.5 && (grid.bands > 1 || (fullRows > 3 && found.alignment > 0.6));
}
