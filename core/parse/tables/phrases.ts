import { type Rect, union } from '../../document/geometry.ts';
import { markerOf } from '../layout/wording.ts';
import { areTouchingFigures, type Rule, type Run } from '../page.ts';
import { isFigure } from './cell-text.ts';
import { splitWhere } from './geometry.ts';
import { areTwoFigures, isFiller } from './pieces.ts';
import { verticalsAt } from './ruling.ts';

/** Things on one line share this much of their height. */
const MIN_LINE_OVERLAP_EM = 0.6;
const LARGER_TYPE = 1.1;
const WORD_GAP_EM = 0.12;
/** A list marker is short. Within a line it stands near its text, which is long. */
const MARKER = { maxLength: 9, maxInlineGapEm: 3, minTextLength: 25 };

/** Words on one line that stand too close to be in different cells. */
export interface Phrase extends Rect {
  runs: Run[];
  text: string;
  size: number;
  /** Leader dots follow it. */
  hasLeader: boolean;
}

/** Things that stand level with each other, from the left. `top` and `bottom` are those of the largest type. */
export interface LineOf<T> extends Rect {
  items: T[];
  size: number;
}
export type PhraseLine = LineOf<Phrase>;

const CELL_GAP_EM = 0.75;
const FIGURE_GAP_EM = 0.3;
/** Justified lines stretch their spaces this far, and typists put two after a full stop. */
const LOOSE_SPACE_EM = 1.35;
const MARKER_GAP_EM = 5;
/** Words that start within this many points of each other were set to one tab stop. */
export const SAME_START = 0.2;
const NEAR_LINES = 3;
const BULLET = /^[•◦▪■●○·§\uE000-\uF8FF]$/;

export const isBoldPhrase = ({ runs }: Phrase): boolean => runs.every(({ bold }) => bold);

export const isBold = ({ items }: PhraseLine): boolean => items.every(isBoldPhrase);

export function groupByLine<T extends Rect & { size: number }>(things: readonly T[]): LineOf<T>[] {
  const levels: LineOf<T>[] = [];
  for (const thing of things.toSorted((a, b) => a.top + a.bottom - b.top - b.bottom)) {
    const { left, top, right, bottom, size } = thing;
    const level = levels.at(-1);
    const shared = level ? Math.min(level.bottom, bottom) - Math.max(level.top, top) : 0;
    if (!level || shared < MIN_LINE_OVERLAP_EM * Math.min(size, level.size)) {
      levels.push({ left, top, right, bottom, size, items: [thing] });
      continue;
    }
    level.items.push(thing);
    level.left = Math.min(level.left, left);
    level.right = Math.max(level.right, right);
    if (size > level.size * LARGER_TYPE) Object.assign(level, { top, bottom, size });
  }
  for (const { items } of levels) items.sort((a, b) => a.left - b.left);
  return levels;
}

export function toPhrase(runs: Run[], hasLeader = false): Phrase {
  let [text, size, reach] = ['', 0, Infinity];
  for (const run of runs) {
    text += run.left - reach > WORD_GAP_EM * run.size ? ` ${run.text}` : run.text;
    size = Math.max(size, run.size);
    reach = run.right;
  }
  const { left, top, right, bottom } = union(runs);
  return { left, top, right, bottom, runs, text, size, hasLeader };
}

/** A line without its leaders and typed rules, and the runs that those followed. */
function dropFillers(runs: Run[]): { kept: Run[]; leading: Set<Run | undefined> } {
  const kept: Run[] = [];
  const leading = new Set<Run | undefined>();
  const isDot = ({ text }: Run): boolean => text === '.' || text === '..';
  for (const group of splitWhere(runs, (a, b) => !isDot(a) || !isDot(b) || b.left - a.right > a.size)) {
    if (group.length >= 4 || isFiller(group[0]?.text ?? '')) leading.add(kept.at(-1));
    else kept.push(...group);
  }
  return { kept, leading };
}

const opensCellAt = ({ items, size }: LineOf<Run>, x: number): boolean =>
  items.some(
    ({ left }, index) =>
      Math.abs(left - x) < SAME_START && left - (items[index - 1]?.right ?? -Infinity) > LOOSE_SPACE_EM * size,
  );

function standApart(before: Run, after: Run, neighbours: LineOf<Run>[]): boolean {
  const gap = (after.left - before.right) / Math.max(before.size, after.size);
  if (gap < FIGURE_GAP_EM) return gap < WORD_GAP_EM && areTouchingFigures(before, after);
  if (areTwoFigures(before.text, after.text)) return true;
  if (gap > LOOSE_SPACE_EM) return true;
  if (before.monospace) return gap > CELL_GAP_EM && isFigure(after.text) && isFigure(before.text);
  if (gap <= CELL_GAP_EM) return false;
  const isMidSentence = /^\p{Ll}/u.test(after.text) && /\p{L}[.,;]?$/u.test(before.text.slice(-2));
  return !isMidSentence || neighbours.some((line) => opensCellAt(line, after.left));
}

/** A bullet or clause number goes with its text, and a currency or per cent sign with its figure. */
function belongTogether(before: Phrase, after: Phrase, opensLine: boolean): boolean {
  if (/^[$€£¥]$/.test(before.text)) return isFigure(after.text);
  const gap = (after.left - before.right) / after.size;
  if (/^(?:%|\)%?)$/.test(after.text)) return gap < 2 && /\d$/.test(before.text);
  if (before.text.length > MARKER.maxLength || gap > MARKER_GAP_EM || isFigure(after.text)) return false;
  if (BULLET.test(before.text)) return true;
  return (
    markerOf(before.text) === before.text &&
    (opensLine ||
      (gap < MARKER.maxInlineGapEm && after.text.length > MARKER.minTextLength && !/^\d+\.\d/.test(before.text)))
  );
}

function lineToPhrases(line: LineOf<Run>, neighbours: LineOf<Run>[], down: readonly Rule[]): Phrase[] {
  const verticals = verticalsAt(down, line);
  const hasVertical = (before: Rect, after: Rect): boolean =>
    verticals.some(
      ({ left }) =>
        left > Math.max(before.left, before.right - line.size / 2) &&
        left < after.left + line.size / 2 &&
        left < after.right,
    );
  const { kept, leading } = dropFillers(line.items);
  const phrases = splitWhere(kept, (a, b) => leading.has(a) || hasVertical(a, b) || standApart(a, b, neighbours)).map(
    (runs) => toPhrase(runs, leading.has(runs.at(-1))),
  );
  return splitWhere(phrases, (a, b) => a.hasLeader || hasVertical(a, b) || !belongTogether(a, b, a === phrases[0])).map(
    (group) =>
      group.length === 1
        ? (group[0] as Phrase)
        : toPhrase(
            group.flatMap(({ runs }) => runs),
            group.at(-1)?.hasLeader,
          ),
  );
}

/** Most lines of prose have no gap at which they could be split. */
export const hasGap = ({ items }: LineOf<Run>): boolean =>
  items.some(
    (run, index) =>
      isFiller(run.text) ||
      run.text === '.' ||
      run.left - (items[index - 1]?.right ?? Infinity) >= FIGURE_GAP_EM * run.size,
  );

/** The phrases of each line, from the top. */
export const piecesToPhrases = (pieces: readonly Run[], down: readonly Rule[]): Phrase[][] =>
  groupByLine(pieces).map((line, index, lines) =>
    lineToPhrases(line, lines.slice(Math.max(0, index - NEAR_LINES), index + NEAR_LINES + 1), down),
  );
