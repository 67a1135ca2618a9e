import { logistic } from '../../extract/rank/linear.ts';
import { minimize } from './minimize.ts';

/** Strengths by name. */
export type Signals = Record<string, number>;

interface LogisticExample {
  /** The logit before the fit. */
  offset: number;
  signals: Signals;
  isRight: boolean;
  weight: number;
}

const RELATIVE_GAIN = 1e-7;

export const weightedSum = (signals: Signals, weights: Signals): number =>
  Object.entries(signals).reduce(
    (sum, [name, strength]) => sum + strength * (Object.hasOwn(weights, name) ? (weights[name] ?? 0) : 0),
    0,
  );

/** Weights to add to the offsets. `spreadOf` is how far each is expected to be from zero, as a standard deviation. */
export function fitLogistic(examples: LogisticExample[], spreadOf: (name: string) => number): Signals {
  const names = [...new Set(examples.flatMap(({ signals }) => Object.keys(signals)))].sort();
  const places = new Map(names.map((name, place) => [name, place]));
  const rows = examples.map(({ signals, ...example }) => ({
    ...example,
    terms: Object.entries(signals).map(
      ([name, strength]) => [places.get(name) ?? 0, strength * spreadOf(name)] as const,
    ),
  }));
  const fitted = minimize(
    (point, gradient) => {
      gradient.set(point);
      let loss = point.reduce((sum, value) => sum + (value * value) / 2, 0);
      for (const { offset, terms, isRight, weight } of rows) {
        const logit = terms.reduce((sum, [place, strength]) => sum + (point[place] ?? 0) * strength, offset);
        loss -= weight * Math.log(logistic(isRight ? logit : -logit));
        const slope = weight * (logistic(logit) - Number(isRight));
        for (const [place, strength] of terms) gradient[place] = (gradient[place] ?? 0) + slope * strength;
      }
      return loss;
    },
    names.length,
    RELATIVE_GAIN,
  );
  return Object.fromEntries(
    names.map((name, place) => [name, Number(((fitted[place] ?? 0) * spreadOf(name)).toFixed(4))]),
  );
}
