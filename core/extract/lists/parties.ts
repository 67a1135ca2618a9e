import type { Party } from '../parties/parties.ts';
import type { FieldQuery } from '../question/question.ts';
import { sortWanted } from '../question/sorts.ts';
import { isWeak } from '../question/terms.ts';
import { poolOptions } from '../rank/answers.ts';
import { answerKey } from '../rank/describe.ts';
import { calibrate, logOdds } from '../rank/linear.ts';
import type { ExtractorModel } from '../rank/model.ts';
import { ABSENT, type FieldSlot, type Ranking, type SlotOption } from '../slots.ts';

const MEMBER = 0.45;
/** Deals have two sides, so the two likeliest names need less to be taken. */
const ONE_OF_TWO = 0.25;
/** A party that stands alone may face one whose name was not found. */
const NO_OTHER_SIDE = 0.7;
/** How rarely two roles are held by the same party. */
const SAME_PARTY_ODDS = 0.02;
const ANY_PARTY =
  /^(?:counterparti|parti|compani|organ|sign|execut|enter|involv|first|second|third|fourth|two|three|b|c|d|individu|busi|peopl|side)$/;

/** "parties" and "party_2" ask for no role. "company" alone does, since contracts call one side that. */
export const asksForAnyParty = ({ kind, name, ordinal }: FieldQuery, inList: boolean): boolean =>
  kind === 'party' &&
  (inList || ordinal !== undefined) &&
  name.every((term) => isWeak(term) || ANY_PARTY.test(term.stem));

/** The parties that a document is taken to have, in order. */
export function chooseParties(parties: Party[]): Party[] {
  const likeliest = parties.toSorted((a, b) => b.probability - a.probability).slice(0, 2);
  return parties.filter((party) => party.probability >= (likeliest.includes(party) ? ONE_OF_TWO : MEMBER));
}

export const partyOption = ({ name, shown: { start, end }, cues }: Party, score: number): SlotOption => ({
  value: name,
  spans: [{ start, end }],
  score,
  features: cues.map((cue) => [cue, 1]),
});

/** A list of all parties. Those that are chosen outscore "absent". */
export function rankAllParties(parties: Party[], model: Pick<ExtractorModel, 'parties'>): Ranking {
  const chosen = chooseParties(parties);
  const scoreOf = (party: Party): number =>
    chosen.includes(party) ? Math.max(logOdds(party.probability), Number.EPSILON) : logOdds(party.probability);
  return {
    options: [...parties.map((party) => partyOption(party, scoreOf(party))), ABSENT],
    confidenceOf: (probability) =>
      calibrate(probability, model.parties.all) * (chosen.length === 1 ? NO_OTHER_SIDE : 1),
  };
}

export function rankNthParty(parties: Party[], ordinal: number, model: ExtractorModel): Ranking {
  const nth = chooseParties(parties)[ordinal];
  // Whichever is chosen has at least half of the probability, so that it is the answer.
  const rest = Math.min(0.49, 1 - (nth?.probability ?? 0)) / (parties.length + 1);
  const scoreOf = (party?: Party): number =>
    Math.log(party === nth ? 1 - rest * parties.length : rest + Number.EPSILON);
  return {
    options: [...parties.map((party) => partyOption(party, scoreOf(party))), { ...ABSENT, score: scoreOf(undefined) }],
    confidenceOf: (probability, value) =>
      value === null
        ? Math.min(probability, NO_OTHER_SIDE)
        : calibrate(Math.min(probability, nth?.probability ?? probability), model.parties.one),
  };
}

/** One name does not fill two roles: each role's odds on a name fall as another role is surer of it. */
export function separateRoles(slots: FieldSlot[]): void {
  // A person who signs or is the contact may well be a party too.
  const roles = slots.filter(
    ({ query, shape }) =>
      shape === 'single' && query.kind === 'party' && !asksForAnyParty(query, false) && sortWanted(query) !== 'person',
  );
  const claims = roles.map(
    ({ options, query }) => new Map(poolOptions(options, query).map(({ key, probability }) => [key, probability])),
  );
  for (const [index, slot] of roles.entries()) {
    const { options, query, confidenceOf } = slot;
    // The roles may be wrong together, so one that gains by the others' loss is no surer for it.
    slot.confidenceOf = (probability, value) =>
      confidenceOf(
        Math.min(probability, Math.sqrt(probability * (claims[index]?.get(answerKey(value, query)) ?? probability))),
        value,
      );
    for (const option of options.filter(({ value }) => value !== null)) {
      const key = answerKey(option.value, query);
      const own = claims[index]?.get(key) ?? 0;
      const rival = Math.max(0, ...claims.map((claim, at) => (at === index ? 0 : (claim.get(key) ?? 0))));
      option.score += Math.log(1 - (rival > own ? 1 - SAME_PARTY_ODDS : 0.5) * rival);
    }
  }
}
