import { type Weights, weigh } from '../rank/linear.ts';
import type { Body } from '../text/body.ts';
import { perBody } from '../text/body.ts';
import { lookUp } from './lexicon.ts';
import type { Stance } from './stance.ts';
import { statementsOf, wordFeatures } from './statements.ts';
import type { QuestionTerm, YesNoQuestion } from './yes-no-question.ts';

/** A question that labelled contracts answered often enough to learn the words of its clauses. */
export interface ClauseTopic {
  name: string;
  wordings: YesNoQuestion[];
  weights: Weights;
}

/** The share of a question's words that a topic's wordings must have, and the same when it has the very name of one. */
const [KNOWN_WORDS, KNOWN_WORDS_BY_NAME] = [0.7, 0.3];
/** A weaker likeness joins words that are only of one kind, such as "customer" and "employee". */
const SYNONYM_LIKENESS = 0.7;

const isMet = ({ stem }: QuestionTerm, others: QuestionTerm[]): boolean =>
  others.some((other) => other.stem === stem) ||
  lookUp(stem).similar.some(
    ([word, likeness]) => likeness >= SYNONYM_LIKENESS && others.some((other) => other.stem === word),
  );

const allMet = (terms: QuestionTerm[], others: QuestionTerm[]): boolean => terms.every((term) => isMet(term, others));

function shareMet(terms: QuestionTerm[], others: QuestionTerm[]): number {
  const weightOf = (some: QuestionTerm[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  return weightOf(terms.filter((term) => isMet(term, others))) / (weightOf(terms) || 1);
}

const inName = ({ terms }: YesNoQuestion): QuestionTerm[] => terms.filter((term) => term.inName);

/** "May a party assign?" has the words of "Is assignment restricted?", and the opposite answer. */
function areCompatible(a: Stance, b: Stance): boolean {
  return a === b || ![a, b].some((stance) => stance === 'forbids' || stance === 'permits');
}

/** 0 unless the topic knows every word of the question's name, and the question has every word of one of its names. */
function likeness(question: YesNoQuestion, { wordings }: ClauseTopic): number {
  const vocabulary = wordings.flatMap(({ terms }) => terms);
  if (!allMet(inName(question), vocabulary)) return 0;
  const known = shareMet(question.terms, vocabulary);
  const scores = wordings.map((wording) => {
    if (!areCompatible(wording.stance, question.stance) || !allMet(inName(wording), question.terms)) return 0;
    const sameName = allMet(inName(question), inName(wording)) && allMet(inName(wording), inName(question));
    const isKnown = known >= (sameName ? KNOWN_WORDS_BY_NAME : KNOWN_WORDS);
    return isKnown ? known + shareMet(question.terms, wording.terms) + shareMet(wording.terms, question.terms) : 0;
  });
  return Math.max(0, ...scores);
}

/** The topic that a question means, if any: it must ask for nothing more than the topic does, and for nothing less. */
export function topicOf<T extends ClauseTopic>(question: YesNoQuestion, topics: T[]): T | undefined {
  const scored = topics.map((topic) => ({ topic, score: likeness(question, topic) }));
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.topic;
}

const featuresOf = perBody((body) => statementsOf(body).map(wordFeatures));

export const topicScores = (body: Body, { weights }: ClauseTopic): number[] =>
  featuresOf(body).map((features) => weigh(weights, features));
