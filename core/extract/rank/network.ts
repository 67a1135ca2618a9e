import type { NamedFeatures } from './linear.ts';

/** A linear model with one hidden layer beside it. */
export interface Network {
  /** For each feature: its own weight, then its weight in each hidden unit. The feature "bias" is always 1. */
  inputs: Map<string, Float32Array>;
  /** The weight of each hidden unit. */
  outputs: Float32Array;
}

export function networkScore({ inputs, outputs }: Network, features: NamedFeatures): number {
  const sums = new Float32Array(outputs.length + 1);
  sums.set(inputs.get('bias') ?? []);
  for (const [name, strength] of features) {
    const weights = inputs.get(name);
    if (weights === undefined) continue;
    for (let unit = 0; unit < sums.length; unit++)
      sums[unit] = (sums[unit] as number) + (weights[unit] as number) * strength;
  }
  return outputs.reduce(
    (score, weight, unit) => score + weight * Math.max(0, sums[unit + 1] as number),
    sums[0] as number,
  );
}
