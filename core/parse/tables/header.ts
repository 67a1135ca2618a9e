import { centreOf, overlapOf } from '../../document/geometry.ts';
import { isDataValue } from './cell-text.ts';
import type { PlacedLine, PlacedPhrase } from './cells.ts';
import { columnsUnder, type TableColumn } from './columns.ts';
import { areAligned } from './geometry.ts';
import { isBold } from './phrases.ts';
import { type Ruling, rulesBetween } from './ruling.ts';

/** Lines nearer than the first are one heading; further than the second, the upper is a level of its own. */
const [MAX_WRAP_GAP_EM, MIN_LEVEL_GAP_EM] = [0.5, 0.6];
/** How far a heading's centre may be from that of the columns it spans. */
const MAX_CENTRE_OFFSET_EM = 3;
const MAX_HEADER_LINES = 10;

const hasLabel = ({ items }: PlacedLine): boolean => items[0]?.first === 0;
const hasData = ({ items }: PlacedLine): boolean => items.some(({ first, text }) => first > 0 && isDataValue(text));

/** Without a rule under them, the headings are the lines above the first labelled figures, or else the bold ones. */
export function countHeaderLines(lines: PlacedLine[]): number {
  const firstData = lines.findIndex((line, index) => {
    const previous = lines[index - 1];
    return hasData(line) && (hasLabel(line) || (previous?.items.length === 1 && hasLabel(previous)));
  });
  const isNumeric = firstData >= 0 && lines.filter(hasData).length * 3 >= lines.length - firstData;
  const end = isNumeric ? firstData : lines.findIndex((line) => !isBold(line));
  const above = lines.slice(0, end > MAX_HEADER_LINES ? 0 : Math.max(0, end));
  const widest = Math.max(...above.map(({ items }) => items.length));
  let count = widest > 1 || !above.some(hasLabel) ? above.findLastIndex(({ items }) => items.length === widest) + 1 : 0;
  for (const line of above.slice(count)) {
    const isWrapped = line.top - (above[count - 1]?.bottom ?? 0) < MAX_WRAP_GAP_EM * line.size;
    if (!isWrapped || line.items.every(({ first }) => first === 0)) break;
    count += 1;
  }
  return count;
}

/** A heading over several columns shows its reach by the rule under it. */
function spanByRule(
  entry: PlacedPhrase,
  line: PlacedLine,
  next: PlacedLine,
  columns: TableColumn[],
  ruling: Ruling,
): boolean {
  const rule = rulesBetween(ruling, line, next).find((other) => overlapOf(other, entry) > 0);
  if (!rule || line.items.some((other) => other !== entry && overlapOf(rule, other) > 0)) return false;
  const [first, last] = columnsUnder({ left: rule.left + entry.size / 2, right: rule.right - entry.size / 2 }, columns);
  if (first === 0 && entry.first > 0) return false;
  [entry.first, entry.last] = [Math.min(first, entry.first), Math.max(last, entry.last)];
  return true;
}

/** Without a rule, it takes the stretch of free columns on which it is best centred, the wider the better. */
function spanByCentre(entry: PlacedPhrase, line: PlacedLine, columns: TableColumn[]): void {
  const index = line.items.indexOf(entry);
  const [before, after] = [line.items[index - 1], line.items[index + 1]];
  const from = Math.max(Math.min(1, entry.first), (before?.last ?? -1) + 1);
  const reach = after ? (centreOf(entry) + centreOf(after)) / 2 : Infinity;
  let best = { first: entry.first, last: entry.last, cost: Infinity };
  for (let first = from; first <= entry.first; first++) {
    for (let last = Math.max(entry.last, first + 1); last < (after?.first ?? columns.length); last++) {
      const [left, right] = [columns[first] as TableColumn, columns[last] as TableColumn];
      const offset = Math.abs((left.left + right.right) / 2 - centreOf(entry)) / entry.size;
      const cost = offset - (last - first);
      if (offset < MAX_CENTRE_OFFSET_EM && centreOf(right) < reach + entry.size && cost < best.cost)
        best = { first, last, cost };
    }
  }
  [entry.first, entry.last] = [best.first, best.last];
}

/** Signs that words head the headings under them: they do not line up, stand clear, or head a group that repeats. */
function looksSpanning(entry: PlacedPhrase, line: PlacedLine, lower: PlacedLine[]): boolean {
  const under = (upper: PlacedPhrase): PlacedPhrase | undefined =>
    lower.flatMap(({ items }) => items).find((other) => overlapOf(other, upper) > 0);
  const [below, next] = [under(entry), lower[0] as PlacedLine];
  if (entry.first === 0 || lower.every(({ items }) => items.length < 2)) return false;
  if (entry.last > entry.first) return true;
  if (!below) return lower.some(({ items }) => items.some(({ first }) => first === entry.first));
  const isSparse = 2 * line.items.length <= Math.max(...lower.map(({ items }) => items.length));
  const repeats = line.items.some((other) => other.text !== entry.text && under(other)?.text === below.text);
  return (
    !areAligned(entry, below, entry.size) ||
    (isSparse && (repeats || next.top - line.bottom > MIN_LEVEL_GAP_EM * line.size))
  );
}

function continuesHeading(upper: PlacedPhrase, entry: PlacedPhrase, ruling: Ruling): boolean {
  if (rulesBetween(ruling, upper, entry).some((rule) => overlapOf(rule, entry) > 0 && rule.top > upper.bottom))
    return false;
  return upper.last === upper.first || (upper.first === entry.first && upper.last === entry.last);
}

/** Joins the lines of each column's heading, and puts those that span columns in rows above. */
export function headerToRows(lines: PlacedLine[], columns: TableColumn[], ruling: Ruling): PlacedPhrase[][] {
  const hasVertical = columns.some(({ ruleX }) => ruleX !== undefined);
  const headings: { entries: PlacedPhrase[]; level: number }[] = [];
  for (const [index, line] of lines.entries()) {
    const lower = lines.slice(index + 1);
    for (const entry of line.items) {
      const isSettled = hasVertical || !lower[0] || spanByRule(entry, line, lower[0], columns, ruling);
      if (!isSettled && looksSpanning(entry, line, lower)) spanByCentre(entry, line, columns);
      const above = headings.findLast(
        ({ entries: [top] }) => top && top.first <= entry.last && top.last >= entry.first,
      );
      if (above && continuesHeading(above.entries.at(-1) as PlacedPhrase, entry, ruling)) above.entries.push(entry);
      else headings.push({ entries: [entry], level: above ? above.level + 1 : 0 });
    }
  }
  const rows: PlacedPhrase[][] = [];
  for (const { entries, level } of headings) {
    const first = entries[0]?.first ?? 0;
    rows[level] = [...(rows[level] ?? []), ...entries.map((entry) => ({ ...entry, first }))];
  }
  return rows;
}
