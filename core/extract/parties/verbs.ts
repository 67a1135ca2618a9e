import { anyOf } from '../../fields/word-list.ts';
import type { Body } from '../text/body.ts';
import { stem, stemsOf } from '../text/words.ts';
import type { Party } from './parties.ts';

/** What a document says that a party does, and what is done to it, as stems. */
export interface PartyVerbs {
  /** Each from its verb on: "provide hosting services", "desires to buy". */
  does: string[][];
  /** The verbs of "shall pay the Consultant" and "grants to Licensee". */
  undergoes: string[];
}

const READ_CHARS = 60_000;
const MENTIONS_READ = 200;
const PREDICATE_WORDS = 8;
const PREDICATE =
  /^"?\)?,? ((?:shall|will|agrees?|hereby|is|has|would|must|sold|bought|lent|paid|[a-z]{3,12}(?:s|ed))\b[^.;\n]{0,80})/;
const PASSIVE = /\b([a-z]{2,12}ed|paid|sold|payable) by (?:the )?$/;
const OBJECT =
  /\b(?:(?:shall|will|to|hereby|and) ([a-z]{3,12})|([a-z]{3,12}(?:s|ed)|paid|sold|payable))(?: to| from)? (?:the )?$/;
const PREPOSITION = /\b(?:to|by|of|for|with|from) (?:the )?$/i;
const AUXILIARY =
  /^(?:shall|will|must|would|agre|herebi|to|be|ha|the|a|an|also|and|it|us|reason|commerci|best|effort|promptli)$/;

const isTelling = (word: string): boolean => !AUXILIARY.test(word);
const firstWord = ({ name }: Party): string => name.replace(/^the /i, '').split(/[ ,]/)[0] ?? '';

/** `others` are the other parties: a name that one of them shares tells nothing. */
export function verbsOfParty(body: Body, party: Party, others: Party[]): PartyVerbs {
  const shared = new Set(others.flatMap((other) => [firstWord(other), ...other.aliases]));
  const names = [...party.aliases, party.name, firstWord(party)].filter((name) => name.length > 1 && !shared.has(name));
  const said: PartyVerbs = { does: [], undergoes: [] };
  if (names.length === 0) return said;
  const mentions = [...body.after(0, READ_CHARS).matchAll(new RegExp(`\\b${anyOf(names)}(?!\\w)`, 'gi'))];
  for (const { 0: name, index } of mentions.slice(0, MENTIONS_READ)) {
    if (/^\p{Ll}/u.test(name) && !names.includes(name)) continue;
    const before = body.before(index, 36);
    const predicate = PREPOSITION.test(before) ? null : PREDICATE.exec(body.after(index + name.length, 100));
    const [, predicateText] = PASSIVE.exec(before) ?? predicate ?? [];
    const [, plain, verb = plain] = OBJECT.exec(before) ?? [];
    if (predicateText !== undefined) said.does.push(stemsOf(predicateText).filter(isTelling).slice(0, PREDICATE_WORDS));
    else if (verb !== undefined) said.undergoes.push(stem(verb));
  }
  return said;
}
