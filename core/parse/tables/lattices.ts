import { type Rect, type Rule, union } from '../page.ts';
import type { Ruling } from './ruling.ts';

/** Lines that end this short of each other still meet. */
const REACH = 3;

const meet = (across: Rule, down: Rule): boolean =>
  down.left >= across.left - REACH &&
  down.left <= across.right + REACH &&
  across.top >= down.top - REACH &&
  across.top <= down.bottom + REACH;

/** The boxes of the nets that crossing rules form, the smallest first. A plain frame is no net. */
export function findLattices({ across, down }: Ruling): Rect[] {
  let nets: { across: Set<Rule>; down: Rule[] }[] = [];
  for (const rule of down) {
    const met = across.filter((other) => meet(other, rule));
    const joined = nets.filter((net) => met.some((other) => net.across.has(other)));
    nets = nets.filter((net) => !joined.includes(net));
    nets.push({
      across: new Set([...met, ...joined.flatMap((net) => [...net.across])]),
      down: [rule, ...joined.flatMap((net) => net.down)],
    });
  }
  const areaOf = ({ left, top, right, bottom }: Rect): number => (right - left) * (bottom - top);
  return nets
    .flatMap((net) => {
      const box = union([...net.across, ...net.down]);
      const isDivided = net.down.some(({ left }) => left > box.left + 3 * REACH && left < box.right - 3 * REACH);
      return isDivided && net.across.size > 0 ? [box] : [];
    })
    .sort((a, b) => areaOf(a) - areaOf(b));
}
