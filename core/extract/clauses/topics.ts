import { type Weights, weigh } from '../rank/linear.ts';
import type { Body } from '../text/body.ts';
import { perBody } from '../text/body.ts';
import type { Stance } from './stance.ts';
import { statementsOf, wordFeatures } from './statements.ts';
import type { QuestionTerm, YesNoQuestion } from './yes-no-question.ts';

/** A question that labelled contracts answered often enough to learn the words of its clauses. */
export interface ClauseTopic {
  name: string;
  wordings: YesNoQuestion[];
  weights: Weights;
}

/** The share of a question's name, and of all its words, that a topic's wordings must have. */
const [KNOWN_NAME, KNOWN_WORDS] = [0.8, 0.65];
/** The share of one of the topic's wordings that the question must have. */
const COMPLETE = 0.7;
/** A weaker likeness joins words that are only of one kind, such as "customer" and "employee". */
const LEAST_LIKENESS = 0.6;

function shareMet(terms: QuestionTerm[], others: QuestionTerm[]): number {
  let [met, total] = [0, 0];
  for (const { matches, weight } of terms) {
    const likeness = Math.max(0, ...others.map((other) => matches.get(other.stem) ?? 0));
    met += likeness >= LEAST_LIKENESS ? weight * likeness : 0;
    total += weight;
  }
  return total > 0 ? met / total : 0;
}

const inName = ({ terms }: YesNoQuestion): QuestionTerm[] => terms.filter((term) => term.inName);

/** "May a party assign?" has the words of "Is assignment restricted?", and the opposite answer. */
function areCompatible(a: Stance, b: Stance): boolean {
  return a === b || ![a, b].some((stance) => stance === 'forbids' || stance === 'permits');
}

function likeness(question: YesNoQuestion, { wordings }: ClauseTopic): number {
  const vocabulary = wordings.flatMap(({ terms }) => terms);
  const [name, words] = [shareMet(inName(question), vocabulary), shareMet(question.terms, vocabulary)];
  const compatible = wordings.filter(({ stance }) => areCompatible(stance, question.stance));
  const complete = Math.max(0, ...compatible.map((wording) => shareMet(inName(wording), question.terms)));
  const alike = Math.max(0, ...compatible.map((wording) => shareMet(question.terms, wording.terms)));
  return name >= KNOWN_NAME && words >= KNOWN_WORDS && complete >= COMPLETE ? name + words + complete + alike : 0;
}

/** The topic that a question means, if any: it must ask for nothing more than the topic does, and for nothing less. */
export function topicOf<T extends ClauseTopic>(question: YesNoQuestion, topics: T[]): T | undefined {
  const scored = topics.map((topic) => ({ topic, score: likeness(question, topic) }));
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.topic;
}

const featuresOf = perBody((body) => statementsOf(body).map(wordFeatures));

export const topicScores = (body: Body, { weights }: ClauseTopic): number[] =>
  featuresOf(body).map((features) => weigh(weights, features));
