import type { Option } from './features.ts';

/** Each option's chance: the softmax of its weighted features. */
export function optionChances(options: Option[], weights: number[]): number[] {
  const scores = options.map(({ features }) => features.reduce((sum, value, i) => sum + value * (weights[i] ?? 0), 0));
  const top = scores.reduce((most, score) => Math.max(most, score));
  const odds = scores.map((score) => Math.exp(score - top));
  const sum = odds.reduce((a, b) => a + b);
  return odds.map((value) => value / sum);
}

export interface TypeChance {
  /** Null for "none of the types". */
  type: string | null;
  chance: number;
}

/** The likeliest first. */
export function typeChances(options: Option[], weights: number[]): TypeChance[] {
  const sums = new Map<string | null, number>();
  for (const [i, chance] of optionChances(options, weights).entries()) {
    const type = options[i]?.type ?? null;
    sums.set(type, (sums.get(type) ?? 0) + chance);
  }
  return [...sums].map(([type, chance]) => ({ type, chance })).sort((a, b) => b.chance - a.chance);
}
