import type { Party } from '../parties/parties.ts';
import type { FieldQuery } from '../question/question.ts';
import { isWeak } from '../question/terms.ts';
import { calibrate } from '../rank/linear.ts';
import type { Ranking } from '../rank/rank.ts';
import { absent, given, joined, type Reading, type Result } from './results.ts';

const MEMBER = 0.45;
/** Deals have two sides, so the two likeliest names need less to be taken. */
const ONE_OF_TWO = 0.25;
/** A party that stands alone may face one whose name was not found. */
const NO_OTHER_SIDE = 0.7;
/** How rarely two fields of one type want the same party. */
const SAME_PARTY_ODDS = 0.04;
const ANY_PARTY =
  /^(?:counterparti|parti|compani|organ|sign|execut|enter|involv|first|second|third|fourth|two|three|b|c|d|individu|busi|peopl|side)$/;

/** "parties" and "party_2" ask for no role. "company" alone does, since contracts call one side that. */
export const asksForAnyParty = ({ kind, name, ordinal }: FieldQuery, inList: boolean): boolean =>
  kind === 'party' &&
  (inList || ordinal !== undefined) &&
  name.every((term) => isWeak(term) || ANY_PARTY.test(term.stem));

/** The parties that a document is taken to have, in order, and the chance that they are all and only those. */
export function chooseParties(parties: Party[]): { chosen: Party[]; chance: number } {
  const likeliest = parties.toSorted((a, b) => b.chance - a.chance).slice(0, 2);
  const chosen = parties.filter((party) => party.chance >= (likeliest.includes(party) ? ONE_OF_TWO : MEMBER));
  return {
    chosen,
    chance: parties.reduce((product, party) => product * (chosen.includes(party) ? party.chance : 1 - party.chance), 1),
  };
}

export function partyResult({ body, model }: Reading, { shown, name, chance }: Party): Result {
  return given(
    body,
    { start: shown.start, end: shown.end, value: name, traits: [] },
    calibrate(chance, model.parties.one),
  );
}

export function allParties(reading: Reading): Result {
  const { chosen, chance } = chooseParties(reading.partiesOf(reading.body));
  const parts = chosen.map((party) => partyResult(reading, party));
  return {
    ...joined(
      parts,
      chosen.map(({ name }) => name),
    ),
    confidence: calibrate(chance, reading.model.parties.all) * (chosen.length === 1 ? NO_OTHER_SIDE : 1),
  };
}

export function nthParty(reading: Reading, ordinal: number): Result {
  const party = chooseParties(reading.partiesOf(reading.body)).chosen[ordinal];
  return party ? partyResult(reading, party) : absent(allParties(reading).confidence);
}

function without(ranking: Ranking, taken: (name: unknown) => number): Ranking {
  const weighed = ranking.answers.map(({ candidate, chance }) => ({
    candidate,
    chance: chance * (candidate ? 1 - (1 - SAME_PARTY_ODDS) * taken(candidate.value) : 1),
  }));
  const total = weighed.reduce((sum, { chance }) => sum + chance, 0);
  return {
    ...ranking,
    answers: weighed
      .map((answer) => ({ ...answer, chance: answer.chance / total }))
      .sort((a, b) => b.chance - a.chance),
  };
}

/** Roles settle each other: once the provider is known, the customer is somebody else. */
export function amongRivals(ranking: Ranking, rivals: Ranking[]): Ranking {
  return rivals.reduce(
    (current, rival) =>
      without(current, (name) => rival.answers.find(({ candidate }) => candidate?.value === name)?.chance ?? 0),
    ranking,
  );
}
