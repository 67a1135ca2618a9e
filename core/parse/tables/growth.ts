import { overlapOf } from '../../document/geometry.ts';
import { isDatum, isFigure, readsOn, wordCount } from './cell-text.ts';
import { isBold, type Phrase, type TextLine } from './phrases.ts';
import { type Fit, hasData, type Region } from './region.ts';
import { rulesBetween } from './ruling.ts';

const WIDEST_GAP_EM = 2.1;
const WIDEST_GAP_BEFORE_FULL_ROW_EM = 3.4;
/** Lines that are no rows, one after another. */
const [MOST_SPANNING_LINES, MOST_LONE_LINES] = [4, 12];

const gapBetween = (above: TextLine, below: TextLine): number =>
  (below.top - above.bottom) / Math.min(above.size, below.size);

const isRow = (fit: Fit): boolean => fit === 'row' || fit === 'full';

const isInReach = (above: TextLine, below: TextLine, fit: Fit): boolean =>
  fit !== 'foreign' && gapBetween(above, below) < (fit === 'full' ? WIDEST_GAP_BEFORE_FULL_ROW_EM : WIDEST_GAP_EM);

/** A line on its own that ends a wrapped cell, or is a total. */
function finishesRow(region: Region, previous: TextLine, line: TextLine): boolean {
  const [phrase] = line.items as [Phrase];
  if (region.isRuledOff(previous, line) && !isFigure(phrase.text)) return false;
  if (!region.startsInStub(phrase)) return gapBetween(previous, line) < (isDatum(phrase.text) ? 1.2 : 0.6);
  const above = region.lines
    .slice(-2)
    .flatMap(({ items }) => items)
    .findLast((other) => overlapOf(other, phrase) > 0);
  if (!above || phrase.top - above.bottom > 0.6 * line.size || line.size < 0.95 * above.size) return false;
  return !/^\(.\) /.test(phrase.text) && readsOn(above.text, phrase.text);
}

/** After figures and a space, a line of headings starts the next table. */
function opensAnother(region: Region, previous: TextLine, line: TextLine, fit: Fit): boolean {
  const isHeadings = line.items.length > 1 && !line.items.slice(1).some(({ text }) => isDatum(text));
  const isNumeric =
    region.lines.filter(hasData).length > Math.max(1, region.lines.length / (fit === 'spanning' ? 6 : 2));
  const turnsBold = isBold(line) && !isBold(previous) && region.lines.length > 1 && gapBetween(previous, line) > 1.3;
  if (isHeadings && turnsBold) return true;
  return isHeadings && isNumeric && (gapBetween(previous, line) > 1.3 || previous !== region.lines.at(-1));
}

/** Smaller type under a closing rule is the table's notes. */
const opensNotes = (region: Region, previous: TextLine, line: TextLine): boolean =>
  line.size < 0.93 * previous.size && region.lines.length > 2 && region.isRuledOff(previous, line) && !hasData(line);

/** Lines that are no rows are kept if a row follows them, a rule closes them in, or they finish a row. */
export function growDown(region: Region, following: TextLine[]): void {
  let waiting: TextLine[] = [];
  let spanning = 0;
  for (const line of following) {
    const previous = waiting.at(-1) ?? (region.lines.at(-1) as TextLine);
    const fit = region.fitOf(line);
    if (
      !isInReach(previous, line, fit) ||
      opensAnother(region, previous, line, fit) ||
      opensNotes(region, previous, line)
    )
      break;
    if (fit === 'spanning') spanning += 1;
    waiting.push(line);
    if (spanning > MOST_SPANNING_LINES || waiting.length > MOST_LONE_LINES) return;
    if (!isRow(fit) && !(fit === 'lone' && waiting.length === 1 && finishesRow(region, previous, line))) continue;
    region.widen(line);
    region.lines.push(...waiting);
    [waiting, spanning] = [[], 0];
  }
  if (region.hasRuleUnder(region.lines.at(-1) as TextLine)) return;
  region.lines.push(...waiting.slice(0, waiting.findIndex((line) => region.hasRuleUnder(line)) + 1));
}

/** Above the first headings found, whether a line is past the top of the table. */
function isAboveHeader(region: Region, line: TextLine, next: TextLine, fit: Fit): boolean {
  const gap = gapBetween(line, next);
  const isLone = line.items.length === 1;
  if (region.hasRuleOver(line) && fit !== 'spanning') return gap > 1.7;
  if (region.isRuledOff(line, next) && (isLone || gap > 1.2) && !region.hasRuleOver(line)) return true;
  if (isLone && (wordCount(line.items[0]?.text ?? '') > 8 || line.size > 1.15 * next.size)) return true;
  return (
    gap > (rulesBetween(region.ruling, line, next).length > 0 ? 1.7 : 1.2) ||
    (isLone && region.startsInStub(line) && fit === 'spanning')
  );
}

/** Takes in the rows above the seed, then the headings, up to the rule or the space that tops them. */
export function growUp(region: Region, preceding: TextLine[]): void {
  let waiting: TextLine[] = [];
  let inHeader = false;
  for (const line of preceding.toReversed()) {
    const next = waiting[0] ?? (region.lines[0] as TextLine);
    const fit = region.fitOf(line);
    const isHeaderNext = fit !== 'foreign' && waiting.length > 0 && line.items.length > 1;
    if (!isInReach(line, next, isHeaderNext ? 'full' : fit) || (inHeader && isAboveHeader(region, line, next, fit)))
      break;
    waiting.unshift(line);
    if (waiting.length > (inHeader ? 2 : MOST_LONE_LINES)) break;
    if (line.items.length === 1 && (region.startsInStub(line) || (!inHeader && !region.hasRuleOver(line)))) continue;
    inHeader ||=
      line.items.length > 1 && !hasData(line) && region.lines.filter(hasData).length > region.lines.length / 3;
    if (isRow(fit) && !inHeader) region.widen(line);
    region.lines.unshift(...waiting);
    waiting = [];
  }
}
