import type { ValueCandidate } from '../candidates/candidate.ts';
import type { FieldQuery } from '../question/question.ts';
import { type Body, indexAt } from '../text/body.ts';
import { surroundingsOf } from '../text/surroundings.ts';
import { matchFeatures, topicCues } from './features.ts';
import type { NamedFeatures } from './linear.ts';

/** One way to answer a question, as the ranker sees it. Without a candidate, it is the answer that there is none. */
export interface Option {
  candidate?: ValueCandidate;
  general: NamedFeatures;
  topical: NamedFeatures;
}

export function absentOption({ kind, description }: FieldQuery, candidates: number): Option {
  const crowd: NamedFeatures = [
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
  question: FieldQuery,
  candidates: ValueCandidate[],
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
    const own: NamedFeatures = [
      ...candidate.traits.map((trait): NamedFeatures[number] => [trait, 1]),
      ...(candidate.evidence ?? []),
    ];
    const ofKind = [...matches, ...own].map(([name, strength]): NamedFeatures[number] => [`${kind}.${name}`, strength]);
    const cues = withTopic ? topicCues(body, candidate, around).map((cue): NamedFeatures[number] => [cue, 1]) : [];
    yield { candidate, general: [...matches, ...ofKind], topical: [...matches, ...own, ...cues] };
  }
}
