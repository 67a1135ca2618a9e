export type NamedFeatures = [name: string, strength: number][];
export type Weights = Map<string, number>;

export function weigh(weights: Weights, features: NamedFeatures): number {
  let sum = 0;
  for (const [name, strength] of features) sum += (weights.get(name) ?? 0) * strength;
  return sum;
}

export const logistic = (score: number): number => 1 / (1 + Math.exp(-score));

export function softmax(scores: number[]): number[] {
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  const powers = scores.map((score) => Math.exp(score - top));
  const total = powers.reduce((a, b) => a + b, 0);
  return powers.map((power) => power / total);
}

/** Turns a model's probability into the share of such answers that were right in cross-validation. */
export interface ConfidenceCurve {
  slope: number;
  shift: number;
}

export function logOdds(probability: number): number {
  const bounded = Math.min(0.9995, Math.max(0.0005, probability));
  return Math.log(bounded / (1 - bounded));
}

export const calibrate = (probability: number, { slope, shift }: ConfidenceCurve): number =>
  logistic(slope * logOdds(probability) + shift);
