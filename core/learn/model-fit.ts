// Fits a model's confidence to how often people found its answers right.
import { evidenceLogit } from '../llm/confidence.ts';
import type { TrainingDocument } from './answers/answer-set.ts';
import { MIN_ANSWERS } from './figures.ts';
import { fitLogistic } from './fit/logistic.ts';
import type { LearnedVersion } from './versions/record.ts';

/** How far each weight is expected to be from its default. */
const SPREAD = { bias: 0.8, evidence: 0.6, field: 0.8 };
const FIELD = 'field ';

export function fitModelConfidence(
  model: string | undefined,
  documents: TrainingDocument[],
): LearnedVersion['modelFit'] {
  const checks = documents.flatMap(({ modelChecks }) => modelChecks);
  if (model === undefined || checks.length < MIN_ANSWERS) return undefined;
  const examples = checks.map(({ field, evidence, isRight }) => ({
    offset: evidenceLogit(evidence),
    signals: { ...evidence, bias: 1, [FIELD + field]: 1 },
    isRight,
    weight: 1,
  }));
  const fitted = Object.entries(
    fitLogistic(examples, (name) => SPREAD[name === 'bias' ? name : name.startsWith(FIELD) ? 'field' : 'evidence']),
  );
  return {
    model,
    answers: checks.length,
    weights: Object.fromEntries(fitted.filter(([name]) => !name.startsWith(FIELD))),
    fields: Object.fromEntries(
      fitted.filter(([name]) => name.startsWith(FIELD)).map(([name, weight]) => [name.slice(FIELD.length), weight]),
    ),
  };
}
