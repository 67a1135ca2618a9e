import { shuffled } from './random.ts';

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return [...groups.values()];
}

/** The rows of each label, in a random order. */
export const strata = <Row extends { label: unknown }>(rows: Row[], random: () => number): Row[][] =>
  groupBy(shuffled(rows, random), ({ label }) => label);
