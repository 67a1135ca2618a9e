import { type Run, runToWords } from '../page.ts';
import { isDatum, isFigure } from './cell-text.ts';
import { type Column, columnsUnder } from './columns.ts';
import { middleOf, pairsOf, type Ruling, splitWhere } from './geometry.ts';
import { type Level, type Phrase, type TextLine, toPhrase } from './phrases.ts';

/** A phrase with the columns that it covers. */
export interface Entry extends Phrase {
  first: number;
  last: number;
}
export type EntryLine = Level<Entry>;

export const hasData = ({ items }: EntryLine): boolean => items.some(({ first, text }) => first > 0 && isDatum(text));

/** Cells that nearly touch were read as one phrase; they part at a wide space, or before a figure, in a gutter. */
function splitAtGutters(phrase: Phrase, columns: Column[]): Phrase[] {
  const [first, last] = columnsUnder(phrase, columns);
  if (first === last) return [phrase];
  const gutters = pairsOf(columns.slice(first, last + 1));
  const isCut = (before: Run, after: Run): boolean => {
    const slack = after.size / 3;
    const isWide = after.left - before.right > 0.55 * after.size && !before.monospace;
    return gutters.some(
      ([a, b]) =>
        before.right < b.left + slack &&
        after.left > a.right - slack &&
        (isWide || (isFigure(after.text) && Math.abs(after.right - b.right) < slack)),
    );
  };
  const groups = splitWhere(phrase.runs.flatMap(runToWords), isCut);
  return groups.length === 1 ? [phrase] : groups.map((words) => toPhrase(words));
}

/** Where a wall stops short of a line, the cell reaches on to the next wall. */
function reachWalls(entry: Entry, line: Entry[], columns: Column[], ruling: Ruling): void {
  const y = middleOf(entry);
  const standing = ruling.down.filter(({ top, bottom }) => top < y && bottom > y);
  const isOpen = (column: number): boolean => {
    const wall = columns[column]?.wall;
    return wall !== undefined && !standing.some(({ left }) => Math.abs(left - wall) < 5);
  };
  const isFree = (column: number): boolean => !line.some(({ first, last }) => first <= column && column <= last);
  if (standing.length === 0) return;
  while (isOpen(entry.first) && isFree(entry.first - 1)) entry.first -= 1;
  while (isOpen(entry.last + 1) && isFree(entry.last + 1)) entry.last += 1;
}

export function placeLine(line: TextLine, columns: Column[], ruling: Ruling): EntryLine {
  const items = line.items
    .flatMap((phrase) => splitAtGutters(phrase, columns))
    .map((phrase) => {
      const [first, last] = columnsUnder(phrase, columns);
      return { ...phrase, first, last };
    });
  for (const entry of items) if (!isDatum(entry.text)) reachWalls(entry, items, columns, ruling);
  return { ...line, items };
}
