import type { TextSpan } from '../../fields/found.ts';
import { findCandidates } from '../candidates/find.ts';
import { shortens } from '../parties/aliases.ts';
import type { Party } from '../parties/parties.ts';
import { type FieldQuery, toQuery } from '../question/question.ts';
import { membersOf } from '../rank/answers.ts';
import { rankCandidates } from '../rank/rank.ts';
import { ABSENT, type DocumentContext, type PrintedValue, type Ranking } from '../slots.ts';
import { rankMembers } from './members.ts';
import { asksForAnyParty, chooseParties, partyOption } from './parties.ts';

/** The value that opens a record, and the stretch in which the record's other values stand. */
interface Anchor {
  first: PrintedValue;
  stretch: TextSpan;
  party?: Party;
}

const STRETCH_CHARS = 500;
const ALIAS_LEAD_CHARS = 30;
/** Nothing checks that records in prose are complete. */
const RECORDS_CONFIDENCE = 0.5;

function partyAnchors({ parties }: DocumentContext): Anchor[] {
  const chosen = chooseParties(parties());
  return chosen.map((party, index) => {
    const end = Math.min(chosen[index + 1]?.first.start ?? Infinity, party.first.end + STRETCH_CHARS);
    return { party, first: partyOption(party, 0), stretch: { start: party.first.end, end } };
  });
}

function valueAnchors(context: DocumentContext, query: FieldQuery): Anchor[] {
  const { members } = membersOf(rankMembers(context, query).options, query);
  const starts = members.map(({ spans }) => spans[0]?.start ?? 0);
  return members.map((first, index) => {
    const sentence = context.body.sentenceAt(starts[index] ?? 0);
    const sharesSentence = (starts[index - 1] ?? -1) >= sentence.start;
    const start = sharesSentence ? (starts[index] ?? 0) : sentence.start;
    return { first, stretch: { start, end: Math.min(sentence.end, starts[index + 1] ?? Infinity) } };
  });
}

function roleOf({ body }: DocumentContext, party: Party): PrintedValue {
  const role = party.aliases.find((alias) => !shortens(alias, party.name));
  const start = role === undefined ? -1 : body.text.indexOf(role, Math.max(0, party.first.start - ALIAS_LEAD_CHARS));
  return role === undefined || start < 0 ? ABSENT : { value: role, spans: [{ start, end: start + role.length }] };
}

/** The stretch has picked the record, so the best value of the right kind in it is the property's. */
function propertyIn(context: DocumentContext, query: FieldQuery, { stretch, party }: Anchor): PrintedValue {
  const { body, model, parties } = context;
  if (party && /\b(?:role|capacity|defined|alias)\b/i.test(query.wording)) return roleOf(context, party);
  const inside = findCandidates(body, query, parties).filter(
    ({ start, mention, traits }) =>
      !mention && traits.includes('ofKind') && start >= stretch.start && start < stretch.end,
  );
  const { options } = rankCandidates(body, query, inside, model);
  return options.filter(({ value }) => value !== null).sort((a, b) => b.score - a.score)[0] ?? ABSENT;
}

/** A list of objects that sentences hold, such as parties with their roles and addresses, as a column for each property. */
export function rankRecords(
  context: DocumentContext,
  name: string,
  description: string | undefined,
  properties: FieldQuery[],
): Ranking[] {
  const whole = toQuery(name, { type: 'string', description });
  const ofKind = (...kinds: string[]): FieldQuery | undefined => properties.find(({ kind }) => kinds.includes(kind));
  const naming =
    whole.kind === 'party'
      ? (ofKind('party') ?? properties.find(({ wording }) => /^[^.]*name/.test(wording)))
      : undefined;
  const lead = naming ?? ofKind('amount') ?? ofKind('date', 'duration', 'party');
  const findAnchors = ({ field }: FieldQuery): Anchor[] =>
    naming && asksForAnyParty(whole, true)
      ? partyAnchors(context)
      : valueAnchors(context, naming ? whole : toQuery(name, { ...field, description }));
  const anchors = lead ? findAnchors(lead) : [];
  return properties.map((query) => {
    const cells = anchors.map((anchor) => (query === lead ? anchor.first : propertyIn(context, query, anchor)));
    const column = { value: cells.map(({ value }) => value), spans: [], cells, score: 0, features: [] };
    return {
      options: cells.some(({ value }) => value !== null) ? [column, { ...ABSENT, score: -1 }] : [ABSENT],
      confidenceOf: () => RECORDS_CONFIDENCE ** (1 / properties.length),
    };
  });
}
