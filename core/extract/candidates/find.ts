import { toNormalForm } from '../../fields/normal-form.ts';
import { snippetAround } from '../page/labels.ts';
import type { Party } from '../parties/parties.ts';
import { roleCandidates } from '../parties/roles.ts';
import type { ValueKind } from '../question/kinds.ts';
import type { FieldQuery } from '../question/question.ts';
import type { Body } from '../text/body.ts';
import { addressCandidates } from './addresses.ts';
import { overlap, type ValueCandidate } from './candidate.ts';
import { booleanCandidates, enumCandidates, tickedCandidates } from './choices.ts';
import { codeCandidates, emailCandidates, phoneCandidates, urlCandidates } from './codes.ts';
import { datesFor } from './dates.ts';
import { durationCandidates, frequencyCandidates } from './durations.ts';
import { currencyCandidates, figureCandidates } from './figures.ts';
import { phraseCandidates } from './phrases.ts';
import { placeCandidates } from './places.ts';
import { clauseCandidates, nameCandidates } from './prose.ts';

type Finder = (body: Body, query: FieldQuery, parties: () => Party[]) => ValueCandidate[];

/** In a box or a cell, a count of days is a bare number. */
const durationsOrCounts: Finder = (body, query) => {
  const lengths = durationCandidates(body, query);
  const isCounted = query.field.type === 'integer' || query.field.type === 'number';
  const counts = isCounted ? figureCandidates(body, query).filter((figure) => snippetAround(body, figure)) : [];
  return [...lengths, ...counts.filter((count) => !lengths.some((length) => overlap(length, count)))];
};

const FINDERS: Record<ValueKind, Finder> = {
  date: datesFor,
  duration: durationsOrCounts,
  amount: figureCandidates,
  number: figureCandidates,
  frequency: frequencyCandidates,
  place: placeCandidates,
  address: addressCandidates,
  party: (body, query, parties) => roleCandidates(body, query, parties()),
  email: emailCandidates,
  phone: phoneCandidates,
  url: urlCandidates,
  code: codeCandidates,
  currency: currencyCandidates,
  name: nameCandidates,
  clause: clauseCandidates,
  label: enumCandidates,
  statement: booleanCandidates,
};

/** Types whose value may be any words under the right label. The kind of a plain string is only a guess. */
const TAKES_PHRASES = new Set(['string', 'party', 'place', 'identifier', 'duration']);
const NAMED_KINDS = new Set<ValueKind>(['party', 'name']);

function phrasesFor(body: Body, query: FieldQuery): ValueCandidate[] {
  const { field, kind } = query;
  if (!TAKES_PHRASES.has(field.type) || kind === 'currency') return [];
  const phrases = [...phraseCandidates(body, query, NAMED_KINDS.has(kind)), ...tickedCandidates(body)];
  return phrases.filter(
    ({ value }) => (kind !== 'party' || /\p{L}{2}/u.test(String(value))) && toNormalForm(value, field).ok,
  );
}

const placeOf = ({ start, end, more, mention }: ValueCandidate): string =>
  `${start} ${more?.at(-1)?.end ?? end} ${mention?.start ?? start}`;

/** Every place in a document that may answer a field. */
export function findCandidates(body: Body, query: FieldQuery, parties: () => Party[]): ValueCandidate[] {
  const typed = FINDERS[query.kind](body, query, parties).map((found) => ({
    ...found,
    traits: ['ofKind', ...found.traits],
  }));
  const byPlace = new Map(typed.map((found) => [placeOf(found), found]));
  const phrases = phrasesFor(body, query).filter((phrase) => {
    const same = byPlace.get(placeOf(phrase));
    if (!same) return byPlace.set(placeOf(phrase), phrase);
    // A name is described both as a sentence has it and as it stands on the page.
    if (NAMED_KINDS.has(query.kind) && !same.traits.includes('phrase')) {
      same.traits = [...new Set([...same.traits, ...phrase.traits])];
      same.evidence = [...(same.evidence ?? []), ...(phrase.evidence ?? [])];
      same.implies = phrase.implies;
    }
    return false;
  });
  return [...typed, ...phrases];
}
