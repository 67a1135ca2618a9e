import { heightOf, type Rect, union, widthOf } from '../../document/geometry.ts';
import type { Rule } from '../page.ts';
import { pairsOf, shareOf } from './geometry.ts';
import type { Ruling } from './ruling.ts';

// All in points.
/** Lines that end this short of each other still meet. */
const REACH = 3;
/** A vertical rule nearer than this to a frame's side is part of that side. */
const MIN_CELL_WIDTH = 9;
/** The tallest row that a vertical rule may skip. */
const MAX_BREAK = 36;
/** A part of a frame that is taller than this, and has no vertical rule, is no row of the table beside it. */
const MAX_UNDIVIDED_HEIGHT = 120;
/** Two parts of a frame are one table if they share this much of the vertical rules of the one with fewer. */
const MIN_SHARED_VERTICALS = 0.5;
/** Parts with fewer vertical rules than this are boxes of one form. */
const MIN_TABLE_VERTICALS = 2;
/** A frame without vertical rules needs this many horizontal ones, its own included. */
const MIN_ONE_COLUMN_RULES = 4;

interface RuleGroup {
  across: Set<Rule>;
  down: Rule[];
}

const meet = (across: Rule, down: Rule): boolean =>
  down.left >= across.left - REACH &&
  down.left <= across.right + REACH &&
  across.top >= down.top - REACH &&
  across.top <= down.bottom + REACH;

/** A vertical rule that stops for a row across the table, such as a section's label, and goes on below it. */
function resumes(upper: Rule, lower: Rule, across: Rule[]): boolean {
  if (Math.abs(upper.left - lower.left) > 1 || lower.top < upper.bottom || lower.top - upper.bottom > MAX_BREAK)
    return false;
  const isCapped = (y: number): boolean => across.some((rule) => meet(rule, { ...upper, top: y, bottom: y }));
  return !isCapped(upper.bottom) || !isCapped(lower.top);
}

function groupTouchingRules({ across, down }: Ruling): RuleGroup[] {
  let groups: RuleGroup[] = [];
  for (const rule of down) {
    const met = across.filter((other) => meet(other, rule));
    const joined = groups.filter(
      (group) =>
        met.some((other) => group.across.has(other)) ||
        group.down.some((other) => resumes(other, rule, across) || resumes(rule, other, across)),
    );
    groups = groups.filter((group) => !joined.includes(group));
    groups.push({
      across: new Set([...met, ...joined.flatMap((group) => [...group.across])]),
      down: [rule, ...joined.flatMap((group) => group.down)],
    });
  }
  return groups.filter((group) => group.across.size > 0);
}

function shareVerticals(a: Rule[], b: Rule[]): boolean {
  const [fewer, more] = a.length < b.length ? [a, b] : [b, a];
  const isShared = ({ left }: Rule): boolean => more.some((other) => Math.abs(other.left - left) < REACH);
  return fewer.length === 0 || more.length < MIN_TABLE_VERTICALS || shareOf(fewer, isShared) >= MIN_SHARED_VERTICALS;
}

/** One frame may hold addresses, then items, then totals. It is cut wherever its columns start afresh. */
function splitFrame(box: Rect, across: Rule[], inner: Rule[]): Rect[] {
  const cuts = across
    .filter((rule) => widthOf(rule) > widthOf(box) - 2 * MIN_CELL_WIDTH)
    .map(({ top }) => top)
    .filter((y) => !inner.some(({ top, bottom }) => top < y - REACH && bottom > y + REACH))
    .sort((a, b) => a - b);
  const parts: (Rect & { verticals: Rule[] })[] = [];
  for (const [top, bottom] of pairsOf([box.top, ...cuts, box.bottom])) {
    const verticals = inner.filter((rule) => rule.top < bottom - REACH && rule.bottom > top + REACH);
    if (verticals.length === 0 && bottom - top > MAX_UNDIVIDED_HEIGHT) continue;
    const last = parts.at(-1);
    if (last?.bottom === top && shareVerticals(last.verticals, verticals)) {
      last.bottom = bottom;
      if (verticals.length > 0) last.verticals = verticals;
    } else {
      parts.push({ ...box, top, bottom, verticals });
    }
  }
  return parts.filter(({ verticals }) => verticals.length > 0).map((part) => union([part]));
}

/** The boxes that crossing rules form, the smallest first: `lattices` have columns, and `stacks` only rows. */
export function findLattices(ruling: Ruling): { lattices: Rect[]; stacks: Rect[] } {
  const lattices: Rect[] = [];
  const stacks: Rect[] = [];
  for (const { across, down } of groupTouchingRules(ruling)) {
    const box = union([...across, ...down]);
    const inner = down.filter(({ left }) => left > box.left + MIN_CELL_WIDTH && left < box.right - MIN_CELL_WIDTH);
    if (inner.length > 0) lattices.push(...splitFrame(box, [...across], inner));
    else if (across.size >= MIN_ONE_COLUMN_RULES && down.length > 1) stacks.push(box);
  }
  return { lattices: lattices.sort((a, b) => widthOf(a) * heightOf(a) - widthOf(b) * heightOf(b)), stacks };
}
