import type { ValueCandidate } from '../candidates/candidate.ts';
import type { FieldQuery } from '../question/question.ts';
import type { Body } from '../text/body.ts';
import { type ConfidenceCurve, softmax, weigh } from './linear.ts';
import type { Model } from './model.ts';
import { absentOption, optionsFor } from './options.ts';
import { nearestTopic } from './topics.ts';

/** A value with the summed chance of all its mentions, and the best of them. No candidate: the value is absent. */
export interface Answer {
  candidate?: ValueCandidate;
  chance: number;
}

export interface Ranking {
  /** The likeliest first. */
  answers: Answer[];
  /** The values of which some mention has a word of the question's name near it. A party shows its role by deeds too. */
  named: Set<ValueCandidate['value']>;
  given: ConfidenceCurve;
  absent: ConfidenceCurve;
}

/** Mentions of one value pool their chances. Blanks count towards its absence. */
export function toAnswers(candidates: (ValueCandidate | undefined)[], chances: number[]): Answer[] {
  const answers = new Map<ValueCandidate['value'], Answer & { best: number }>();
  for (const [index, chance] of chances.entries()) {
    const candidate = candidates[index];
    const value = candidate?.value ?? null;
    const key = typeof value === 'string' ? value.toLowerCase() : value;
    const answer = answers.get(key) ?? { chance: 0, best: -1 };
    answer.chance += chance;
    if (chance > answer.best && value !== null) Object.assign(answer, { candidate, best: chance });
    answers.set(key, answer);
  }
  return [...answers.values()].sort((a, b) => b.chance - a.chance);
}

export function rank(
  body: Body,
  question: FieldQuery,
  candidates: ValueCandidate[],
  { general, topics }: Model,
): Ranking {
  const { topic = general, trust = 0 } = nearestTopic(question, topics) ?? {};
  const generalScores: number[] = [];
  const topicScores: number[] = [];
  const named: Ranking['named'] = new Set();
  for (const options of [
    optionsFor(body, question, candidates, trust > 0),
    [absentOption(question, candidates.length)],
  ]) {
    for (const option of options) {
      const score = weigh(general.weights, option.general);
      generalScores.push(score);
      const isNamed = question.kind === 'party' || !option.general.some(([name]) => name === 'noneOfName');
      if (option.candidate && isNamed) named.add(option.candidate.value);
      topicScores.push(trust > 0 ? score + weigh(topic.weights, option.topical) : score);
    }
  }
  const mix = (a: number, b: number): number => (1 - trust) * a + trust * b;
  const blend = (a: ConfidenceCurve, b: ConfidenceCurve): ConfidenceCurve => ({
    slope: mix(a.slope, b.slope),
    shift: mix(a.shift, b.shift),
  });
  const topical = softmax(topicScores);
  const chances = softmax(generalScores).map((chance, index) => mix(chance, topical[index] ?? 0));
  return {
    answers: toAnswers(candidates, chances),
    named,
    given: blend(general.given, topic.given),
    absent: blend(general.absent, topic.absent),
  };
}
