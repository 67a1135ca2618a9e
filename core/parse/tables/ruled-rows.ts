import { holdsCentre, middleOf, overlapOf, type Rect, union, widthOf } from '../../document/geometry.ts';
import type { Rule } from '../page.ts';
import { isCaption, isFigure, wordCount } from './cell-text.ts';
import { pairsOf, splitWhere, transpose } from './geometry.ts';
import { groupByLine, isBold, type Phrase, type PhraseLine } from './phrases.ts';
import { hasData, PROSE } from './region.ts';
import type { Ruling } from './ruling.ts';

/** The ends of one table's rules agree to this many points. */
const END_TOLERANCE = 4;
/** Two rules closer than this, in points, are a double rule. With more space and no text between them, a table ends. */
const MAX_DOUBLE_RULE_GAP = 7;
/** The most blank space between a rule and the text of its row. */
const MAX_PADDING_EM = 2.2;
const MAX_HEADER_LINES = 6;
/** The least space between tables that stand side by side, in points. */
const MIN_TABLE_GAP = 12;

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
    // Figures, the rule that closes their table, another rule, then words: the headings of the next.
    const opensNext = (a: Strip, b: Strip): boolean =>
      a.bottom < b.rule.top && a.lines.some(hasData) && hasCells(b) && !b.lines.some(hasData);
    return splitWhere(strips, (a, b) => !rows.has(a) || !rows.has(b) || opensNext(a, b))
      .filter((run) => run.length > 1 && run.slice(0, 2).some(hasCells))
      .filter(([header]) => header && header.lines.length <= MAX_HEADER_LINES)
      .map((run) => run.flatMap((strip) => strip.lines));
  });
}

/** Splits phrases so that two ruled tables side by side, each with its own row labels, are read apart. */
export function splitSideBySide(phrases: Phrase[], { across }: Ruling): Phrase[][] {
  const hasOwnLabels = (box: Rect): boolean => {
    const rows = groupByLine(phrases.filter((phrase) => holdsCentre(box, phrase))).filter(
      ({ items }) => items.length > 1,
    );
    return rows.length > 1 && rows.every(({ items }) => !isFigure(items[0]?.text ?? ''));
  };
  const boxes = groupEqualRules(across).map(union);
  const hasNeighbour = (box: Rect): boolean =>
    boxes.some(
      (other) =>
        other.right < box.left - MIN_TABLE_GAP &&
        overlapOf(transpose(other), transpose(box)) > 0 &&
        hasOwnLabels(other),
    );
  const groups: Phrase[][] = [];
  let rest = phrases;
  for (const box of boxes.filter((each) => hasNeighbour(each) && hasOwnLabels(each))) {
    const isOwn = (phrase: Phrase): boolean => {
      const reach = MAX_PADDING_EM * phrase.size;
      return (
        holdsCentre({ ...box, top: box.top - reach, bottom: box.bottom + reach }, phrase) &&
        phrase.left > box.left - END_TOLERANCE
      );
    };
    groups.push(rest.filter(isOwn));
    rest = rest.filter((phrase) => !isOwn(phrase));
  }
  return [...groups, rest];
}
