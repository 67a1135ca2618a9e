import type { SplitWeights } from '../../core/split/weights.ts';
import type { BoundaryExample } from './packets.ts';

const STEPS = 400;
const RATE = 0.15;
/** A weight is drawn to this, so that a sign which these sets seldom need, such as a letter's greeting, still counts. */
const PRIOR = { weight: 0.8, strength: 2 };

/** Logistic regression by Adam. No weight falls below 0, so that a feature means the same on other documents. */
export function fitSplitWeights(examples: BoundaryExample[]): SplitWeights {
  const names = ['', ...new Set(examples.flatMap(({ features }) => features.map(([name]) => name)).sort())];
  const rows = examples.map(({ features, starts }) => ({
    positions: [0, ...features.map(([name]) => names.indexOf(name))],
    values: [1, ...features.map(([, value]) => value)],
    target: Number(starts),
  }));
  const parameters = names.map(() => ({ weight: 0, gradient: 0, mean: 0, variance: 0 }));
  const at = (position = 0): (typeof parameters)[number] => parameters[position] as (typeof parameters)[number];
  for (let step = 1; step <= STEPS; step++) {
    for (const [i, parameter] of parameters.entries())
      parameter.gradient = i === 0 ? 0 : PRIOR.strength * (parameter.weight - PRIOR.weight);
    for (const { positions, values, target } of rows) {
      let logOdds = 0;
      for (let i = 0; i < values.length; i++) logOdds += (values[i] ?? 0) * at(positions[i]).weight;
      const error = 1 / (1 + Math.exp(-logOdds)) - target;
      for (let i = 0; i < values.length; i++) at(positions[i]).gradient += error * (values[i] ?? 0);
    }
    for (const [i, parameter] of parameters.entries()) {
      parameter.mean = 0.9 * parameter.mean + 0.1 * parameter.gradient;
      parameter.variance = 0.95 * parameter.variance + 0.05 * parameter.gradient ** 2;
      const move = (RATE * (1 - step / STEPS) * parameter.mean) / (Math.sqrt(parameter.variance) + 1e-9);
      parameter.weight = Math.max(i === 0 ? -Infinity : 0, parameter.weight - move);
    }
  }
  const rounded = names.map((name, i) => [name, Number(at(i).weight.toFixed(2))] as const);
  return { bias: rounded[0]?.[1] ?? 0, weights: Object.fromEntries(rounded.slice(1)) };
}
