import { startsLowerCase } from '../layout/wording.ts';
import { type Rect, union } from '../page.ts';
import { wordCount } from './cell-text.ts';
import { holdsCentre, type Ruling, shareOf, widthOf } from './geometry.ts';
import type { Phrase } from './phrases.ts';

const FEWEST_PROSE_LINES = 4;
/** Of the width of the page's text. */
const [NARROWEST_LANE, WIDEST_LANE] = [0.27, 0.68];
/** With this many rules passing through it, a column of sentences belongs to a table. */
const TABLE_RULES = 4;

/** Stacks of long lines of one width that read as running text. */
function findParagraphs(phrases: Phrase[], pageWidth: number): Rect[] {
  const stacks: Phrase[][] = [];
  for (const phrase of phrases.toSorted((a, b) => a.top - b.top)) {
    const share = widthOf(phrase) / pageWidth;
    if (share < NARROWEST_LANE * 0.8 || share > WIDEST_LANE || wordCount(phrase.text) < 4) continue;
    const stack = stacks.findLast((lines) => {
      const last = lines.at(-1) as Phrase;
      const { size } = last;
      return phrase.top - last.bottom < size && Math.abs(phrase.left - last.left) < 2.5 * size;
    });
    if (stack) stack.push(phrase);
    else stacks.push([phrase]);
  }
  return stacks.flatMap((lines) => {
    const box = union(lines);
    const isProse =
      lines.length >= FEWEST_PROSE_LINES &&
      widthOf(box) >= NARROWEST_LANE * pageWidth &&
      shareOf(lines, (line) => widthOf(line) > 0.8 * widthOf(box)) >= 0.7 &&
      shareOf(lines, ({ text }) => startsLowerCase(text)) >= 0.5;
    return isProse ? [box] : [];
  });
}

/** The paragraph's column, up and down to whatever reaches across one of its sides. */
function laneOf(paragraph: Rect, things: Rect[], margin: number): Rect | undefined {
  const lane = { left: paragraph.left - margin, right: paragraph.right + margin, top: -Infinity, bottom: Infinity };
  for (const { left, right, top, bottom } of things) {
    const crosses = (x: number): boolean => left < x - margin && right > x + margin;
    if (!crosses(lane.left) && !crosses(lane.right)) continue;
    if (bottom <= paragraph.top) lane.top = Math.max(lane.top, bottom);
    else if (top >= paragraph.bottom) lane.bottom = Math.min(lane.bottom, top);
    else return undefined;
  }
  return lane;
}

/** Parts a page's phrases so that a table is never level with the column of prose beside it. */
export function splitIntoLanes(phrases: Phrase[], ruling: Ruling): Phrase[][] {
  const pageWidth = widthOf(union(phrases));
  const lanes: Phrase[][] = [];
  let rest = phrases;
  for (const paragraph of findParagraphs(phrases, pageWidth)) {
    const through = ruling.across.filter(
      (rule) =>
        rule.left < paragraph.left + 2 && rule.right > paragraph.right - 2 && widthOf(rule) > 1.2 * widthOf(paragraph),
    );
    const isHemmedIn = (y: number): boolean => through.some(({ top }) => Math.abs(top - y) < 40);
    if (through.length >= TABLE_RULES && isHemmedIn(paragraph.top)) continue;
    const lane = laneOf(paragraph, [...phrases, ...ruling.across], 4);
    if (!lane) continue;
    const beside = rest.filter((phrase) => phrase.bottom > paragraph.top && phrase.top < paragraph.bottom);
    if (beside.every((phrase) => holdsCentre(lane, phrase))) continue;
    lanes.push(rest.filter((phrase) => holdsCentre(lane, phrase)));
    rest = rest.filter((phrase) => !holdsCentre(lane, phrase));
  }
  return [...lanes, rest];
}
