import type { FieldQuery } from '../question/question.ts';
import { isWeak, type Term } from '../question/terms.ts';
import { meanOver } from './coverage.ts';

const FULL_LIKENESS = 0.8;
const LEAST_LIKENESS = 0.5;
const RELATED_SHARE = 0.8;

function met(term: Term, others: Term[]): number {
  if (others.some((other) => other.stem === term.stem)) return 1;
  return others.some((other) => term.related.has(other.stem)) ? RELATED_SHARE : 0;
}

function likeness(question: FieldQuery, known: FieldQuery, vocabulary: Term[]): number {
  if (question.kind !== known.kind) return 0;
  const telling = (terms: Term[]): Term[] => (terms.every(isWeak) ? terms : terms.filter((term) => !isWeak(term)));
  const knownTerms = [...known.name, ...known.description];
  const named = meanOver(
    telling(question.name),
    (term) => met(term, known.name) || RELATED_SHARE * met(term, knownTerms),
  );
  const complete = meanOver(
    telling(known.name),
    (term) => met(term, question.name) || RELATED_SHARE * met(term, question.description),
  );
  const described = question.description.filter((term) => !isWeak(term));
  const familiar = described.length === 0 ? 1 : meanOver(described, (term) => met(term, vocabulary));
  return named * complete * (0.7 + 0.3 * familiar);
}

/**
 * The learned topic whose wordings a question resembles most, and how far to trust that, from 0 to 1.
 * Each word of either name must be met by the other: "renewal term" is not "term", nor "term" "renewal term".
 */
export function nearestTopic<T extends { questions: FieldQuery[] }>(
  question: FieldQuery,
  topics: T[],
): { topic: T; trust: number } | undefined {
  const scored = topics.map((topic) => {
    const vocabulary = topic.questions.flatMap(({ name, description }) => [...name, ...description]);
    return { topic, score: Math.max(...topic.questions.map((known) => likeness(question, known, vocabulary))) };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  if (best === undefined || best.score <= LEAST_LIKENESS) return undefined;
  return { topic: best.topic, trust: Math.min(1, (best.score - LEAST_LIKENESS) / (FULL_LIKENESS - LEAST_LIKENESS)) };
}
