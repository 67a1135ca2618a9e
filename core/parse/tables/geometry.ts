import { centreOf, type Extent, type Rect, widthOf } from '../../document/geometry.ts';

const ALIGNMENT_EM = 0.7;

export const shareOf = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

/** Each item with the one after it. */
export const pairsOf = <T>(items: readonly T[]): [T, T][] => items.slice(1).map((item, i) => [items[i] as T, item]);

/** Cuts a list wherever `isBreak` holds of two neighbours. */
export function splitWhere<T>(items: readonly T[], isBreak: (before: T, after: T) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.at(-1);
    if (group && !isBreak(group.at(-1) as T, item)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** The share of an extent that some rules cover, counting overlaps once. */
export function coverageOf(rules: readonly Extent[], extent: Extent): number {
  let [covered, reach] = [0, extent.left];
  for (const rule of rules.toSorted((a, b) => a.left - b.left)) {
    const right = Math.min(rule.right, extent.right);
    covered += Math.max(0, right - Math.max(rule.left, reach));
    reach = Math.max(reach, right);
  }
  return covered / (widthOf(extent) || 1);
}

/** Their left edges, right edges or centres agree, for type of this size. */
export const areAligned = (a: Extent, b: Extent, size: number): boolean =>
  Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(centreOf(a) - centreOf(b))) <
  ALIGNMENT_EM * size;

/** Swaps the axes, so that code for horizontal rules serves vertical ones. */
export const transpose = ({ left, top, right, bottom }: Rect): Rect => ({
  left: top,
  top: left,
  right: bottom,
  bottom: right,
});
