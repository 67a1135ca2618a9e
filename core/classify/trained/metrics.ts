import { type Confusion, classScores, countConfusion, type LabelPair } from '../../report/confusion.ts';
import { largest } from '../rows/scorer.ts';
import type { Metrics } from './record.ts';

/** What a classifier made of its test rows. */
export interface Trial {
  labels: string[];
  positiveLabel?: string;
  /** Each row's true label, which the classifier may not know. */
  truths: string[];
  /** Row by row, each label's probability. */
  probabilities: Float32Array;
}

/** The counts after lowering a threshold past each distinct score of a positive case. */
export interface Sweep {
  positives: number;
  negatives: number;
  /** `passed` negatives scored higher than the threshold, and `wrong` ones at least as high. */
  steps: { found: number; passed: number; wrong: number }[];
}

export const outcomesOf = ({ labels, truths, probabilities }: Trial): (LabelPair & { probability: number })[] =>
  truths.map((truth, row) => {
    const own = probabilities.subarray(row * labels.length, (row + 1) * labels.length);
    const [best = 0] = largest(own, 1);
    return { truth, predicted: labels[best] ?? '', probability: own[best] ?? 0 };
  });

/** Of telling each of `chosen` from the other labels, with the cases of several pooled. Undefined if a side is empty. */
export function sweep({ labels, truths, probabilities }: Trial, chosen: string[]): Sweep | undefined {
  const cases = new Float32Array(truths.length * chosen.length);
  let negatives = 0;
  let positives = 0;
  for (const label of chosen) {
    const k = labels.indexOf(label);
    for (let row = 0; row < truths.length; row++)
      cases[truths[row] === label ? cases.length - ++positives : negatives++] =
        probabilities[row * labels.length + k] ?? 0;
  }
  if (positives === 0 || negatives === 0) return undefined;
  const falling = (scores: Float32Array): Float32Array => scores.sort().reverse();
  const [no, yes] = [falling(cases.subarray(0, negatives)), falling(cases.subarray(negatives))];
  const steps: Sweep['steps'] = [];
  let wrong = 0;
  for (const [index, score] of yes.entries()) {
    if (yes[index + 1] === score) continue;
    while ((no[wrong] ?? -1) > score) wrong++;
    const passed = wrong;
    while (no[wrong] === score) wrong++;
    steps.push({ found: index + 1, passed, wrong });
  }
  return { positives, negatives, steps };
}

const meanOverPositives = ({ positives, steps }: Sweep, rate: (step: Sweep['steps'][number]) => number): number =>
  steps.reduce((sum, step, i) => sum + (step.found - (steps[i - 1]?.found ?? 0)) * rate(step), 0) / positives;

/** A tie counts as half. */
export const areaUnderRoc = (swept: Sweep): number =>
  meanOverPositives(swept, ({ passed, wrong }) => 1 - (passed + wrong) / 2 / swept.negatives);

export const averagePrecision = (swept: Sweep): number =>
  meanOverPositives(swept, ({ found, wrong }) => found / (found + wrong));

const mean = (values: number[]): number | null =>
  values.length === 0 ? null : values.reduce((sum, value) => sum + value, 0) / values.length;

function f1Of(confusion: Confusion, positiveLabel: string | undefined): number {
  const counted = classScores(confusion).filter(({ label }) => label === (positiveLabel ?? label));
  return mean(counted.map(({ f1 }) => f1)) ?? 0;
}

/** With two labels, those of the positive one. With more, the mean over the labels, each against the rest. */
export function measure(trial: Trial): Metrics {
  const { labels, positiveLabel } = trial;
  const outcomes = outcomesOf(trial);
  const sweeps = (positiveLabel === undefined ? labels : [positiveLabel]).flatMap((one) => sweep(trial, [one]) ?? []);
  return {
    accuracy: outcomes.filter(({ truth, predicted }) => truth === predicted).length / outcomes.length,
    f1: f1Of(countConfusion(outcomes), positiveLabel),
    aucRoc: mean(sweeps.map(areaUnderRoc)),
    auprc: mean(sweeps.map(averagePrecision)),
  };
}
