import type { ValueCandidate } from '../candidates/candidate.ts';
import { findCandidates } from '../candidates/find.ts';
import { listedItems } from '../candidates/lists.ts';
import type { FieldQuery } from '../question/question.ts';
import { isWeak } from '../question/terms.ts';
import { calibrate } from '../rank/linear.ts';
import { rank } from '../rank/rank.ts';
import { given, type Reading, type Result } from './results.ts';

/** A value joins a list when it is at least this likely, relative to the likeliest. */
const SHARE_OF_BEST = 0.2;
/** The ranker is calibrated on single values, and cannot vouch that a list is complete. */
const LIST_CONFIDENCE = 0.7;
const NAMES_A_KIND = /^(?:email|phone|telephon|url|link|address|amount|date|deadlin|kei|import)$/;

interface Item {
  candidate: ValueCandidate;
  result: Result;
}

const distinct = (candidates: ValueCandidate[]): ValueCandidate[] =>
  [...new Map(candidates.toReversed().map((each) => [each.value, each])).values()].reverse();

/** The members of an array of single values, in the document's order, with the chance that the list is right. */
export function listOf(
  { body, model, partiesOf }: Reading,
  question: FieldQuery,
): { items: Item[]; confidence: number } {
  const toList = (found: ValueCandidate[], confidence: number): ReturnType<typeof listOf> => ({
    items: found
      .toSorted((a, b) => a.start - b.start)
      .map((candidate) => ({ candidate, result: given(body, candidate, 1) })),
    confidence: confidence * (found.length === 0 ? 1 : LIST_CONFIDENCE),
  });
  if (question.kind === 'name' || question.kind === 'clause') {
    const listed = listedItems(body, question);
    if (listed.length > 0) return toList(listed, LIST_CONFIDENCE);
  }
  const candidates = findCandidates(body, question, partiesOf).filter(
    ({ value, traits }) => value !== null && !traits.includes('list'),
  );
  const asksForAll =
    question.kind !== 'name' && question.name.every((term) => isWeak(term) || NAMES_A_KIND.test(term.stem));
  if (asksForAll) return toList(distinct(candidates), LIST_CONFIDENCE);
  const ranking = rank(body, question, candidates, model);
  const none = ranking.answers.find(({ candidate }) => !candidate)?.chance ?? 0;
  const least = SHARE_OF_BEST * (ranking.answers[0]?.chance ?? 0);
  const members = ranking.answers.flatMap(({ candidate, chance }) =>
    candidate && chance >= least && chance > none ? [candidate] : [],
  );
  return members.length > 0
    ? toList(members, calibrate(1 - none, ranking.given))
    : toList([], calibrate(none, ranking.absent));
}
