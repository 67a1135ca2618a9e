import type { Box } from '../../../core/document/results.ts';
import { joinBoxes } from '../../../core/document/spans.ts';
import type { PageQuote, PageWord } from '../../api/answers.ts';

/** On a page as displayed, in points from its top left. */
export type PagePoint = [x: number, y: number];

export const distanceTo = ([left, top, right, bottom]: Box, [x, y]: PagePoint): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** The index of the word nearest to the point, if one lies within `reach` points. */
export function wordAt(words: PageWord[], point: PagePoint, reach: number): number | undefined {
  let [nearest, least]: [number | undefined, number] = [undefined, reach];
  for (const [at, { box }] of words.entries()) {
    const distance = distanceTo(box, point);
    if (distance < least) [nearest, least] = [at, distance];
  }
  return nearest;
}

export interface SelectedWords extends PageQuote {
  /** The text of each printed line. */
  lines?: string[];
}

const joinWords = (words: PageWord[]): string =>
  words.map(({ text, joined }, at) => (joined || at === 0 ? text : ` ${text}`)).join('');

/** The words from one index to another, in either order, with a box for each printed line. */
export function wordsToQuote(words: PageWord[], from: number, to: number, page: number): SelectedWords {
  const some = words.slice(Math.min(from, to), Math.max(from, to) + 1);
  const boxes = new Map<number, Box>();
  for (const { line, box } of some) boxes.set(line, joinBoxes(boxes.get(line) ?? box, box));
  return {
    text: joinWords(some),
    citations: [...boxes.values()].map((box) => ({ page, box })),
    lines: [...boxes.keys()].map((line) => joinWords(some.filter((word) => word.line === line))),
  };
}
