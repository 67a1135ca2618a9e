import { markerOf, startsLowerCase } from '../layout/wording.ts';
import { isDatum, isFigure, isSignatureLine, wordCount } from './cell-text.ts';
import type { Entry } from './cells.ts';
import { centreOf, pairsOf, shareOf } from './geometry.ts';
import type { Grid } from './grid.ts';

type Cell = Entry[];

const textOf = (cell: Cell): string => cell.map(({ text }) => text).join(' ');
const filledIn = (cells: (Cell | undefined)[]): Cell[] => cells.filter((cell): cell is Cell => !!cell?.length);
const numberOf = (cell: Cell): number =>
  Number(
    textOf(cell)
      .replace(/[,%$€£ ]/g, '')
      .replace(/[–−]/, '-'),
  );

/** The share of a column's lines that keep to its commonest left edge, right edge or centre. */
function alignmentOf(column: Cell[]): number {
  const entries = column.flat().filter(({ first, last }) => first === last);
  const edges = [(entry: Entry) => entry.left, (entry: Entry) => entry.right, centreOf];
  const sample = entries.slice(-40);
  const shares = edges.flatMap((edge) =>
    sample.map((anchor) => shareOf(sample, (entry) => Math.abs(edge(entry) - edge(anchor)) < 0.6 * entry.size)),
  );
  return Math.max(0, ...shares);
}

/** Numbers that fall in equal steps are the scale of a chart. */
function isAxis(column: Cell[]): boolean {
  const numbers = column.flat().map((entry) => numberOf([entry]));
  const steps = pairsOf(numbers).map(([a, b]) => Math.round((a - b) * 1e4));
  const commonest = Math.max(
    0,
    ...steps.map((step) => (step > 0 ? steps.filter((other) => other === step).length : 0)),
  );
  return (
    commonest >= 3 &&
    commonest >= 0.5 * steps.length &&
    !numbers.some((number) => number > 1900 && number < 2100 && number % 50 !== 0)
  );
}

/** Titles, then page numbers that never go back. */
function isContents(columns: Cell[][]): boolean {
  const pages = (columns.at(-1) ?? []).map(numberOf).filter(Number.isInteger);
  const isTitles = columns
    .slice(0, -1)
    .every((column, index) => index === 0 || shareOf(column, (cell) => isFigure(textOf(cell))) < 0.5);
  return (
    columns.length <= 3 &&
    isTitles &&
    pages.length >= Math.max(4, 0.7 * (columns.at(-1)?.length ?? 0)) &&
    pages.every((page) => page < 1000) &&
    shareOf(pairsOf(pages), ([a, b]) => b >= a) > 0.9
  );
}

const isProse = (column: Cell[]): boolean =>
  shareOf(column.flat(), ({ text }) => wordCount(text) > 4) > 0.55 &&
  shareOf(column.flat(), ({ text }) => startsLowerCase(text)) > 0.3;

const isMarkers = (column: Cell[]): boolean =>
  shareOf(column, (cell) => {
    const text = textOf(cell).replace(/^(?:section|article) /i, '');
    return text.length < 2 || markerOf(text) === text || markerOf(`${text}.`) === `${text}.`;
  }) > 0.7;

/** Whether text that falls into rows and columns is a table, and not a list, a chart, a form or columns of prose. */
export function isTable({ cells, columns: extents, bands }: Grid, isLattice: boolean): boolean {
  const columns = extents
    .map((_, index) => filledIn(cells.map((row) => row[index])))
    .filter((column) => column.length > 0);
  const fullRows = cells.filter((row) => filledIn(row).length > 1);
  if (columns.length < 2 || fullRows.length < 2) return false;
  const density = shareOf(fullRows.flat(), (cell) => cell.length > 0);
  const overall = shareOf(cells.flat(), (cell) => cell.length > 0);
  if (overall < 0.75 && (isAxis(columns[0] ?? []) || isAxis(columns.at(-1) ?? []))) return false;
  if (columns.every(isAxis)) return false;
  const alignment = columns.slice(1).reduce((sum, column) => sum + alignmentOf(column), 0) / (columns.length - 1);
  if (isLattice && bands > 2) return overall > 0.5 || (density > 0.25 && fullRows.length >= cells.length / 2);
  if (columns.every(isProse)) return false;
  if (isLattice) return density > 0.5 && (bands > 1 || alignment > 0.6);

  if (cells.flat(2).filter(({ text }) => isSignatureLine(text)).length > 1 || isContents(columns)) return false;
  if (density < 0.45 || alignment < 0.55) return false;
  const figures = columns
    .slice(1)
    .filter((column) => column.filter((cell) => isDatum(textOf(cell))).length >= Math.max(1, column.length / 2));
  const isLabelled = shareOf(columns[0] ?? [], (cell) => textOf(cell).endsWith(':')) > 0.5;
  if (fullRows.length === 2)
    return columns.length > 2 && !isLabelled && density > 0.85 && (figures.length > 1 || bands > 1);
  if (columns.length === 2 && (isLabelled || (isMarkers(columns[0] ?? []) && figures.length === 0 && bands < 2)))
    return false;
  if (figures.length > 0 || bands > 1) return true;
  const wordy = columns.filter((column) => !isMarkers(column));
  if (wordy.length > 2) return density > 0.7 && alignment > 0.7 && !isLabelled;
  return fullRows.length > 5 && !columns.some(isProse) && alignment > 0.8;
}
