import { type Rect, union } from '../../document/geometry.ts';
import type { Rule } from '../page.ts';
import type { Ruling } from './ruling.ts';

/** Lines that end this short of each other still meet. */
const REACH = 3;
const MAX_BREAK = 36;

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

/** The boxes of the lattices that crossing rules form, the smallest first. A plain frame is not one. */
export function findLattices({ across, down }: Ruling): Rect[] {
  let groups: { across: Set<Rule>; down: Rule[] }[] = [];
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
  const areaOf = ({ left, top, right, bottom }: Rect): number => (right - left) * (bottom - top);
  return groups
    .flatMap((group) => {
      const box = union([...group.across, ...group.down]);
      const isDivided = group.down.some(({ left }) => left > box.left + 3 * REACH && left < box.right - 3 * REACH);
      return isDivided && group.across.size > 0 ? [box] : [];
    })
    .sort((a, b) => areaOf(a) - areaOf(b));
}
