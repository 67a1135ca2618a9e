import { centreOf, middleOf, union } from '../../document/geometry.ts';
import { startsLowerCase } from '../layout/wording.ts';
import type { Rule } from '../page.ts';
import { isFigure } from './cell-text.ts';
import type { PlacedLine, PlacedPhrase } from './cells.ts';
import type { TableColumn } from './columns.ts';
import { coverageOf, pairsOf, splitWhere } from './geometry.ts';
import { groupByLine } from './phrases.ts';
import { type Ruling, rulesBetween } from './ruling.ts';

/** A rule between rows covers these shares of the table's width, and of its first column. */
const MIN_COVERAGE = { table: 0.6, labels: 0.5 };
/** Rules this close, in points, meet. */
const REACH = 3;
const MAX_LINES_OPENING_IN_CAPITALS = 3;
/** The most space between the lines of one label. */
const MAX_LINE_GAP_EM = 0.6;

/** What stands between two horizontal rules. */
export interface RowBand {
  lines: PlacedLine[];
  /** Text printed further down, in a cell that starts here and spans several bands. */
  raised: PlacedPhrase[];
}

/** In a table without vertical rules, only a rule under the row labels too parts rows; shorter ones underline. */
export function unruledBands(lines: PlacedLine[], columns: TableColumn[], ruling: Ruling): RowBand[] {
  const box = union(lines);
  return splitWhere(lines, (above, below) => {
    const rules = rulesBetween(ruling, above, below);
    return coverageOf(rules, box) > MIN_COVERAGE.table && coverageOf(rules, columns[0] ?? box) > MIN_COVERAGE.labels;
  }).map((group) => ({ lines: group, raised: [] }));
}

/** A rule that reaches a vertical rule divides cells; one that does not underlines words. */
function dividers(ruling: Ruling): Rule[][] {
  const meetsVertical = (rule: Rule): boolean =>
    ruling.down.some(
      ({ left, top, bottom }) =>
        left > rule.left - REACH && left < rule.right + REACH && top < rule.top + REACH && bottom > rule.top - REACH,
    );
  return splitWhere(ruling.across.filter(meetsVertical), (a, b) => b.top - a.top > REACH);
}

/** Text in a tall cell is one label, unless it is a list of figures or of labels, each level with its own row. */
function isOneCell(entries: { entry: PlacedPhrase; band: number }[]): boolean {
  const openers = splitWhere(entries, (a, b) => a.band !== b.band).map(([first]) => first?.entry.text ?? '');
  const areSpaced = pairsOf(entries).every(
    ([a, b]) => a.band !== b.band && b.entry.top - a.entry.bottom > MAX_LINE_GAP_EM * b.entry.size,
  );
  if (entries.length > 1 && areSpaced) return false;
  return (
    openers.filter(isFigure).length < 2 &&
    openers.filter((text) => !startsLowerCase(text)).length <= MAX_LINES_OPENING_IN_CAPITALS
  );
}

export function latticeBands(lines: PlacedLine[], ruling: Ruling): RowBand[] {
  const levels = dividers(ruling);
  const cells = new Map<string, { start: number; entries: { entry: PlacedPhrase; band: number }[] }>();
  for (const entry of lines.flatMap(({ items }) => items)) {
    const band = levels.filter((rules) => (rules[0]?.top ?? 0) < middleOf(entry)).length;
    const x = centreOf(entry);
    const start =
      levels.slice(0, band).findLastIndex((rules) => rules.some(({ left, right }) => left < x && right > x)) + 1;
    const key = `${start} ${entry.first}`;
    const cell = cells.get(key) ?? { start, entries: [] };
    cell.entries.push({ entry, band });
    cells.set(key, cell);
  }
  const bands = Array.from({ length: levels.length + 1 }, () => ({
    own: [] as PlacedPhrase[],
    raised: [] as PlacedPhrase[],
  }));
  for (const { start, entries } of cells.values()) {
    const isOne = isOneCell(entries);
    for (const { entry, band } of entries) {
      if (isOne && band > start) bands[start]?.raised.push(entry);
      else bands[band]?.own.push(entry);
    }
  }
  return bands
    .filter(({ own, raised }) => own.length + raised.length > 0)
    .map(({ own, raised }) => ({ lines: groupByLine(own), raised }));
}
