import { largest } from '../../rows/scorer.ts';
import { type ClassWeights, scoreClasses } from '../linear.ts';
import { type EncodedExample, startFit } from './solver.ts';

/** With no more classes than this, every row meets them all. */
const FEW_CLASSES = 24;
const RANDOM_NEGATIVES = 8;
const NEGATIVES_PER_ROUND = 12;
const ROUNDS = 2;
const TRIAL_FIT = { c: 10, embeddingWeight: 1 };

export const miningRounds = (classes: number): number => (classes > FEW_CLASSES ? ROUNDS : 0);

/**
 * Gives each row the classes that it could be mistaken for. A first fit against random classes finds the similar ones.
 * A fit against those finds the classes that would win only because no row has lowered their scores.
 */
export function mineHardNegatives(
  examples: EncodedExample[],
  weights: ClassWeights[],
  random: () => number,
  onRound: () => void,
): void {
  const assign = (classesFor: (example: EncodedExample) => number[]): void => {
    for (const example of examples)
      example.hardNegatives = [...new Set(classesFor(example))].filter((k) => k !== example.label);
  };
  const rounds = miningRounds(weights.length);
  const anyClass = (): number => Math.floor(random() * weights.length);
  assign(() => (rounds === 0 ? [...weights.keys()] : Array.from({ length: RANDOM_NEGATIVES }, anyClass)));
  for (let round = 0; round < rounds; round++) {
    const trial = startFit(weights, examples, TRIAL_FIT.embeddingWeight, random)(TRIAL_FIT.c);
    assign(({ features, hardNegatives }) => [
      ...(round === 0 ? [] : hardNegatives),
      ...largest(scoreClasses(trial, features), NEGATIVES_PER_ROUND + 1),
    ]);
    onRound();
  }
}
