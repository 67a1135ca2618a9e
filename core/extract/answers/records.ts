import type { TextSpan } from '../../fields/found.ts';
import type { Fields } from '../../pipeline/fields.ts';
import { findCandidates } from '../candidates/find.ts';
import { shortens } from '../parties/aliases.ts';
import type { Party } from '../parties/parties.ts';
import { type FieldQuery, toQuery } from '../question/question.ts';
import { rank } from '../rank/rank.ts';
import { listOf } from './lists.ts';
import { asksForAnyParty, chooseParties, partyResult } from './parties.ts';
import { absent, given, joined, type Reading, type Result } from './results.ts';

/** The value that opens a record, and the stretch in which the record's other values stand. */
interface Anchor {
  result: Result;
  stretch: TextSpan;
  party?: Party;
}

const STRETCH_CHARS = 500;
const UNCHECKED = 0.8;

function partyAnchors(reading: Reading): Anchor[] {
  const { chosen } = chooseParties(reading.partiesOf(reading.body));
  return chosen.map((party, index) => {
    const end = Math.min(chosen[index + 1]?.first.start ?? Infinity, party.first.end + STRETCH_CHARS);
    return { party, result: partyResult(reading, party), stretch: { start: party.first.end, end } };
  });
}

function valueAnchors(reading: Reading, question: FieldQuery): Anchor[] {
  const { items, confidence } = listOf(reading, question);
  return items.map(({ candidate, result }, index) => {
    const sentence = reading.body.sentenceAt(candidate.start);
    const sharesSentence = (items[index - 1]?.candidate.start ?? -1) >= sentence.start;
    const stretch = {
      start: sharesSentence ? candidate.start : sentence.start,
      end: Math.min(sentence.end, items[index + 1]?.candidate.start ?? Infinity),
    };
    return { result: { ...result, confidence: index === 0 ? confidence : 1 }, stretch };
  });
}

function roleOf({ body }: Reading, party: Party): Result {
  const role = party.aliases.find((alias) => !shortens(alias, party.name));
  const start = role === undefined ? -1 : body.text.indexOf(role, Math.max(0, party.first.start - 30));
  if (role === undefined || start < 0) return absent(UNCHECKED);
  return given(body, { start, end: start + role.length, value: role, traits: [] }, UNCHECKED);
}

/** The stretch has picked the record, so the best value of the right kind in it is the property's. */
function propertyIn(reading: Reading, question: FieldQuery, { stretch, party }: Anchor): Result {
  const { body, model, partiesOf } = reading;
  if (party && /\b(?:role|capacity|defined|alias)\b/i.test(question.wording)) return roleOf(reading, party);
  const inside = findCandidates(body, question, partiesOf).filter(
    ({ start, mention }) => !mention && start >= stretch.start && start < stretch.end,
  );
  const best = rank(body, question, inside, model).answers.find(({ candidate }) => candidate)?.candidate;
  return best ? given(body, best, UNCHECKED / new Set(inside.map(({ value }) => value)).size) : absent(UNCHECKED);
}

/** An array of objects that prose holds, such as parties with their roles and addresses. Tables are read by layout. */
export function recordsOf(reading: Reading, name: string, description: string | undefined, properties: Fields): Result {
  const questions = new Map(
    Object.entries(properties).flatMap(([key, field]) =>
      field.type === 'array' || field.type === 'object' ? [] : [[key, toQuery(key, field)] as const],
    ),
  );
  const whole = toQuery(name, { type: 'string', description });
  const ofKind = (...kinds: string[]): string | undefined =>
    [...questions].find(([, { kind }]) => kinds.includes(kind))?.[0];
  const nameKey = ofKind('party') ?? [...questions.keys()].find((key) => /name/i.test(key));
  const ofParties = nameKey !== undefined && whole.kind === 'party';
  const key = ofParties ? nameKey : (ofKind('amount') ?? ofKind('date', 'duration', 'party'));
  const lead = key === undefined ? undefined : questions.get(key);
  if (lead === undefined) return absent(0.5);
  const anchors =
    ofParties && asksForAnyParty(whole, true)
      ? partyAnchors(reading)
      : valueAnchors(reading, ofParties ? whole : toQuery(name, { ...lead.field, description }));
  const records = anchors.map((anchor) => {
    const parts = Object.keys(properties).map((each) => {
      const question = questions.get(each);
      return [
        each,
        each === key ? anchor.result : question ? propertyIn(reading, question, anchor) : absent(0.5),
      ] as const;
    });
    return joined(
      parts.map(([, part]) => part),
      Object.fromEntries(parts.map(([each, part]) => [each, part.value])),
    );
  });
  return records.length === 0
    ? absent(0.5)
    : joined(
        records,
        records.map(({ value }) => value),
      );
}
