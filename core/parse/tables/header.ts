import type { Entry, EntryLine } from './cells.ts';
import { type Column, columnsUnder } from './columns.ts';
import { centreOf, overlapOf, type Ruling, rulesBetween } from './geometry.ts';

interface Heading {
  entries: Entry[];
  level: number;
}

/** A heading over several columns shows its reach by the rule under it. */
function spanByRule(entry: Entry, line: EntryLine, next: EntryLine, columns: Column[], ruling: Ruling): boolean {
  const rule = rulesBetween(ruling, line, next).find((other) => overlapOf(other, entry) > 0);
  if (!rule || line.items.some((other) => other !== entry && overlapOf(rule, other) > 0)) return false;
  const [first, last] = columnsUnder({ left: rule.left + entry.size / 2, right: rule.right - entry.size / 2 }, columns);
  if (first === 0 && entry.first > 0) return false;
  [entry.first, entry.last] = [Math.min(first, entry.first), Math.max(last, entry.last)];
  return true;
}

/** Without a rule, it takes the widest stretch of free columns on which it is centred. */
function spanByCentre(entry: Entry, line: EntryLine, columns: Column[]): void {
  const index = line.items.indexOf(entry);
  const [before, after] = [line.items[index - 1], line.items[index + 1]];
  const from = Math.max(Math.min(1, entry.first), (before?.last ?? -1) + 1);
  const to = after ? after.first - 1 : columns.length - 1;
  let best = { first: entry.first, last: entry.last };
  for (let first = from; first <= entry.first; first++) {
    for (let last = entry.last; last <= to; last++) {
      const [left, right] = [columns[first]?.left ?? 0, columns[last]?.right ?? 0];
      const staysNear = !after || right < (centreOf(entry) + centreOf(after)) / 2 + entry.size;
      const isCentred = Math.abs((left + right) / 2 - centreOf(entry)) < 1.2 * entry.size;
      if (staysNear && isCentred && last - first > best.last - best.first) best = { first, last };
    }
  }
  Object.assign(entry, best);
}

/** Joins the lines of each column's heading, and puts those that span columns in rows above. */
export function headerToRows(lines: EntryLine[], columns: Column[], ruling: Ruling): Entry[][] {
  const headings: Heading[] = [];
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    for (const entry of line.items) {
      if (next && columns.every(({ wall }) => wall === undefined) && !spanByRule(entry, line, next, columns, ruling)) {
        const standsClear = next.top - line.bottom > 0.45 * line.size && next.items.length > line.items.length;
        const isAstride = overlapOf(entry, columns[entry.first] ?? entry) <= 0;
        if (entry.last > entry.first || standsClear || isAstride) spanByCentre(entry, line, columns);
      }
      const above = headings.findLast(
        ({ entries: [top] }) => top && top.first <= entry.last && top.last >= entry.first,
      );
      const upper = above?.entries.at(-1);
      const isSameCell =
        upper &&
        !rulesBetween(ruling, upper, entry).some((rule) => overlapOf(rule, entry) > 0 && rule.top > upper.bottom) &&
        (upper.last > upper.first
          ? entry.last > entry.first && upper.first === entry.first && upper.last === entry.last
          : entry.last === entry.first || entry.first === upper.first);
      if (above && isSameCell) above.entries.push(entry);
      else headings.push({ entries: [entry], level: above ? above.level + 1 : 0 });
    }
  }
  const rows: Entry[][] = [];
  for (const { entries, level } of headings) {
    const first = entries[0]?.first ?? 0;
    rows[level] = [...(rows[level] ?? []), ...entries.map((entry) => ({ ...entry, first }))];
  }
  return rows;
}
