import { stem } from '../text/words.ts';
import { wordList } from '../values/word-list.ts';

const LONGEST_PHRASE = 4;

const stemsOf = (text: string): string[] =>
  (
    text
      .toLowerCase()
      .replace(/\b(\p{L})\.(?=\p{L}\b)/gu, '$1')
      .match(/\p{L}+°?|\d+|#/gu) ?? []
  ).map((word) => (/^\d/.test(word) ? word : stem(word)));

const PHRASES = new Map(
  wordList('labels').flatMap((phrases) =>
    phrases.map((phrase) => [stemsOf(phrase).join(' '), phrases[0] ?? ''] as const),
  ),
);
/** "Rechnungsnummer" has the two meanings of "invoice number", where "unit price" is one. */
const COMPOUND = /^invoice /;

function readPhrases(text: string): string[] {
  const stems = stemsOf(text);
  const meanings: string[] = [];
  for (let at = 0; at < stems.length; ) {
    let length = Math.min(LONGEST_PHRASE, stems.length - at);
    const phrase = (): string => stems.slice(at, at + length).join(' ');
    while (length > 1 && !PHRASES.has(phrase())) length -= 1;
    const meaning = PHRASES.get(phrase()) ?? phrase();
    meanings.push(...(COMPOUND.test(meaning) ? meaning.split(' ') : [meaning]));
    at += length;
  }
  return meanings;
}

const roles = wordList('label-roles').map(([role = '', ...words]) => ({ role, meanings: words.flatMap(readPhrases) }));
const NEAR = new Map(
  roles.filter(({ role }) => role === 'near').map(({ meanings: [first, ...others] }) => [first, others]),
);
const KNOWN = new Set([...PHRASES.values(), ...roles.flatMap(({ meanings }) => meanings), stem('name')]);

type Role = 'filler' | 'document' | 'issuer' | 'addressee' | 'summary' | 'adjustment';

export const hasRole = (meaning: string, role: Role): boolean =>
  roles.some((entry) => entry.role === role && entry.meanings.includes(meaning));

/** What a label or a field's name says, with synonyms made one: "Bill To" and "client" are both "customer". */
export const meaningsOf = (text: string): string[] =>
  [...new Set(readPhrases(text))].filter((meaning) => !hasRole(meaning, 'filler'));

export const mayStandFor = (printed: string, wanted: string): boolean => NEAR.get(wanted)?.includes(printed) ?? false;

export const isKnownLabel = (meaning: string): boolean => KNOWN.has(meaning);
