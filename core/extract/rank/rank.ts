import type { JsonValue } from '../../document/results.ts';
import type { ValueCandidate } from '../candidates/candidate.ts';
import type { FieldQuery } from '../question/question.ts';
import type { FieldSlot, Ranking, SlotOption } from '../slots.ts';
import type { Body } from '../text/body.ts';
import { poolOptions } from './answers.ts';
import { confidenceFeatures, type RankingEvidence } from './confidence.ts';
import { absentOption, answerKey, type DescribedOption, describeCandidates } from './describe.ts';
import { logistic, weigh } from './linear.ts';
import type { ExtractorModel } from './model.ts';
import { networkScore } from './network.ts';
import { nearestTopic } from './topics.ts';

/** An option with the ranker's score, and with its score before any topic's weights. */
export interface ScoredOption extends SlotOption {
  generalScore: number;
  labelScore: number;
}

const CHECKS = new Set(['withTax', 'taxed', 'tax', 'runningSum', 'sum', 'largerPart', 'smallerPart']);

const toOption = (
  { candidate, features, label, labelScore }: DescribedOption,
  generalScore: number,
  score: number,
): ScoredOption => ({
  value: candidate?.value ?? null,
  spans: candidate ? [{ start: candidate.start, end: candidate.end }, ...(candidate.more ?? [])] : [],
  warning: candidate?.warning,
  score,
  generalScore,
  features,
  label,
  labelScore,
});

/** What the confidence in one of the options' values depends on. */
export function evidenceFor(
  { body, query }: Pick<FieldSlot, 'body' | 'query'>,
  options: Pick<ScoredOption, 'value' | 'spans' | 'score' | 'generalScore' | 'labelScore' | 'features'>[],
  topicTrust: number,
  { value, probability }: { value: JsonValue; probability: number },
): RankingEvidence {
  const key = answerKey(value, query);
  const own = options.filter((option) => answerKey(option.value, query) === key).sort((a, b) => b.score - a.score);
  const general = poolOptions(
    options.map((option) => ({ value: option.value, score: option.generalScore })),
    query,
  );
  return {
    kind: query.kind,
    isAbsent: value === null,
    probability,
    generalProbability: general.find((answer) => answer.key === key)?.probability ?? 0,
    topicTrust,
    labelScore: (value === null ? options : own).reduce((best, { labelScore }) => Math.max(best, labelScore), 0),
    legibility: value === null ? body.legibility : body.legibilityOf(own[0]?.spans ?? []),
    isChecked: own.some(({ features }) => features.some(([name]) => CHECKS.has(name))),
    isRepeated: new Set(own.map(({ spans }) => spans[0]?.start)).size > 1,
  };
}

/** Scores each candidate, and "absent" beside them. */
export function rankCandidates(
  body: Body,
  query: FieldQuery,
  candidates: ValueCandidate[],
  { network, topics, confidence }: ExtractorModel,
): Ranking {
  const { topic, trust = 0 } = nearestTopic(query, topics) ?? {};
  const described = describeCandidates(body, query, candidates, topic !== undefined);
  const options = [...described, absentOption(query)].map((option) => {
    const general = networkScore(network, option.features);
    if (!topic) return toOption(option, general, general);
    const byCues = option.cues.reduce((sum, cue) => sum + (topic.weights.get(cue) ?? 0), 0);
    return toOption(option, general, general + trust * (weigh(topic.weights, option.features) + byCues));
  });
  return {
    options,
    confidenceOf: (probability, value) =>
      logistic(
        weigh(confidence, confidenceFeatures(evidenceFor({ body, query }, options, trust, { value, probability }))),
      ),
  };
}
