import { widthOf } from '../../document/geometry.ts';
import { markerOf } from '../layout/wording.ts';
import { isFigure } from './cell-text.ts';
import { pairsOf, shareOf } from './geometry.ts';
import type { Phrase } from './phrases.ts';

/** Shares of a column's cells. */
const [HALF, MOST, NEARLY_ALL] = [0.5, 0.7, 0.9];
/** Shares of the lines of prose: those longer than PROSE_LINE_EM, and those that start in mid-sentence. */
const [MIN_LONG_LINES, MIN_CONTINUING_LINES] = [0.55, 0.35];
const PROSE_LINE_EM = 11;

const toNumber = (text: string): number => Number(text.replace(/[,%$€£ ]/g, '').replace(/[–−]/, '-') || Number.NaN);

function hasEvenSteps(numbers: number[], fewest: number): boolean {
  const steps = pairsOf(numbers).map(([a, b]) => Math.round((b - a) * 1e4));
  const commonest = Math.max(
    0,
    ...steps.slice(0, 20).map((step) => (step > 0 ? steps.filter((other) => other === step).length : 0)),
  );
  return commonest >= fewest && commonest >= HALF * steps.length;
}

/** Numbers that fall in equal steps, and are not years, are the scale up the side of a chart. */
export function isVerticalAxis(lines: string[]): boolean {
  const numbers = lines.map(toNumber).reverse();
  return hasEvenSteps(numbers, 3) && !numbers.some((number) => number > 1900 && number < 2100 && number % 50 !== 0);
}

export function isHorizontalAxis(row: string[]): boolean {
  const numbers = row.flatMap((text) => text.split(' ')).map(toNumber);
  return numbers.includes(0) && hasEvenSteps(numbers, 4);
}

export const isMarkers = (cells: string[]): boolean =>
  shareOf(cells, (cell) => {
    const text = cell.replace(/^(?:section|article) /i, '');
    return text.length < 2 || markerOf(text) === text || markerOf(`${text}.`) === `${text}.`;
  }) > MOST;

/** Titles, then page numbers that never go back. */
export function isContents(columns: string[][]): boolean {
  const [first = [], last = []] = [columns[0], columns.at(-1)];
  const pages = last.filter((text) => /^\d{1,3}$/.test(text)).map(Number);
  const areNumbered = shareOf(first, (text) => /^(?:section |article )?\d+\./i.test(text)) > MOST;
  return (
    pages.length >= Math.max(areNumbered ? 2 : 5, MOST * last.length) &&
    shareOf(pairsOf(pages), ([a, b]) => b >= a) > NEARLY_ALL &&
    columns.slice(1, -1).every((column) => shareOf(column, isFigure) < HALF) &&
    columns.slice(0, -1).some((column) => shareOf(column, isFigure) < HALF)
  );
}

/** Long lines, many of which start in mid-sentence (in a script without capitals, any may). */
export const isProse = (lines: Phrase[]): boolean =>
  shareOf(lines, (line) => widthOf(line) > PROSE_LINE_EM * line.size) > MIN_LONG_LINES &&
  shareOf(lines, ({ text }) => !/^[\p{Lu}\d]/u.test(text)) > MIN_CONTINUING_LINES;

export const isBulleted = (text: string): boolean => /^[•◦▪■●○·\uE000-\uF8FF]./.test(text);
