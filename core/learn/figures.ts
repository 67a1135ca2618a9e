import { z } from 'zod';

/** What passes without review. */
export const SURE_CONFIDENCE = 0.9;

/** One answer leaves none to test on. */
export const MIN_ANSWERS = 2;

const countsSchema = z.object({ right: z.int(), sure: z.int(), sureRight: z.int() });

/** Each answer is judged by a fit that did not see it. */
export const fieldFiguresSchema = z.object({
  outcome: z.enum(['learned', 'confidence only', 'too few answers']),
  /** The answers that were learned from. */
  examples: z.int(),
  /** Those, and the answers that could not be found in their documents. */
  checked: z.int(),
  before: countsSchema,
  after: countsSchema,
  /** The accuracy with fewer examples. */
  curve: z.array(z.object({ examples: z.int(), accuracy: z.number() })),
});
export type FieldFigures = z.infer<typeof fieldFiguresSchema>;

export interface HeldOutAnswer {
  isRight: boolean;
  confidence: number;
}

function countsOf(answers: HeldOutAnswer[]): FieldFigures['before'] {
  const sure = answers.filter(({ confidence }) => confidence >= SURE_CONFIDENCE);
  const countRight = (some: HeldOutAnswer[]): number => some.filter(({ isRight }) => isRight).length;
  return { right: countRight(answers), sure: sure.length, sureRight: countRight(sure) };
}

type Measured = Pick<FieldFigures, 'outcome' | 'examples' | 'curve'> & Record<'before' | 'after', HeldOutAnswer[]>;

export const figuresOf = ({ before, after, ...rest }: Measured): FieldFigures => ({
  ...rest,
  checked: before.length,
  before: countsOf(before),
  after: countsOf(after),
});
