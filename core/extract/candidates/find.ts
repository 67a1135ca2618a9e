import type { Party } from '../parties/parties.ts';
import { roleCandidates } from '../parties/roles.ts';
import type { ValueKind } from '../question/kinds.ts';
import type { FieldQuery } from '../question/question.ts';
import type { Body } from '../text/body.ts';
import { amountCandidates, currencyCandidates, numberCandidates } from './amounts.ts';
import type { ValueCandidate } from './candidate.ts';
import { labelCandidates, statementCandidates } from './choices.ts';
import { datesFor } from './dates.ts';
import { durationCandidates, frequencyCandidates } from './durations.ts';
import { addressCandidates, codeCandidates, emailCandidates, phoneCandidates, urlCandidates } from './patterns.ts';
import { clauseCandidates, nameCandidates } from './phrases.ts';
import { placeCandidates } from './places.ts';

const FINDERS: Record<Exclude<ValueKind, 'party'>, (body: Body, question: FieldQuery) => ValueCandidate[]> = {
  date: datesFor,
  duration: durationCandidates,
  amount: amountCandidates,
  number: numberCandidates,
  frequency: frequencyCandidates,
  place: placeCandidates,
  address: addressCandidates,
  email: emailCandidates,
  phone: phoneCandidates,
  url: urlCandidates,
  code: codeCandidates,
  currency: currencyCandidates,
  name: nameCandidates,
  clause: clauseCandidates,
  label: labelCandidates,
  statement: statementCandidates,
};

export function findCandidates(body: Body, question: FieldQuery, partiesOf: (body: Body) => Party[]): ValueCandidate[] {
  if (question.kind === 'party') return roleCandidates(body, question, partiesOf(body));
  const candidates = FINDERS[question.kind](body, question);
  return question.field.type === 'integer'
    ? candidates.filter(({ value }) => value === null || Number.isSafeInteger(value))
    : candidates;
}
