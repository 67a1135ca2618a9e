import { softmax, type Weights, weigh } from '../../core/extract/rank/linear.ts';
import type { Ranker } from '../../core/extract/rank/model.ts';
import { toAnswers } from '../../core/extract/rank/rank.ts';
import { accepts } from './answer-key.ts';
import type { Example } from './examples.ts';
import { crossValidate, fit, fitCalibration, type Outcome } from './fit.ts';

export interface Verdict extends Outcome {
  example: Example;
  value: string | number | boolean | null;
}

/** However many documents answer a question, it counts as this many for the general weights. */
const QUESTION_WEIGHT = 12;
const ALTERED_WEIGHT = 0.25;
const MATCH = /(?:^|\.)(?:name|description)\./;

function judge(example: Example, weight: number, general: Weights, topic?: Weights): Verdict {
  const scores = example.options.map(
    (option) => weigh(general, option.general) + (topic ? weigh(topic, option.topical) : 0),
  );
  const [best] = toAnswers(
    example.options.map(({ candidate }) => candidate),
    softmax(scores),
  );
  const value = best?.candidate?.value ?? null;
  return { example, value, chance: best?.chance ?? 0, right: accepts(example.key, value), weight };
}

const calibrations = (verdicts: Verdict[]): Omit<Ranker, 'weights'> => ({
  given: fitCalibration(verdicts.filter(({ value }) => value !== null)),
  absent: fitCalibration(verdicts.filter(({ value }) => value === null)),
});

/** The weights that serve every field. They are judged on questions that they were not trained on. */
export function trainGeneral(examples: Example[]): { ranker: Ranker; verdicts: Verdict[] } {
  const counts = new Map<string, number>();
  for (const { question, altered } of examples) if (!altered) counts.set(question, (counts.get(question) ?? 0) + 1);
  const weightOf = ({ question, altered, lesson }: Example): number =>
    Math.min(lesson.real ? 1 : 0.5, QUESTION_WEIGHT / (counts.get(question) ?? 1)) * (altered ? ALTERED_WEIGHT : 1);
  const train = (some: Example[]): Weights =>
    fit(
      some.map((example) => ({
        weight: weightOf(example),
        options: example.options.map(({ general, right }) => ({ features: general, base: 0, right })),
      })),
      { penalty: (feature) => (/^\w+\.(?:name|description)\./.test(feature) ? 3 : 0.3), favours: MATCH, leastUses: 2 },
    );
  const verdicts = crossValidate(
    examples,
    ({ question }) => question,
    train,
    (weights, example) => judge(example, weightOf(example), weights),
  );
  return { ranker: { weights: train(examples), ...calibrations(verdicts) }, verdicts };
}

/** What one question's wording adds to the general weights. It is judged on documents that it was not trained on. */
export function trainTopic(examples: Example[], general: Weights): { ranker: Ranker; verdicts: Verdict[] } {
  const weightOf = ({ altered, lesson }: Example): number =>
    (lesson.real ? 1 : 0.3) * (altered === 'struckOut' ? ALTERED_WEIGHT / 2 : 1);
  const train = (some: Example[]): Weights =>
    fit(
      some.map((example) => ({
        weight: weightOf(example),
        options: example.options.map((option) => ({
          features: option.topical,
          base: weigh(general, option.general),
          right: option.right,
        })),
      })),
      { penalty: (feature) => (/^(?:left|later|pair|right)=/.test(feature) ? 3 : 1), leastUses: 6 },
    );
  const verdicts = crossValidate(
    examples,
    ({ lesson }) => lesson.id,
    train,
    (weights, example) => judge(example, weightOf(example), general, weights),
  );
  return {
    ranker: { weights: train(examples), ...calibrations(verdicts.filter(({ example }) => example.lesson.real)) },
    verdicts,
  };
}
