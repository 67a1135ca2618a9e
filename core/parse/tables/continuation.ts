import { middleOf } from '../../document/geometry.ts';
import { isDataValue } from './cell-text.ts';
import { columnsUnder } from './columns.ts';
import { areAligned, pairsOf, shareOf } from './geometry.ts';
import { linesToGrid } from './grid.ts';
import { growDown } from './grow-region.ts';
import { groupByLine, type Phrase, type PhraseLine } from './phrases.ts';
import { TableRegion } from './region.ts';
import { type Ruling, rulingNear } from './ruling.ts';
import { gridToTable, type PageTable } from './table.ts';

/** Lines that may stand above a table's continuation: a page's own heading, or "continued". */
const MAX_LINES_ABOVE = 4;
/** The share of a table's rows that must fit the earlier table's columns. */
const MIN_MATCHING_SHARE = 0.7;

const hasVerticals = ({ columns }: PageTable): boolean => columns.some(({ ruleX }) => ruleX !== undefined);

/** Each phrase lines up with a cell of the earlier table, in a column of its own, and holds a figure where that does. */
function isRowOf(earlier: PageTable, { items }: PhraseLine): boolean {
  const spans = items.map((phrase) => columnsUnder(phrase, earlier.columns));
  const above = (phrase: Phrase): Phrase[] => earlier.phrases.filter((other) => areAligned(phrase, other, phrase.size));
  const isLike = (phrase: Phrase): boolean =>
    above(phrase).some(({ text }) => isDataValue(text) === isDataValue(phrase.text));
  // Two columns of words are as likely a contract's definitions.
  const isPlausible =
    items.some(({ text }) => isDataValue(text)) ||
    items.every((phrase) => above(phrase).some(({ text }) => text === phrase.text)) ||
    (items.length === earlier.columns.length && (items.length > 2 || hasVerticals(earlier)));
  return (
    isPlausible &&
    // A running footer with its page number is two phrases too, but starts further in.
    (items.length > 2 || spans[0]?.[0] === 0) &&
    items.length >= Math.max(2, earlier.columns.length / 2) &&
    spans.every(([first, last]) => first === last) &&
    pairsOf(spans).every(([[a], [b]]) => a < b) &&
    items.every((phrase) => above(phrase).length > 0) &&
    items.filter(isLike).length >= Math.max(2, items.length - 1)
  );
}

/** Reads a table again in the columns of the earlier one, if it has fewer: some are empty on this page. */
function withColumnsOf(earlier: PageTable, table: PageTable, ruling: Ruling): PageTable {
  const lines = groupByLine(table.phrases);
  const rows = lines.filter(({ items }) => items.length > 1);
  if (table.columns.length >= earlier.columns.length) return table;
  if (shareOf(rows, (line) => isRowOf(earlier, line)) < MIN_MATCHING_SHARE) return table;
  const isLattice = hasVerticals(earlier);
  return gridToTable(linesToGrid(lines, rulingNear(ruling, table.box), isLattice, earlier.columns), lines);
}

/**
 * A page's tables, given the table that ended the page before. Its continuation keeps its columns, and needs no more
 * than one row. `free` are the phrases that are in no table.
 */
export function continueTable(earlier: PageTable, tables: PageTable[], free: Phrase[], ruling: Ruling): PageTable[] {
  const [first, ...others] = tables;
  const above = groupByLine(free.filter((phrase) => !first || middleOf(phrase) < first.box.top));
  const start = above.slice(0, MAX_LINES_ABOVE + 1).findIndex((line) => isRowOf(earlier, line));
  const seed = above[start];
  if (!seed)
    return first && above.length <= MAX_LINES_ABOVE ? [withColumnsOf(earlier, first, ruling), ...others] : tables;
  const region = new TableRegion([seed], earlier.columns, ruling);
  growDown(region, above.slice(start + 1));

  return [gridToTable(linesToGrid(region.lines, ruling, false, earlier.columns), region.lines), ...tables];
}
