import { centreOf, type Extent, overlapOf, union, widthOf } from '../../document/geometry.ts';
import { type Run, runToWords } from '../page.ts';
import { isAmount, isFigure } from './cell-text.ts';
import { columnsUnder } from './columns.ts';
import { splitWhere } from './geometry.ts';
import { groupByLine, type Phrase, type PhraseLine, SAME_START } from './phrases.ts';
import { hasData } from './region.ts';
import type { PageTable } from './table.ts';
import { wordsOf } from './tight-cells.ts';

// Items that each have a small table of their own under them, in other columns:
//
//   Line  Product      Days   Qty   Amount      headings
//   1     Early news   M-F      2   180.00      item
//      From    To      Rate                     its own headings
//      03/23   03/29   90.00                    and rows

const MIN_ITEM_PHRASES = 5;
const MIN_HEADINGS = 3;
/** The lines from an item to its own headings, and from the table's headings to its first item. */
const MAX_LINES_TO_SUBHEADINGS = 3;
const MAX_LINES_TO_FIRST_ITEM = 8;
/** Items end within this distance of each other, and the lines under them end further left. */
const RIGHT_EDGE_EM = 1;
const MAX_LINE_GAP_EM = 1.5;
const MAX_HEADING_GAP_EM = 0.4;
/** A column with no heading is part of the one before, if it is this near. */
const MAX_WORD_GAP_EM = 1.2;
/** Runs that are closer than this are parts of one word. */
const MIN_WORD_GAP_EM = 0.15;

const gapEm = (above: PhraseLine, below: PhraseLine): number => (below.top - above.bottom) / below.size;
const isHeadings = (line: PhraseLine): boolean => line.items.length >= MIN_HEADINGS && !hasData(line);
const isItem = ({ items }: PhraseLine): boolean =>
  items.length >= MIN_ITEM_PHRASES && isAmount(items.at(-1)?.text ?? '');
const endsWith = (line: PhraseLine, item: PhraseLine): boolean =>
  Math.abs(line.right - item.right) < RIGHT_EDGE_EM * item.size;
const endsBefore = (line: PhraseLine, item: PhraseLine): boolean => line.right < item.right && !endsWith(line, item);

function hasOwnTable(lines: PhraseLine[], index: number): boolean {
  const [item, ...under] = lines.slice(index, index + MAX_LINES_TO_SUBHEADINGS + 2);
  if (!item || !isItem(item)) return false;
  const at = under.findIndex(isHeadings);
  const row = under[at + 1];
  // Its rows may be on the next page.
  if (at < 0 || (row && !hasData(row))) return false;
  return under
    .slice(0, at + 2)
    .every((line, i) => endsBefore(line, item) && gapEm(under[i - 1] ?? item, line) < MAX_LINE_GAP_EM);
}

/** Where the items' words stand, divided at each gap that all of them share and that has a heading after it. */
function findItemColumns(items: PhraseLine[], headings: Run[], size: number): Extent[] {
  const stacks: Extent[] = [];
  const runs = items.flatMap((line) => line.items.flatMap((phrase) => phrase.runs));
  const words = runs
    .flatMap((run) => splitWhere(runToWords(run), (a, b) => isFigure(a.text) && isFigure(b.text)).map(union))
    .sort((a, b) => a.left - b.left);
  // Cells may touch. A run that starts just where a heading does opens a column all the same.
  const edges = runs
    .map(({ left }) => left)
    .filter((x) => headings.some(({ left }) => Math.abs(left - x) < SAME_START));
  for (const { left, right } of words) {
    const last = stacks.at(-1);
    const touches = last !== undefined && left > last.right - MIN_WORD_GAP_EM * size && edges.includes(left);
    if (last && !touches && left < last.right + MIN_WORD_GAP_EM * size) last.right = Math.max(last.right, right);
    else stacks.push({ left, right });
  }
  const unused = headings.filter((word) => !stacks.some((stack) => overlapOf(stack, word) > -size));
  const isHeaded = (stack: Extent, before: Extent): boolean =>
    headings.some((word) => overlapOf(word, stack) > Math.max(-size, overlapOf(word, before)));
  const groups = splitWhere(stacks, (a, b) => b.left - a.right > MAX_WORD_GAP_EM * size || isHeaded(b, a));
  const columns = groups.map((group) => ({ left: group[0]?.left ?? 0, right: group.at(-1)?.right ?? 0 }));
  for (const { left, right } of unused) {
    if (!columns.some((column) => overlapOf(column, { left, right }) > 0)) columns.push({ left, right });
  }
  return columns.sort((a, b) => a.left - b.left);
}

function toTable(header: PhraseLine[], body: PhraseLine[], first: PhraseLine): PageTable {
  const wordsIn = (lines: PhraseLine[]): Run[] => lines.flatMap(({ items }) => items.flatMap(wordsOf));
  const isRow = (line: PhraseLine): boolean => !endsBefore(line, first);
  const columns = findItemColumns(body.filter(isRow).filter(isItem), wordsIn(header), first.size);
  const widths = columns.map(widthOf);
  const widest = widths.indexOf(Math.max(...widths));
  const toRow = (words: Run[], columnOf: (word: Run) => number): Run[][] =>
    columns.map((_, column) => words.filter((word) => columnOf(word) === column));
  const nearest = (word: Run): number => columnsUnder({ left: centreOf(word), right: centreOf(word) }, columns)[0];
  const groups = splitWhere(body, (a, b) => isRow(a) || isRow(b));
  const rows = groups.map((lines) => toRow(wordsIn(lines), lines.some(isRow) ? nearest : () => widest));
  const phrases = [...header, ...body].flatMap(({ items }) => items);
  return {
    box: union(phrases),
    columns,
    phrases,
    rows: header.length > 0 ? [toRow(wordsIn(header), nearest), ...rows] : rows,
  };
}

function readFromItem(lines: PhraseLine[], at: number): PageTable | undefined {
  const first = lines[at] as PhraseLine;
  const top = lines.findLastIndex(
    (line, index) => index < at && index >= at - MAX_LINES_TO_FIRST_ITEM && isHeadings(line) && endsWith(line, first),
  );
  const [above, headings] = [lines[top - 1], lines[top]];
  const isWrapped = above && headings && !hasData(above) && gapEm(above, headings) < MAX_HEADING_GAP_EM;
  const end = lines.findIndex((line, index) => index > at && gapEm(lines[index - 1] ?? line, line) > MAX_LINE_GAP_EM);
  const body = lines.slice(headings ? top + 1 : at, end < 0 ? undefined : end);
  // A single such item may be the last row of one table, above another.
  const isOnlyItem = headings !== undefined && !lines.slice(top, at).some(isItem);
  if (!isOnlyItem && body.filter((_, index) => hasOwnTable(body, index)).length < 2) return undefined;
  return toTable(headings ? lines.slice(isWrapped ? top - 1 : top, top + 1) : [], body, first);
}

/** The table of such items, if the page has one. What stands under an item is one cell, in a row of its own. */
export function readNestedItems(phrases: Phrase[]): PageTable | undefined {
  const lines = groupByLine(phrases);
  for (const index of lines.keys()) {
    const table = hasOwnTable(lines, index) ? readFromItem(lines, index) : undefined;
    if (table) return table;
  }
  return undefined;
}
