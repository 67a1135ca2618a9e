import { overlapOf, type Rect } from '../../document/geometry.ts';
import { type Body, perBody } from '../text/body.ts';
import { areLevel, heightOf, type Snippet, snippetsOn } from './snippets.ts';

/** How far to the side a snippet may stand and still be above or below another. */
const SIDE_REACH_EM = 3;
/** A step to the side counts as much as this many steps up or down. */
const SIDE_COST = 0.6;
const VERTICAL_REACH_EM = 14;
/** A neighbour's greatest height, in that of the snippet. */
const TALLEST_EM = 4;
const BLOCK_GAP_EM = 1.3;
const ALIGNED_EM = 1.2;

type Distance = (from: Snippet, to: Snippet) => number;

/** The index of the first snippet whose top is not above `top`. */
function firstFrom(snippets: Snippet[], top: number): number {
  let [low, high] = [0, snippets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((snippets[middle]?.top ?? 0) < top) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Finds a snippet's nearest neighbour by a distance, which is infinite for those that do not count. Only snippets
 * whose tops lie from `upEm` above its own to `downEm` below are tried.
 */
function nearestBy(
  distance: Distance,
  upEm: number,
  downEm: number,
): (body: Body, snippet: Snippet) => Snippet | undefined {
  const known = perBody(() => new Map<Snippet, Snippet | undefined>());
  return (body, snippet) => {
    if (known(body).has(snippet)) return known(body).get(snippet);
    const [all, em] = [snippetsOn(body, snippet.page), heightOf(snippet)];
    let [nearest, least]: [Snippet | undefined, number] = [undefined, Infinity];
    for (const other of all.slice(firstFrom(all, snippet.top - upEm * em), firstFrom(all, snippet.top + downEm * em))) {
      const length = other === snippet ? Infinity : distance(snippet, other);
      if (length < least) [nearest, least] = [other, length];
    }
    known(body).set(snippet, nearest);
    return nearest;
  };
}

const across: Distance = (left, right) =>
  left.left < right.left && left.right < right.right && areLevel(left, right)
    ? right.left - left.right + Math.abs(left.top - right.top)
    : Infinity;

const down: Distance = (upper, lower) => {
  const [gap, em] = [lower.top - upper.bottom, Math.min(heightOf(upper), heightOf(lower))];
  if (upper.top >= lower.top || gap > VERTICAL_REACH_EM * em || areLevel(upper, lower)) return Infinity;
  const aside = -overlapOf(upper, lower);
  if (aside > SIDE_REACH_EM * em) return Infinity;
  return gap + (aside > 0 ? em + SIDE_COST * aside : aside / 100);
};

export const leftOf = nearestBy((snippet, other) => across(other, snippet), TALLEST_EM, 1);
export const rightOf = nearestBy(across, TALLEST_EM, 1);
export const above = nearestBy((snippet, other) => down(other, snippet), VERTICAL_REACH_EM + TALLEST_EM, 0);
export const below = nearestBy(down, 0, VERTICAL_REACH_EM + 1);

/** The space between two lines, in heights of the smaller. */
export const gapBetween = (upper: Rect, lower: Rect): number =>
  (lower.top - upper.bottom) / Math.min(heightOf(upper), heightOf(lower));

/** Flush left, flush right or centred. */
export function areAligned(a: Rect, b: Rect): boolean {
  const offsets = [a.left - b.left, a.right - b.right, (a.left + a.right - b.left - b.right) / 2];
  return offsets.some((offset) => Math.abs(offset) < ALIGNED_EM * heightOf(a));
}

/** Up to `most` snippets, each the neighbour of the one before. */
export function walk(body: Body, from: Snippet, step: typeof above, most: number): Snippet[] {
  const path: Snippet[] = [];
  for (let at = step(body, from); at && path.length < most; at = step(body, at)) path.push(at);
  return path;
}

/** The lines that follow closely under a snippet, as those of an address do. */
export function linesUnder(body: Body, first: Snippet, most: number): Snippet[] {
  const lines = walk(body, first, below, most);
  const end = lines.findIndex((line, at) => {
    const upper = lines[at - 1] ?? first;
    return gapBetween(upper, line) > BLOCK_GAP_EM || overlapOf(upper, line) <= 0;
  });
  return end < 0 ? lines : lines.slice(0, end);
}
