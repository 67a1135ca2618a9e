import type { Candidate } from '../candidates/candidate.ts';
import type { Question } from '../question/question.ts';
import { type Body, indexAt } from '../text/body.ts';
import { surroundingsOf } from '../text/surroundings.ts';
import { matchFeatures, topicCues } from './features.ts';
import type { Features } from './linear.ts';

/** One way to answer a question, as the ranker sees it. Without a candidate, it is the answer that there is none. */
export interface Option {
  candidate?: Candidate;
  general: Features;
  topical: Features;
}

export function absentOption({ kind, description }: Question, candidates: number): Option {
  const crowd: Features = [
    ['absent', 1],
    ['absent.crowd', Math.log1p(candidates) / 3],
  ];
  return {
    general: [...crowd, [`${kind}.absent`, 1], ['absent.described', Number(description.length > 0)]],
    topical: crowd,
  };
}

/** The candidates as options, one at a time: a long document has too many to hold the features of all. */
export function* optionsFor(
  body: Body,
  question: Question,
  candidates: Candidate[],
  withTopic: boolean,
): Generator<Option> {
  const { kind } = question;
  const spans = candidates.map((candidate) => candidate.mention ?? candidate).sort((a, b) => a.start - b.start);
  for (const candidate of candidates) {
    const span = candidate.mention ?? candidate;
    const [before, after] = [spans[indexAt(spans, span.start - 1)], spans[indexAt(spans, span.end - 1) + 1]];
    const free = { start: before && before.end <= span.start ? before.end : 0, end: after?.start ?? Infinity };
    const around = surroundingsOf(body, span, free);
    const matches = matchFeatures(question, around);
    const own: Features = [
      ...candidate.traits.map((trait): Features[number] => [trait, 1]),
      ...(candidate.evidence ?? []),
    ];
    const ofKind = [...matches, ...own].map(([name, strength]): Features[number] => [`${kind}.${name}`, strength]);
    const cues = withTopic ? topicCues(body, candidate, around).map((cue): Features[number] => [cue, 1]) : [];
    yield { candidate, general: [...matches, ...ofKind], topical: [...matches, ...own, ...cues] };
  }
}
