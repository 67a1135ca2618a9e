import { centreOf, holdsCentre, middleOf, overlapOf, type Rect, union } from '../../document/geometry.ts';
import type { Rule } from '../page.ts';
import { coverageOf, pairsOf, shareOf, splitWhere, transpose } from './geometry.ts';
import { groupByLine, type Phrase } from './phrases.ts';
import type { Ruling } from './ruling.ts';
import type { PageTable } from './table.ts';

/** Rules closer than this, in points, have no cell between them. */
const MIN_CELL_SIZE = 7;
/** Each line of a regular grid is drawn along this share of it. */
const MIN_LINE_COVERAGE = 0.5;
/** Boxed paragraphs are stacked too, so a table of one column needs this many rows, of at most so many lines. */
const MIN_ONE_COLUMN_ROWS = 3;
const MAX_ONE_COLUMN_LINES = 3;
/** The share of the first column's cells that must hold text, where no headings are printed. */
const MIN_LABELLED_SHARE = 0.75;

/** Where a grid's horizontal lines are, with its top and bottom. Undefined if any is mostly missing. */
function gridLines(rules: Rule[], box: Rect): number[] | undefined {
  const inner = rules.filter(
    (rule) => rule.top > box.top + MIN_CELL_SIZE && rule.top < box.bottom - MIN_CELL_SIZE && overlapOf(rule, box) > 0,
  );
  const lines = splitWhere(inner, (a, b) => b.top - a.top > MIN_CELL_SIZE);
  if (lines.some((line) => coverageOf(line, box) < MIN_LINE_COVERAGE)) return undefined;
  return [box.top, ...lines.map((line) => middleOf(union(line))), box.bottom];
}

/** Text in a chart's grid is scattered. A table has headings along its top, or labels down its side. */
function isLabelled(cells: Phrase[][][]): boolean {
  const [headings = []] = cells;
  const isFilled = (cell: Phrase[] = []): boolean => cell.length > 0;
  if (headings.length === 1) {
    const isShortText = (cell: Phrase[]): boolean =>
      isFilled(cell) && cell.length <= MAX_ONE_COLUMN_LINES && groupByLine(cell).length === cell.length;
    return cells.length >= MIN_ONE_COLUMN_ROWS && cells.flat().every(isShortText);
  }
  const hasHeadings = headings.slice(1).every(isFilled) && headings.filter(isFilled).length > 1;
  const labels = cells.map(([label]) => label);
  return cells.length > 1 && (hasHeadings || shareOf(labels, isFilled) >= MIN_LABELLED_SHARE);
}

/** A regular grid, cell by cell as it is drawn. It may have one column, or be mostly blank and meant to be filled in. */
export function readDrawnGrid(box: Rect, pagePhrases: Phrase[], { across, down }: Ruling): PageTable | undefined {
  const phrases = groupByLine(pagePhrases.filter((phrase) => holdsCentre(box, phrase))).flatMap(({ items }) => items);
  // One character to a box is a field of a form.
  if (!phrases.some(({ text }) => text.length > 1)) return undefined;
  const [ys, xs] = [gridLines(across, box), gridLines(down.map(transpose), transpose(box))];
  if (!ys || !xs) return undefined;
  const columns = pairsOf(xs).map(([left, right]) => ({ left, right }));
  const cells = pairsOf(ys).map(([top, bottom]) => {
    const row = phrases.filter((phrase) => middleOf(phrase) >= top && middleOf(phrase) < bottom);
    return columns.map(({ left, right }) => row.filter((each) => centreOf(each) >= left && centreOf(each) < right));
  });
  if (!isLabelled(cells)) return undefined;
  const rows = cells.map((row) => row.map((cell) => cell.flatMap(({ runs }) => runs)));
  return { box, columns, phrases: cells.flat(2), rows };
}
