import { middleOf, overlapOf, union, widthOf } from '../../document/geometry.ts';
import type { Rule } from '../page.ts';
import { isCaption, wordCount } from './cell-text.ts';
import { pairsOf, splitWhere } from './geometry.ts';
import { isBold, type PhraseLine } from './phrases.ts';
import { hasData, PROSE } from './region.ts';
import type { Ruling } from './ruling.ts';

/** The ends of one table's rules agree to this many points. */
const END_TOLERANCE = 4;
/** Two rules closer than this, in points, are a double rule. With more space and no text between them, a table ends. */
const MAX_DOUBLE_RULE_GAP = 7;
/** The most blank space between a rule and the text of its row. */
const MAX_PADDING_EM = 2.2;
const MAX_HEADER_LINES = 6;

interface Strip {
  rule: Rule;
  bottom: number;
  lines: PhraseLine[];
}

/** Rules with the same ends, from the top; the widest first. */
function groupEqualRules(across: Rule[]): Rule[][] {
  const groups: Rule[][] = [];
  for (const rule of across) {
    const group = groups.find(
      ([first]) =>
        first && Math.abs(first.left - rule.left) < END_TOLERANCE && Math.abs(first.right - rule.right) < END_TOLERANCE,
    );
    if (group) group.push(rule);
    else groups.push([rule]);
  }
  return groups.filter((group) => group.length > 2).sort((a, b) => widthOf(union(b)) - widthOf(union(a)));
}

const hasCells = ({ lines }: Strip): boolean => lines.some(({ items }) => items.length > 1);

const isHeadings = (strip: Strip | undefined): boolean =>
  strip !== undefined && hasCells(strip) && strip.lines.every((line) => isBold(line) && !hasData(line));

/** What stands between two rules could be rows: it keeps within them, is near them, and is no caption or paragraph. */
function mayBeRows({ rule, bottom, lines }: Strip): boolean {
  const [first] = lines;
  if (!first) return false;
  const box = union(lines);
  const isProse = ({ items: [phrase] }: PhraseLine): boolean =>
    phrase !== undefined &&
    wordCount(phrase.text) > PROSE.words &&
    widthOf(phrase) > PROSE.widthShare * widthOf(rule) &&
    phrase.left < rule.left + 2 * phrase.size;
  const gaps = pairsOf([{ top: rule.top, bottom: rule.top }, ...lines, { top: bottom, bottom }]);
  return (
    overlapOf(box, rule) > widthOf(box) - END_TOLERANCE &&
    gaps.every(([above, below]) => below.top - above.bottom < MAX_PADDING_EM * first.size) &&
    !lines.some((line) => isProse(line) || (line.items.length <= 2 && isCaption(line.items[0]?.text ?? '')))
  );
}

/** The lines of each table that three or more horizontal rules of one length mark out. */
export function findRuledRows(lines: PhraseLine[], { across }: Ruling): PhraseLine[][] {
  return groupEqualRules(across).flatMap((rules) => {
    const strips = pairsOf(rules)
      .filter(([above, below]) => below.top - above.top > MAX_DOUBLE_RULE_GAP)
      .map(([rule, { top: bottom }]) => ({
        rule,
        bottom,
        lines: lines.filter((line) => middleOf(line) > rule.top && middleOf(line) < bottom),
      }));
    const isHeadingOfNext = (strip: Strip, index: number): boolean =>
      index > 0 && !hasCells(strip) && isHeadings(strips[index + 1]);
    const rows = new Set(strips.filter((strip, index) => mayBeRows(strip) && !isHeadingOfNext(strip, index)));
    return splitWhere(strips, (a, b) => !rows.has(a) || !rows.has(b))
      .filter((run) => run.length > 1 && run.slice(0, 2).some(hasCells))
      .filter(([header]) => header && header.lines.length <= MAX_HEADER_LINES)
      .map((run) => run.flatMap((strip) => strip.lines));
  });
}
