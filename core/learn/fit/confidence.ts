// Confidence is a logistic regression over a few signals of an answer, fitted to cross-validated answers.
import { logistic } from '../../extract/rank/linear.ts';
import type { ConfidenceWeights } from '../models.ts';
import { fitLogistic, type Signals, weightedSum } from './logistic.ts';
import { logitOf } from './softmax.ts';

const MAX_CONFIDENCE = 0.99;
const LOGIT_RANGE = 7;

/** For each signal, the weight that is expected before any answer, and how far from it the true one may be. */
type Priors = Record<string, [mean: number, spread: number]>;

const PRIORS: Record<'learned' | 'shipped', Priors> = {
  learned: {
    bias: [0.3, 0.8],
    logit: [0.8, 0.3],
    absent: [-0.8, 0.6],
    ocrDoubt: [-3, 2],
    agrees: [0.5, 0.6],
    known: [0.7, 0.6],
    novelty: [-1.5, 0.8],
  },
  shipped: { bias: [0, 0.7], logit: [1, 0.25], absent: [0, 0.7] },
};
/** Fields of one type share most of their fit; each has an intercept and a slope of its own. */
const OWN: Priors = { bias: [0, 0.8], logit: [0, 0.15] };

export function signalsOf(
  probability: number,
  others: { absent: number | boolean; ocrDoubt?: number; agrees?: boolean; known?: boolean; novelty?: number },
): Signals {
  const logit = Math.max(-LOGIT_RANGE, Math.min(LOGIT_RANGE, logitOf(probability)));
  return {
    bias: 1,
    logit,
    ...Object.fromEntries(Object.entries(others).map(([name, value]) => [name, Number(value ?? 0)])),
  };
}

export const shippedSignals = ({ value, confidence }: { value: unknown; confidence: number }): Signals =>
  signalsOf(confidence, { absent: value === null || value === false });

export interface JudgedAnswer {
  signals: Signals;
  isRight: boolean;
  weight: number;
}

/** A fit for each group of answers, such as those of one field. */
export function fitConfidence(kind: keyof typeof PRIORS, groups: JudgedAnswer[][]): ConfidenceWeights[] {
  const priors = PRIORS[kind];
  const means = Object.fromEntries(Object.entries(priors).map(([name, [mean]]) => [name, mean]));
  const examples = groups.flatMap((answers, group) =>
    answers.map(({ signals, isRight, weight }) => {
      const shared = Object.keys(priors).map((name) => [name, signals[name] ?? 0] as const);
      const own = Object.keys(OWN).map((name) => [`${name} ${group}`, signals[name] ?? 0] as const);
      return { offset: weightedSum(signals, means), signals: Object.fromEntries([...shared, ...own]), isRight, weight };
    }),
  );
  const fitted = fitLogistic(examples, (name) => (priors[name] ?? OWN[name.replace(/ .*/, '')])?.[1] ?? 0);
  return groups.map((answers, group) => {
    const weights = Object.entries(means).map(([name, mean]) => [
      name,
      Number((mean + (fitted[name] ?? 0) + (fitted[`${name} ${group}`] ?? 0)).toFixed(3)),
    ]);
    // The rule of succession. Other fields of the same documents are some evidence too.
    const evidence = Math.sqrt(answers.length * examples.length);
    return {
      weights: Object.fromEntries(weights),
      ceiling: Math.min(MAX_CONFIDENCE, Number(((evidence + 1) / (evidence + 2)).toFixed(3))),
    };
  });
}

/** Few answers cannot show that a value is nearly certain, but neither do they unsettle what was `alreadySure`. */
export const confidenceFrom = (
  signals: Signals,
  { weights, ceiling }: ConfidenceWeights,
  alreadySure: number,
): number => Number(Math.min(logistic(weightedSum(signals, weights)), Math.max(ceiling, alreadySure)).toFixed(3));
