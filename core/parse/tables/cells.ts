import { isDatum } from './cell-text.ts';
import { type Column, columnsUnder } from './columns.ts';
import type { Level, Phrase, TextLine } from './phrases.ts';
import { type Ruling, wallsAt } from './ruling.ts';
import { splitAtGutters } from './tight-cells.ts';

/** A phrase with the columns that it covers. */
export interface Entry extends Phrase {
  first: number;
  last: number;
}
export type EntryLine = Level<Entry>;

/** Where a wall stops short of a line, the cell reaches on to the next wall. */
function reachWalls(entry: Entry, line: Entry[], columns: Column[], ruling: Ruling): void {
  const standing = wallsAt(ruling.down, entry);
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
