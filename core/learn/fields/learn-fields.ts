// Learns the fields of one type of document, and measures what that gains.
import type { ExtractorModel } from '../../extract/rank/model.ts';
import { valueToText } from '../../fields/normal-form.ts';
import type { Fields } from '../../pipeline/fields.ts';
import { despiteRivals, type ScoredChoices } from '../choices/exclusion.ts';
import { toKey } from '../features/tokens.ts';
import { type FieldFigures, figuresOf, type HeldOutAnswer, MIN_ANSWERS } from '../figures.ts';
import { confidenceFrom, fitConfidence, type JudgedAnswer, shippedSignals } from '../fit/confidence.ts';
import { curveSizes } from '../fit/folds.ts';
import type { ConfidenceWeights, FieldModel } from '../models.ts';
import { answerSlot, type SlotAnswer } from './answer-slot.ts';
import { type AnsweredParse, examplesOf, type FieldExample, type FieldExamples } from './examples.ts';
import { type LearnedSlot, learnSlot, YES_WEIGHT } from './learn-slot.ts';
import { creditOf, type FieldPart, valueAt } from './parts.ts';

/** An answer that is not in its document is likely a slip, when the other documents point this surely to another. */
const SURE_AGAINST_SLIP = 0.9;
/** Where more answers than this are not found, they are no slips: the values are of a kind that is not printed. */
const MAX_SLIP_SHARE = 0.25;
const MIN_ANSWERS_TO_EXCLUDE = 5;
const MAX_SHARED_SHARE = 0.1;
const SLIP_WEIGHT = 0.2;

export interface LearnedField {
  name: string;
  /** Unset where there are too few answers. */
  model?: FieldModel;
  figures: FieldFigures;
  /** The documents whose answers could not be found in them. */
  notFound: number[];
}

interface FittedField extends FieldExamples {
  /** Empty where too few answers were found. */
  slots: LearnedSlot[];
}

interface Trial extends FittedField {
  isExclusive: boolean;
  /** For each part, and then each example. */
  heldOut: (SlotAnswer | undefined)[][];
  keepsWeights: boolean;
}

const worthOf = (example: FieldExample | undefined): number =>
  (example?.weight ?? 0) * (example?.answer.value === true ? YES_WEIGHT : 1);

const isGiven = ({ answer }: FieldExample): boolean => answer.by !== 'engine';

const isFound = ({ slots }: FieldExample): boolean => slots.some((slot) => slot && slot.targets.length > 0);

/** The mean credit of the parts that the answer speaks of. */
function fieldCredit(
  parts: FieldPart[],
  { answer }: FieldExample,
  givenFor: (part: FieldPart, index: number) => SlotAnswer['value'] | undefined,
): number {
  const credits = parts.flatMap((part, index) => {
    const expected = valueAt(answer.value, part.path);
    return expected === undefined ? [] : [creditOf(part, expected, givenFor(part, index) ?? null)];
  });
  return credits.reduce((sum, credit) => sum + credit, 0) / (credits.length || 1);
}

const shippedCredits = ({ parts, examples }: FieldExamples): number[] =>
  examples.map((example) => fieldCredit(parts, example, ({ path }) => valueAt(example.shipped.value, path)));

const learnedCredits = ({ parts, examples }: FieldExamples, heldOut: Trial['heldOut']): number[] =>
  examples.map((example, i) => fieldCredit(parts, example, (_, index) => heldOut[index]?.[i]?.value));

/** Whether a single printed value's answers are, but for a slip, never those of another field or a part of them. */
function isExclusive(own: FittedField, all: FieldExamples[]): boolean {
  const [part, ...more] = own.parts;
  if (
    part?.source.kind !== 'printed' ||
    part.shape !== 'single' ||
    more.length > 0 ||
    own.examples.length < MIN_ANSWERS_TO_EXCLUDE
  )
    return false;
  const keyOf = ({ answer }: FieldExample): string => toKey(valueToText(answer.value));
  const keys = new Map(own.examples.map((example) => [example.document, keyOf(example)]));
  const isShared = (example: FieldExample): boolean => {
    const [a = '', b] = [keys.get(example.document), keyOf(example)];
    return a !== '' && b !== '' && (/\p{L}/u.test(a) && /\p{L}/u.test(b) ? a.includes(b) || b.includes(a) : a === b);
  };
  const shared = all.filter(({ name }) => name !== own.name).flatMap(({ examples }) => examples.filter(isShared));
  return shared.length <= MAX_SHARED_SHARE * own.examples.length;
}

function heldOutAnswers(
  field: FittedField,
  limit: number | undefined,
  rivalsIn: (document: number) => ScoredChoices[],
): Trial['heldOut'] {
  return field.slots.map((slot, index) =>
    (limit === undefined ? slot.heldOut : slot.heldOutWith(limit)).map((scored, i) => {
      const [part, example] = [field.parts[index], field.examples[i]];
      if (!scored || !part || !example) return undefined;
      const scores = despiteRivals(scored, rivalsIn(example.document));
      const shippedValue = valueAt(example.shipped.value, part.path) ?? null;
      return answerSlot({ ...slot.model, ...scored, part, scores, shippedValue, novelty: 0 });
    }),
  );
}

function tryFields(fields: FittedField[]): Trial[] {
  const exclusive = new Map(
    fields
      .filter((field) => field.slots.length > 0 && isExclusive(field, fields))
      .map((field) => [
        field,
        new Map(field.examples.map(({ document }, i) => [document, field.slots[0]?.heldOut[i]])),
      ]),
  );
  return fields.map((field) => {
    const rivals = exclusive.has(field) ? [...exclusive].filter(([other]) => other !== field) : [];
    const heldOut = heldOutAnswers(field, undefined, (document) =>
      rivals.flatMap(([, scores]) => scores.get(document) ?? []),
    );
    const total = (credits: number[]): number =>
      credits.reduce((sum, credit, i) => sum + credit * worthOf(field.examples[i]), 0);
    const doesNoHarm = total(learnedCredits(field, heldOut)) >= total(shippedCredits(field));
    return { ...field, heldOut, isExclusive: exclusive.has(field), keepsWeights: field.slots.length > 0 && doesNoHarm };
  });
}

function judgedSlots({ parts, examples, heldOut }: Trial): JudgedAnswer[][] {
  return parts.map((part, index) => {
    const missing = examples.filter(({ slots }) => slots[index]?.targets.length === 0).length;
    return examples.flatMap(({ slots: { [index]: slot }, weight }, i) => {
      const answer = heldOut[index]?.[i];
      if (!slot || !answer) return [];
      const isSlip =
        slot.targets.length === 0 &&
        missing <= MAX_SLIP_SHARE * examples.length &&
        answer.probability >= SURE_AGAINST_SLIP;
      const isRight = creditOf(part, slot.expected, answer.value) === 1;
      return [{ signals: answer.signals, isRight, weight: isSlip && !isRight ? SLIP_WEIGHT * weight : weight }];
    });
  });
}

function judgedShipped(trial: Trial): JudgedAnswer[] {
  const credits = shippedCredits(trial);
  return trial.examples.map(({ shipped, weight }, i) => ({
    signals: shippedSignals(shipped),
    isRight: credits[i] === 1,
    weight,
  }));
}

function toLearnedField(trial: Trial, fits: ConfidenceWeights[]): LearnedField {
  const { name, examples, slots, heldOut, keepsWeights, template, usualTemplateShare } = trial;
  const answersOf = (credits: number[], confidenceOf: (example: FieldExample, i: number) => number): HeldOutAnswer[] =>
    examples.flatMap((example, i) =>
      isGiven(example) ? [{ isRight: credits[i] === 1, confidence: confidenceOf(example, i) }] : [],
    );
  const before = answersOf(shippedCredits(trial), ({ shipped }) => shipped.confidence);
  const notFound = examples.filter((example) => isGiven(example) && !isFound(example)).map(({ document }) => document);
  const [first] = fits;
  const figures = (
    outcome: FieldFigures['outcome'],
    after: HeldOutAnswer[],
    curve: FieldFigures['curve'] = [],
  ): FieldFigures => figuresOf({ outcome, examples: before.length - notFound.length, before, after, curve });
  if (!first) return { name, notFound, figures: figures('too few answers', before) };
  if (!keepsWeights) {
    const after = answersOf(shippedCredits(trial), ({ shipped }) =>
      confidenceFrom(shippedSignals(shipped), first, shipped.confidence),
    );
    return {
      name,
      notFound,
      model: { slots: [], confidence: first, template: [], usualTemplateShare: 0 },
      figures: figures('confidence only', after),
    };
  }
  const after = answersOf(learnedCredits(trial, heldOut), ({ shipped }, i) =>
    fits.reduce((product, fit, index) => {
      const answer = heldOut[index]?.[i];
      return answer ? product * confidenceFrom(answer.signals, fit, answer.agrees ? shipped.confidence : 0) : product;
    }, 1),
  );
  const curve = curveSizes(before.length).map((size) => {
    const credits = learnedCredits(
      trial,
      heldOutAnswers(trial, size, () => []),
    );
    return {
      examples: size,
      accuracy: answersOf(credits, () => 0).filter(({ isRight }) => isRight).length / before.length,
    };
  });
  const model = {
    slots: slots.map((slot, index) => ({
      ...slot.model,
      isExclusive: trial.isExclusive,
      confidence: fits[index] ?? first,
    })),
    template,
    usualTemplateShare,
  };
  return { name, notFound, model, figures: figures('learned', after, curve) };
}

export function learnFields(
  fields: Fields,
  documents: AnsweredParse[],
  onProgress: (done: number, total: number) => void,
  shippedModel?: ExtractorModel,
): LearnedField[] {
  let done = 0;
  const step = (): void => onProgress(++done, 2 * documents.length + Object.keys(fields).length);
  const fitted = examplesOf(fields, documents, step, shippedModel).map((field): FittedField => {
    const { parts, examples } = field;
    const slots =
      examples.filter(isFound).length < MIN_ANSWERS ? [] : parts.map((part, index) => learnSlot(part, index, examples));
    step();
    return { ...field, slots };
  });
  const trials = tryFields(fitted);
  const learnedFits = fitConfidence('learned', trials.filter(({ keepsWeights }) => keepsWeights).flatMap(judgedSlots));
  return trials.map((trial) => {
    if (trial.keepsWeights) return toLearnedField(trial, learnedFits.splice(0, trial.parts.length));
    return toLearnedField(
      trial,
      trial.examples.length < MIN_ANSWERS ? [] : fitConfidence('shipped', [judgedShipped(trial)]),
    );
  });
}
