import { findCandidates } from './candidates/find.ts';
import { inferAnswers } from './clauses/infer.ts';
import type { Ask, Inference } from './inference.ts';
import { asksForAnyParty, rankNthParty } from './lists/parties.ts';
import { type FieldQuery, toQuery } from './question/question.ts';
import { poolOptions } from './rank/answers.ts';
import { rankCandidates } from './rank/rank.ts';
import { ABSENT, type DocumentContext, type Ranking } from './slots.ts';

const rankPrinted = ({ body, model, parties }: DocumentContext, query: FieldQuery): Ranking =>
  rankCandidates(body, query, findCandidates(body, query, parties), model);

/** Inferences share out the probability that no value is printed. Their part of an answer is calibrated already. */
function withInferences(printed: Ranking, inferences: Inference[], query: FieldQuery): Ranking {
  const answers = poolOptions(printed.options, query);
  const unprinted = answers.find(({ option }) => option.value === null)?.probability ?? 0;
  const isAbsent = ({ value }: { value: unknown }): boolean => value === null;
  const base = Math.log(printed.options.filter(isAbsent).reduce((sum, { score }) => sum + Math.exp(score), 0));
  const rest = Math.max(Number.EPSILON, 1 - inferences.reduce((sum, { probability }) => sum + probability, 0));
  const inferred = inferences.map(({ value, spans, probability, features = [] }) => ({
    value,
    spans,
    features,
    score: base + Math.log(probability + Number.EPSILON),
  }));
  return {
    options: [
      ...printed.options.filter((option) => !isAbsent(option)),
      ...inferred,
      { ...(printed.options.findLast(isAbsent) ?? ABSENT), score: base + Math.log(rest) },
    ],
    confidenceOf(probability, value) {
      if (value === null)
        return (printed.confidenceOf(unprinted, null) * probability) / Math.max(unprinted, probability);
      const own = answers.find(({ option }) => option.value === value)?.probability ?? 0;
      const byInference = Math.max(0, probability - own);
      return (
        byInference +
        Math.min(own > 0 ? printed.confidenceOf(own, value) : 0, byInference > own ? own : 1 - byInference)
      );
    },
  };
}

/** The options for one value: those that are printed, and those that follow from the text. */
export function rankSingle(context: DocumentContext, query: FieldQuery): Ranking {
  if (asksForAnyParty(query, false)) return rankNthParty(context.parties(), query.ordinal ?? 0, context.model);
  const printed = rankPrinted(context, query);
  if (query.kind !== 'statement' && query.kind !== 'date') return printed;
  const ask: Ask = (name, field) => {
    const other = toQuery(name, field);
    return poolOptions(rankPrinted(context, other).options, other).map(({ option: { value, spans }, probability }) => ({
      value,
      spans,
      probability,
    }));
  };
  const inferences = inferAnswers(context.body, query, ask);
  return inferences.length > 0 ? withInferences(printed, inferences, query) : printed;
}
