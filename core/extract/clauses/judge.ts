import { logistic, type Weights, weigh } from '../rank/linear.ts';
import type { Body } from '../text/body.ts';
import { type StatementOption, shortnessOf, statementOptions } from './features.ts';
import type { ClauseModel } from './model.ts';
import { topicOf, topicScores } from './topics.ts';
import type { YesNoQuestion } from './yes-no-question.ts';

export interface ScoredStatement {
  /** Its place in `statementsOf`. */
  index: number;
  value: boolean;
  /** Log odds against "no such provision". */
  score: number;
}

export interface ClauseJudgement {
  /** The likeliest first. */
  statements: ScoredStatement[];
  /** The calibrated probability of a yes. */
  yes: number;
  topic?: string;
}

const TOPIC_SHORTLIST = 15;
/**
 * The log odds of a question without a topic are shrunk by this factor. Its answers all err in one direction, so a
 * confidence that holds over many left-out questions together is too high for some of them.
 */
const UNFAMILIAR_SLOPE = 0.75;
/** Added to the log odds, since a wrong yes shows its clause and is soon seen, while a wrong no shows nothing. */
const LEAN_TO_YES = { topic: 0.2, unfamiliar: 0.5 };

/** The options that a topic adds to, with the general score and the topic's own as their features. */
export function topicalOptions(
  body: Body,
  question: YesNoQuestion,
  general: Weights,
  topic: { name: string; scores: number[] },
): StatementOption[] {
  const best = [...topic.scores.entries()].sort((a, b) => b[1] - a[1]).slice(0, TOPIC_SHORTLIST);
  const options = statementOptions(
    body,
    question,
    best.map(([index]) => index),
  );
  const shortness = shortnessOf(body);
  return options.map(({ index, value, features }) => {
    const [score, own] = [weigh(general, features), topic.scores[index] ?? 0];
    const reading = value ? 'yes' : 'no';
    return {
      index,
      value,
      features: [
        [reading, 1],
        [`${reading}.${topic.name}`, 1],
        [`${reading}.general`, score],
        [`${reading}.topic`, own],
        [`${reading}.short`, shortness],
        [`${reading}.short.general`, shortness * score],
        [`${reading}.short.topic`, shortness * own],
      ],
    };
  });
}

/** The log odds that some statement says yes, against a denial or no provision at all. */
export function logOddsOfYes(statements: Omit<ScoredStatement, 'index'>[]): number {
  let [yes, no] = [Number.MIN_VALUE, 1];
  for (const { value, score } of statements) {
    if (value) yes += Math.exp(score);
    else no += Math.exp(score);
  }
  return Math.log(yes) - Math.log(no);
}

/** Scores the statements that bear on a question, with a topic's weights where the question means that topic. */
export function judgeStatements(body: Body, question: YesNoQuestion, model: ClauseModel): ClauseJudgement {
  const topic = topicOf(question, model.topics);
  // A topic is asked in its own words, so that every wording of it gets the same answer.
  const options = topic
    ? topicalOptions(body, topic.wordings[0] ?? question, model.general, {
        name: topic.name,
        scores: topicScores(body, topic),
      })
    : statementOptions(body, question);
  const weights = topic ? model.topical : model.general;
  const statements = options
    .map(({ index, value, features }) => ({ index, value, score: weigh(weights, features) }))
    .sort((a, b) => b.score - a.score);
  const odds = logOddsOfYes(statements);
  const yes = logistic(topic ? odds + LEAN_TO_YES.topic : UNFAMILIAR_SLOPE * (odds + LEAN_TO_YES.unfamiliar));
  return { statements, yes, topic: topic?.name };
}
