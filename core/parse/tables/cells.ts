import { isDataValue } from './cell-text.ts';
import { columnsUnder, type TableColumn } from './columns.ts';
import { pairsOf } from './geometry.ts';
import { isBoldPhrase, type LineOf, type Phrase, type PhraseLine } from './phrases.ts';
import { type Ruling, verticalsAt } from './ruling.ts';
import { splitAtGutters } from './tight-cells.ts';

/** Vertical rules closer than this, in points, are one. */
const SAME_RULE = 5;
const MIN_HEADING_GAP_EM = 2;

/** A phrase with the columns that it covers. */
export interface PlacedPhrase extends Phrase {
  first: number;
  last: number;
}
export type PlacedLine = LineOf<PlacedPhrase>;

/** Where a vertical rule stops short of a line, the cell reaches on to the next one. */
function spanToVerticals(entry: PlacedPhrase, line: PlacedPhrase[], columns: TableColumn[], ruling: Ruling): void {
  const standing = verticalsAt(ruling.down, entry);
  const isOpen = (column: number): boolean => {
    const ruleX = columns[column]?.ruleX;
    return ruleX !== undefined && !standing.some(({ left }) => Math.abs(left - ruleX) < SAME_RULE);
  };
  const isFree = (column: number): boolean => !line.some(({ first, last }) => first <= column && column <= last);
  if (standing.length === 0) return;
  while (isOpen(entry.first) && isFree(entry.first - 1)) entry.first -= 1;
  while (isOpen(entry.last + 1) && isFree(entry.last + 1)) entry.last += 1;
}

export function placeLine(line: PhraseLine, columns: TableColumn[], ruling: Ruling): PlacedLine {
  const items = line.items
    .flatMap((phrase) => splitAtGutters(phrase, columns))
    .map((phrase) => {
      const [first, last] = columnsUnder(phrase, columns);
      return { ...phrase, first, last };
    });
  // A wide heading may reach back over the column before, which has one of its own.
  for (const [before, entry] of pairsOf(items)) {
    const areHeadings =
      isBoldPhrase(before) && isBoldPhrase(entry) && entry.left - before.right > MIN_HEADING_GAP_EM * entry.size;
    if (areHeadings && entry.first === before.last && entry.last > entry.first) entry.first += 1;
  }
  for (const entry of items) if (!isDataValue(entry.text)) spanToVerticals(entry, items, columns, ruling);
  return { ...line, items };
}
