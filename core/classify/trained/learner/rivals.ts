import { largest } from '../../rows/scorer.ts';
import { type ClassWeights, scoreClasses } from '../linear.ts';
import { type Example, startFit } from './solver.ts';

/** With no more classes than this, every row meets them all. */
const FEW_CLASSES = 24;
const RANDOM_RIVALS = 8;
const RIVALS_PER_ROUND = 12;
const ROUNDS = 2;
const SCOUT = { c: 10, embeddingWeight: 1 };

export const rivalRounds = (classes: number): number => (classes > FEW_CLASSES ? ROUNDS : 0);

/**
 * Gives each row the classes that it could be mistaken for. A first fit against random classes finds the similar ones.
 * A fit against those finds the classes that would win only because nothing has held them down.
 */
export function assignRivals(
  examples: Example[],
  weights: ClassWeights[],
  random: () => number,
  onRound: () => void,
): void {
  const assign = (classesFor: (example: Example) => number[]): void => {
    for (const example of examples)
      example.rivals = [...new Set(classesFor(example))].filter((k) => k !== example.label);
  };
  const rounds = rivalRounds(weights.length);
  const anyClass = (): number => Math.floor(random() * weights.length);
  assign(() => (rounds === 0 ? [...weights.keys()] : Array.from({ length: RANDOM_RIVALS }, anyClass)));
  for (let round = 0; round < rounds; round++) {
    const scout = startFit(weights, examples, SCOUT.embeddingWeight, random)(SCOUT.c);
    assign(({ features, rivals }) => [
      ...(round === 0 ? [] : rivals),
      ...largest(scoreClasses(scout, features), RIVALS_PER_ROUND + 1),
    ]);
    onRound();
  }
}
