import { middleOf } from '../../document/geometry.ts';
import { isDataValue } from './cell-text.ts';
import { columnsUnder } from './columns.ts';
import { areAligned, pairsOf } from './geometry.ts';
import { linesToGrid } from './grid.ts';
import { growDown } from './grow-region.ts';
import { groupByLine, type Phrase, type PhraseLine } from './phrases.ts';
import { TableRegion } from './region.ts';
import type { Ruling } from './ruling.ts';
import { gridToTable, type PageTable } from './table.ts';

/** Lines that may stand above a table's continuation: a page's own heading, or "continued". */
const MAX_LINES_ABOVE = 4;

/** Each phrase lines up with a cell of the earlier table in a column of its own, and is a figure where that is one. */
function isRowOf(earlier: PageTable, { items }: PhraseLine): boolean {
  const spans = items.map((phrase) => columnsUnder(phrase, earlier.columns));
  const matches = (phrase: Phrase): boolean =>
    earlier.phrases.some(
      (other) => areAligned(phrase, other, phrase.size) && isDataValue(phrase.text) === isDataValue(other.text),
    );
  return (
    items.length >= Math.max(2, earlier.columns.length / 2) &&
    spans.every(([first, last]) => first === last) &&
    pairsOf(spans).every(([[a], [b]]) => a < b) &&
    items.every(matches)
  );
}

/** Gives a table the columns of the earlier one that are empty on this page. */
function withColumnsOf(earlier: PageTable, table: PageTable): PageTable {
  const places = table.columns.map((column) => columnsUnder(column, earlier.columns));
  const fits =
    table.columns.length < earlier.columns.length &&
    pairsOf(places).every(([[, a], [b]]) => a < b) &&
    groupByLine(table.phrases).some((line) => isRowOf(earlier, line));
  if (!fits) return table;
  const sources = earlier.columns.map((_, column) => places.findIndex(([first]) => first === column));
  return {
    ...table,
    columns: earlier.columns.map((column, index) => table.columns[sources[index] ?? -1] ?? column),

    rows: table.rows.map((row) => sources.map((source) => row[source] ?? [])),
  };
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
  if (!seed) return first && above.length <= MAX_LINES_ABOVE ? [withColumnsOf(earlier, first), ...others] : tables;
  const region = new TableRegion([seed], earlier.columns, ruling);
  growDown(region, above.slice(start + 1));

  return [gridToTable(linesToGrid(region.lines, ruling, false, earlier.columns), region.lines), ...tables];
}
