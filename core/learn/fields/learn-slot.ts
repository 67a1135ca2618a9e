import { logistic } from '../../extract/rank/linear.ts';
import type { ScoredChoices } from '../choices/exclusion.ts';
import { crossValidate } from '../fit/folds.ts';
import { fitWeights, logSumExp, reindexed, scoreChoices } from '../fit/softmax.ts';
import { tellingSpreads, vocabularyOf } from '../fit/vocabulary.ts';
import { type KnownSpelling, type SlotModel, toSparse } from '../models.ts';
import type { FieldExample, FieldExamples, SlotExample } from './examples.ts';

/** How far a weight is expected to be from zero, for each unit of its feature's log ratio. */
const PRINTED_SPREAD = 0.6;
const JUDGED_SPREAD = 1.3;
const SPREAD = { printed: PRINTED_SPREAD, judged: JUDGED_SPREAD, column: 1 };
const MAX_SPELLINGS = 2000;
const ABSENT_SHIFTS = Array.from({ length: 25 }, (_, i) => (i - 16) / 4);
/** The shift is drawn towards zero as if by this many answers. */
const SHIFT_RIDGE = 0.3;
/** A clause that is missed costs more than one that is looked at in vain. */
export const YES_WEIGHT = 1.5;

/** Where this share of the answers is absent, "absent" competes on equal terms. */
const COMMONLY_ABSENT = 0.25;

interface HeldOutScores extends ScoredChoices {
  spellings: KnownSpelling[];
}

export interface LearnedSlot {
  model: Omit<SlotModel, 'confidence' | 'isExclusive'>;
  /** For each example, its scores by a fit without it. Unset where the example says nothing of this part. */
  heldOut: (HeldOutScores | undefined)[];
  /** The same, from fits on at most so many examples. */
  heldOutWith(limit: number): (HeldOutScores | undefined)[];
}

function distinctSpellings(examples: SlotExample[]): KnownSpelling[] {
  const all = examples.flatMap(({ spellings }) => spellings);
  return [...new Map(all.map((spelling) => [spelling.printed, spelling])).values()].slice(-MAX_SPELLINGS);
}

/** A fit scores its own clauses higher than new ones, so the line between yes and no is drawn on held-out scores. */
function absentShiftOf(examples: SlotExample[], heldOut: ScoredChoices[]): number {
  const margins = heldOut.map(({ choices, scores }, at) => ({
    isYes: examples[at]?.expected === true,
    margin:
      logSumExp(scores.filter((_, i) => choices[i]?.value === true)) -
      logSumExp(scores.filter((_, i) => choices[i]?.value !== true)),
  }));
  const loss = (shift: number): number =>
    margins.reduce(
      (sum, { isYes, margin }) =>
        sum - (isYes ? YES_WEIGHT : 1) * Math.log(1e-3 + logistic(isYes ? margin - shift : shift - margin)),
      (SHIFT_RIDGE * shift * shift) / 2,
    );
  return ABSENT_SHIFTS.reduce((best, shift) => (loss(shift) < loss(best) ? shift : best), 0);
}

export function learnSlot(part: FieldExamples['parts'][number], index: number, examples: FieldExample[]): LearnedSlot {
  const { path, source } = part;
  const given = examples.flatMap(({ slots }) => slots[index] ?? []);
  const places = vocabularyOf(given, source.kind === 'judged');
  for (const example of given) example.packed = reindexed(example.packed, places);
  const slotsOf = (some: FieldExample[]): SlotExample[] =>
    some.flatMap(({ slots }) => slots[index] ?? []).filter(({ targets }) => targets.length > 0);
  const fit = (training: SlotExample[]): Float64Array =>
    fitWeights(training, tellingSpreads(training, places.size, SPREAD[source.kind]));

  const heldOutWith = (limit?: number): LearnedSlot['heldOut'] =>
    crossValidate(
      examples,
      (training) => {
        const [weights, spellings] = [fit(slotsOf(training)), distinctSpellings(slotsOf(training))];
        return ({ slots: { [index]: example } }) =>
          example && { choices: example.choices, scores: scoreChoices(example.packed, weights), spellings };
      },
      limit,
    );
  const heldOut = heldOutWith();
  const isQuestion = part.field.type === 'boolean' && part.shape === 'single';
  const absentShare =
    (given.filter(({ expected }) => expected === null).length + 1 / given.length) / (given.length + 1);
  const model = {
    path,
    source,
    weights: toSparse(places, fit(slotsOf(examples))),
    absentShift: isQuestion
      ? absentShiftOf(
          given,
          heldOut.filter((one) => one !== undefined),
        )
      : 0,
    absentFactor: isQuestion ? 1 : Math.min(1, absentShare / COMMONLY_ABSENT),
    spellings: distinctSpellings(slotsOf(examples)),
  };
  return { model, heldOut, heldOutWith };
}
