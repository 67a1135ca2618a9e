import { holdsCentre, middleOf, overlapOf, type Rect, union } from '../../document/geometry.ts';
import type { Rule, Run } from '../page.ts';
import { isCaption, isDataValue, wordCount } from './cell-text.ts';
import { findColumns, type TableColumn } from './columns.ts';
import { splitWhere } from './geometry.ts';
import { type CellGrid, linesToGrid } from './grid.ts';
import { growDown, growUp } from './grow-region.ts';
import { isTable } from './is-table.ts';
import { groupByLine, type Phrase, type PhraseLine } from './phrases.ts';
import { hasData, TableRegion } from './region.ts';
import { type Ruling, rulesBetween, verticalsAt } from './ruling.ts';

export interface PageTable {
  box: Rect;
  /** Row, then column, then the cell's runs. A spanning cell's text stands in its first cell. */
  rows: Run[][][];
  columns: TableColumn[];
  phrases: Phrase[];
}

export function gridToTable({ cells, columns }: CellGrid, lines: PhraseLine[]): PageTable {
  const phrases = lines.flatMap(({ items }) => items);
  const rows = cells.map((row) => row.map((cell) => cell.flatMap(({ runs }) => runs)));
  return { box: union(phrases), rows, columns, phrases };
}

/** Rules further than this from a table's text are not its own. */
const RULE_MARGIN = 20;

function readTable(lines: PhraseLine[], { across, down }: Ruling, isLattice: boolean): PageTable | undefined {
  if (lines.length < 2) return undefined;
  const box = union(lines.flatMap(({ items }) => items));
  const isNear = (rule: Rule): boolean =>
    overlapOf(rule, box) > -RULE_MARGIN && rule.bottom > box.top - RULE_MARGIN && rule.top < box.bottom + RULE_MARGIN;
  const grid = linesToGrid(lines, { across: across.filter(isNear), down: down.filter(isNear) }, isLattice);
  return isTable(grid, isLattice) ? gridToTable(grid, lines) : undefined;
}

/** Captions and notes, with the lines that they wrap onto. */
function findCaptions(lines: PhraseLine[], ruling: Ruling): Set<PhraseLine> {
  const wraps = (above: PhraseLine, below: PhraseLine): boolean =>
    below.items.length === 1 &&
    below.top - above.bottom < 0.5 * below.size &&
    rulesBetween(ruling, above, below).length === 0;
  const paragraphs = splitWhere(lines, (above, below) => !wraps(above, below));
  const isCaptionLine = ({ items }: PhraseLine): boolean => items.length < 3 && isCaption(items[0]?.text ?? '');
  return new Set(
    paragraphs.flatMap((paragraph) =>
      paragraph.some(isCaptionLine) ? paragraph.slice(paragraph.findIndex(isCaptionLine)) : [],
    ),
  );
}

function grow(region: TableRegion, lines: PhraseLine[], isBlocked: (line: PhraseLine) => boolean): void {
  const { top, bottom } = union(region.lines);
  const before = lines.filter((line) => middleOf(line) < top + 1 && !region.lines.includes(line));
  const after = lines.filter((line) => middleOf(line) > bottom - 1 && !region.lines.includes(line));
  const end = after.findIndex(isBlocked);
  growDown(region, end < 0 ? after : after.slice(0, end));
  growUp(region, before.slice(before.findLastIndex(isBlocked) + 1));
}

/** A frame often takes in the table's title and its notes. */
function withoutCaptions(lines: PhraseLine[], ruling: Ruling): PhraseLine[] {
  const box = union(lines);
  const isUndivided = (line: PhraseLine): boolean =>
    line.items.length <= 2 &&
    !hasData(line) &&
    !verticalsAt(ruling.down, line).some(({ left }) => left > box.left && left < box.right);
  const parts = splitWhere(lines, (a, b) => isUndivided(a) !== isUndivided(b));
  const isCaptionPart = (part: PhraseLine[] = []): boolean =>
    part.every(isUndivided) &&
    part.some(({ items: [first] }) => first && (isCaption(first.text) || wordCount(first.text) > 12));
  return parts.slice(isCaptionPart(parts[0]) ? 1 : 0, isCaptionPart(parts.at(-1)) ? -1 : undefined).flat();
}

/** The table within a lattice. Where those hold only its headings or only its body, the rest is taken in. */
export function readLattice(box: Rect, phrases: Phrase[], lattices: Rect[], ruling: Ruling): PageTable | undefined {
  const lines = withoutCaptions(groupByLine(phrases.filter((phrase) => holdsCentre(box, phrase))), ruling);
  const [first] = lines;
  if (!first) return undefined;
  const ruled = readTable(lines, ruling, true);
  const holdsPairs = lines.some(({ items }) => items.filter(({ text }) => /: \S/.test(text)).length > 1);
  if (ruled && holdsPairs) return ruled;
  const mayLackBody =
    !ruled || (ruled.rows.length < 5 && !lines.slice(1).some((line) => hasData(line) && line.left < box.left + 20));
  const mayLackHeader =
    ruled !== undefined && first.items.slice(1).every(({ text }) => isDataValue(text)) && hasData(first);
  if (!mayLackBody && !mayLackHeader) return ruled;

  const isOnOpenSide = (phrase: Phrase): boolean =>
    mayLackBody ? middleOf(phrase) > box.bottom : middleOf(phrase) < box.top;
  const outside = groupByLine(phrases.filter((phrase) => isOnOpenSide(phrase) && overlapOf(phrase, box) > 0));
  const captions = findCaptions(outside, ruling);
  const region = new TableRegion(lines, findColumns(lines, ruling), ruling);
  grow(region, outside, (line) => captions.has(line) || lattices.some((other) => holdsCentre(other, line)));
  return (region.lines.length > lines.length + (mayLackBody ? 2 : 0) && readTable(region.lines, ruling, true)) || ruled;
}

/** Lines that may start a table, the likeliest first: those with the most phrases, a figure counting twice. */
function seedsOf(lines: PhraseLine[]): PhraseLine[] {
  const score = ({ items }: PhraseLine): number => items.length + items.filter(({ text }) => isDataValue(text)).length;
  return lines.filter(({ items }) => items.length > 1).sort((a, b) => score(b) - score(a));
}

/** The tables that white space shows among one text column's phrases. None reaches past one of the `taken` boxes. */
export function readUnruledTables(phrases: Phrase[], taken: Rect[], ruling: Ruling): PageTable[] {
  const lines = groupByLine(phrases);
  const closed = findCaptions(lines, ruling);
  const tried = new Set(closed);
  const found: PageTable[] = [];
  for (const seed of seedsOf(lines)) {
    if (tried.has(seed)) continue;
    const isBeyond = (line: PhraseLine, box: Rect): boolean =>
      overlapOf(box, seed) > 0 &&
      box.top > Math.min(line.top, seed.top) &&
      box.bottom < Math.max(line.bottom, seed.bottom);
    const region = new TableRegion([seed], seed.items, ruling);
    grow(region, lines, (line) => closed.has(line) || taken.some((box) => isBeyond(line, box)));
    const table = readTable(region.lines, ruling, false);
    for (const line of region.lines) tried.add(line);
    if (!table) continue;
    for (const line of region.lines) closed.add(line);
    found.push(table);
  }
  return found;
}
