import type { ParsedDocument } from '../../document/parsed.ts';
import type { Classification } from '../../document/results.ts';
import { ANSWER_WEIGHTS, type TrainingDocument } from '../answers/answer-set.ts';
import { likeness, openingWords } from '../features/document-words.ts';
import { type FieldFigures, figuresOf, type HeldOutAnswer, MIN_ANSWERS } from '../figures.ts';
import { confidenceFrom, fitConfidence, shippedSignals } from '../fit/confidence.ts';
import { crossValidate, curveSizes } from '../fit/folds.ts';
import { fitWeights, type LabelledChoices, RIGHT, reindexed, scoreChoices, WRONG } from '../fit/softmax.ts';
import { vocabularyOf } from '../fit/vocabulary.ts';
import { type TypeModel, toSparse } from '../models.ts';
import { bestType, typeChoices } from './apply.ts';

const SPREAD = 1.5;
/** The engine's own answer is no example where a person has said otherwise of a document this much alike. */
const SAME_KIND_LIKENESS = 0.35;

export interface TypedParse extends Pick<TrainingDocument, 'type'> {
  by: NonNullable<TrainingDocument['typeBy']>;
  document: ParsedDocument;
  shipped: Classification;
}

type TypeExample = TypedParse & LabelledChoices;

function withoutContradicted(documents: TypedParse[]): TypedParse[] {
  const words = documents.map(({ document }) => openingWords(document));
  const isContradicted = ({ type }: TypedParse, own: Set<number>): boolean =>
    documents.some(
      (other, i) =>
        other.by !== 'engine' && other.type !== type && likeness(own, words[i] ?? new Set()) >= SAME_KIND_LIKENESS,
    );
  return documents.filter((one, i) => one.by !== 'engine' || !isContradicted(one, words[i] ?? new Set()));
}

export function learnTypes(types: string[], documents: TypedParse[]): { model?: TypeModel; figures: FieldFigures } {
  const labels = [...types, null];
  const all = withoutContradicted(documents).map((one): TypeExample => {
    const roles = Uint8Array.from(labels, (label) => (label === one.type ? RIGHT : WRONG));
    return {
      ...one,
      packed: typeChoices(one.document, labels, one.shipped),
      targets: [{ roles, weight: ANSWER_WEIGHTS[one.by] }],
    };
  });
  const [answered, others] = [all.filter(({ by }) => by !== 'engine'), all.filter(({ by }) => by === 'engine')];
  const judge = (results: Pick<Classification, 'type' | 'confidence'>[]): HeldOutAnswer[] =>
    results.map(({ type, confidence }, i) => ({ isRight: type === answered[i]?.type, confidence }));
  const accuracyOf = (some: HeldOutAnswer[]): number => some.filter(({ isRight }) => isRight).length / some.length;
  const shipped = answered.map((one) => one.shipped);
  const measured = { examples: answered.length, before: judge(shipped) };
  if (answered.length < MIN_ANSWERS)
    return { figures: figuresOf({ ...measured, outcome: 'too few answers', after: measured.before, curve: [] }) };

  const places = vocabularyOf(all, true);
  for (const example of all) example.packed = reindexed(example.packed, places);
  const fit = (training: TypeExample[]): Float64Array =>
    fitWeights([...training, ...others], new Float64Array(places.size).fill(SPREAD));
  const heldOut = (limit?: number): Pick<Classification, 'type' | 'confidence'>[] =>
    crossValidate(
      answered,
      (training) => {
        const weights = fit(training);
        return ({ packed }) => bestType(labels, scoreChoices(packed, weights));
      },
      limit,
    );
  const learned = heldOut();
  const keepsWeights = accuracyOf(judge(learned)) >= accuracyOf(measured.before);
  const results = keepsWeights ? learned : shipped;
  const judged = results.map(({ type, confidence }, i) => ({
    signals: shippedSignals({ value: type, confidence }),
    isRight: type === answered[i]?.type,
    weight: answered[i]?.targets[0]?.weight ?? 0,
  }));
  const [confidence] = fitConfidence('shipped', [judged]);
  if (!confidence) throw new Error('a group of answers has no fit');
  const after = judged.map(({ signals, isRight }, i) => {
    const alreadySure = results[i]?.type === shipped[i]?.type ? (shipped[i]?.confidence ?? 0) : 0;
    return { isRight, confidence: confidenceFrom(signals, confidence, alreadySure) };
  });
  const curve = keepsWeights
    ? curveSizes(answered.length).map((size) => ({ examples: size, accuracy: accuracyOf(judge(heldOut(size))) }))
    : [];
  return {
    model: { weights: keepsWeights ? toSparse(places, fit(answered)) : undefined, confidence },
    figures: figuresOf({ ...measured, outcome: keepsWeights ? 'learned' : 'confidence only', after, curve }),
  };
}
