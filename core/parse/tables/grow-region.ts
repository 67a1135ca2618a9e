import { overlapOf } from '../../document/geometry.ts';
import { continuesText, isDataValue, isFigure, wordCount } from './cell-text.ts';
import { isBold, type Phrase, type PhraseLine } from './phrases.ts';
import { hasData, type LineFit, type TableRegion } from './region.ts';
import { rulesBetween } from './ruling.ts';

const MAX_GAP_EM = 2.1;
const MAX_GAP_BEFORE_FULL_ROW_EM = 3.4;
/** Lines that are no rows, one after another. */
const [MAX_SPANNING_LINES, MAX_LONE_LINES] = [4, 12];

const gapBetween = (above: PhraseLine, below: PhraseLine): number =>
  (below.top - above.bottom) / Math.min(above.size, below.size);

const isRow = (fit: LineFit): boolean => fit === 'row' || fit === 'full';

const isInReach = (above: PhraseLine, below: PhraseLine, fit: LineFit): boolean =>
  fit !== 'foreign' && gapBetween(above, below) < (fit === 'full' ? MAX_GAP_BEFORE_FULL_ROW_EM : MAX_GAP_EM);

/** A line on its own that ends a wrapped cell, or is a total. */
function finishesRow(region: TableRegion, previous: PhraseLine, line: PhraseLine): boolean {
  const [phrase] = line.items as [Phrase];
  if (region.isRuledOff(previous, line) && !isFigure(phrase.text)) return false;
  if (!region.startsInFirstColumn(phrase)) return gapBetween(previous, line) < (isDataValue(phrase.text) ? 1.2 : 0.6);
  const above = region.lines
    .slice(-2)
    .flatMap(({ items }) => items)
    .findLast((other) => overlapOf(other, phrase) > 0);
  if (!above || phrase.top - above.bottom > 0.6 * line.size || line.size < 0.95 * above.size) return false;
  return !/^\(.\) /.test(phrase.text) && continuesText(above.text, phrase.text);
}

/** After figures and a space, a line of headings starts the next table. */
function opensAnother(region: TableRegion, previous: PhraseLine, line: PhraseLine, fit: LineFit): boolean {
  const isHeadings = line.items.length > 1 && !line.items.slice(1).some(({ text }) => isDataValue(text));
  const isNumeric =
    region.lines.filter(hasData).length > Math.max(1, region.lines.length / (fit === 'spanning' ? 6 : 2));
  const turnsBold = isBold(line) && !isBold(previous) && region.lines.length > 1 && gapBetween(previous, line) > 1.3;
  if (isHeadings && turnsBold) return true;
  return isHeadings && isNumeric && (gapBetween(previous, line) > 1.3 || previous !== region.lines.at(-1));
}

/** Smaller type under a closing rule is the table's notes. */
const opensNotes = (region: TableRegion, previous: PhraseLine, line: PhraseLine): boolean =>
  line.size < 0.93 * previous.size && region.lines.length > 2 && region.isRuledOff(previous, line) && !hasData(line);

/** Lines that are no rows are kept if a row follows them, a rule closes them in, or they finish a row. */
export function growDown(region: TableRegion, following: PhraseLine[]): void {
  let waiting: PhraseLine[] = [];
  let spanning = 0;
  for (const line of following) {
    const previous = waiting.at(-1) ?? (region.lines.at(-1) as PhraseLine);
    const fit = region.fitOf(line);
    if (
      !isInReach(previous, line, fit) ||
      opensAnother(region, previous, line, fit) ||
      opensNotes(region, previous, line)
    )
      break;
    if (fit === 'spanning') spanning += 1;
    waiting.push(line);
    if (spanning > MAX_SPANNING_LINES || waiting.length > MAX_LONE_LINES) return;
    if (!isRow(fit) && !(fit === 'lone' && waiting.length === 1 && finishesRow(region, previous, line))) continue;
    region.widen(line);
    region.lines.push(...waiting);
    [waiting, spanning] = [[], 0];
  }
  if (region.hasRuleUnder(region.lines.at(-1) as PhraseLine)) return;
  region.lines.push(...waiting.slice(0, waiting.findIndex((line) => region.hasRuleUnder(line)) + 1));
}

/** Above the first headings found, whether a line is past the top of the table. */
function isAboveHeader(region: TableRegion, line: PhraseLine, next: PhraseLine, fit: LineFit): boolean {
  const gap = gapBetween(line, next);
  const isLone = line.items.length === 1;
  if (region.hasRuleOver(line) && fit !== 'spanning') return gap > 1.7;
  if (region.isRuledOff(line, next) && (isLone || gap > 1.2) && !region.hasRuleOver(line)) return true;
  if (isLone && (wordCount(line.items[0]?.text ?? '') > 8 || line.size > 1.15 * next.size)) return true;
  return (
    gap > (rulesBetween(region.ruling, line, next).length > 0 ? 1.7 : 1.2) ||
    (isLone && region.startsInFirstColumn(line) && fit === 'spanning')
  );
}

/** Takes in the rows above the seed, then the headings, up to the rule or the space that tops them. */
export function growUp(region: TableRegion, preceding: PhraseLine[]): void {
  let waiting: PhraseLine[] = [];
  let inHeader = false;
  for (const line of preceding.toReversed()) {
    const next = waiting[0] ?? (region.lines[0] as PhraseLine);
    const fit = region.fitOf(line);
    const isHeaderNext = fit !== 'foreign' && waiting.length > 0 && line.items.length > 1;
    if (!isInReach(line, next, isHeaderNext ? 'full' : fit) || (inHeader && isAboveHeader(region, line, next, fit)))
      break;
    waiting.unshift(line);
    if (waiting.length > (inHeader ? 2 : MAX_LONE_LINES)) break;
    if (line.items.length === 1 && (region.startsInFirstColumn(line) || (!inHeader && !region.hasRuleOver(line))))
      continue;
    inHeader ||=
      line.items.length > 1 && !hasData(line) && region.lines.filter(hasData).length > region.lines.length / 3;
    if (isRow(fit) && !inHeader) region.widen(line);
    region.lines.unshift(...waiting);
    waiting = [];
  }
}
