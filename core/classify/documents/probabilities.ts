import type { TypeOption } from './features.ts';

/** Each option's probability: the softmax of its weighted features. */
export function optionProbabilities(options: TypeOption[], weights: number[]): number[] {
  const scores = options.map(({ features }) => features.reduce((sum, value, i) => sum + value * (weights[i] ?? 0), 0));
  const top = scores.reduce((most, score) => Math.max(most, score));
  const odds = scores.map((score) => Math.exp(score - top));
  const sum = odds.reduce((a, b) => a + b);
  return odds.map((value) => value / sum);
}

export interface TypeProbability {
  /** Null for "none of the types". */
  type: string | null;
  probability: number;
}

/** The likeliest first. */
export function typeProbabilities(options: TypeOption[], weights: number[]): TypeProbability[] {
  const sums = new Map<string | null, number>();
  for (const [i, probability] of optionProbabilities(options, weights).entries()) {
    const type = options[i]?.type ?? null;
    sums.set(type, (sums.get(type) ?? 0) + probability);
  }
  return [...sums].map(([type, probability]) => ({ type, probability })).sort((a, b) => b.probability - a.probability);
}
