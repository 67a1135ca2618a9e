import { wordList } from '../../fields/word-list.ts';
import { stem } from '../text/words.ts';

const LONGEST_PHRASE = 4;

/** German, Dutch and Swedish write "invoice number" as one word. */
const COMPOUND = /(?<=\p{L}{4})(?=(?:nummer|nr|datum)\b)/gu;
/** Stemming would make one word of "billing" and "bill", or of "insured" and "insurer". */
const UNSTEMMED = /^(?:\d|billing$|insured$)/;
const SHORTEST_ROOT = 4;

const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/\b(\p{L})\.(?=\p{L}\b)/gu, '$1')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(COMPOUND, ' ')
    .match(/\p{L}+°?|\d+|#/gu) ?? [];

const stemsOf = (text: string): string[] => wordsIn(text).map((word) => (UNSTEMMED.test(word) ? word : stem(word)));

const PHRASES = new Map(
  wordList('labels').flatMap((phrases) =>
    phrases.map((phrase) => [stemsOf(phrase).join(' '), phrases[0] ?? ''] as const),
  ),
);

function readPhrases(text: string): string[] {
  const stems = stemsOf(text);
  const meanings: string[] = [];
  for (let at = 0; at < stems.length; ) {
    let length = Math.min(LONGEST_PHRASE, stems.length - at);
    const phrase = (): string => stems.slice(at, at + length).join(' ');
    while (length > 1 && !PHRASES.has(phrase())) length -= 1;
    meanings.push(PHRASES.get(phrase()) ?? phrase());
    at += length;
  }
  return meanings;
}

const roles = wordList('label-roles').map(([role = '', ...words]) => ({ role, meanings: words.flatMap(readPhrases) }));
const NEAR = new Map(
  roles.filter(({ role }) => role === 'near').map(({ meanings: [first, ...others] }) => [first, others]),
);
const KNOWN = new Set([...PHRASES.values(), ...roles.flatMap(({ meanings }) => meanings)]);

type Role = 'filler' | 'document' | 'occasion' | 'qualifier' | 'issuer' | 'addressee' | 'summary' | 'adjustment';

export const hasRole = (meaning: string, role: Role): boolean =>
  roles.some((entry) => entry.role === role && entry.meanings.includes(meaning));

/** Whether a label is that of a total, or of a tax or discount beside one. */
export const labelsSum = (label: string[]): boolean =>
  label.some((meaning) => hasRole(meaning, 'summary') || hasRole(meaning, 'adjustment'));

export const isPartyRole = (meaning: string): boolean => hasRole(meaning, 'issuer') || hasRole(meaning, 'addressee');

/** What a label or a field's name says, with synonyms made one: "Bill To" and "client" are both "customer". */
export function meaningsOf(text: string): string[] {
  const meanings = [...new Set(readPhrases(text))];
  // On its own, "For" is a label.
  return meanings.join() === 'for' ? meanings : meanings.filter((meaning) => !hasRole(meaning, 'filler'));
}

export const isKnownLabel = (meaning: string): boolean => KNOWN.has(meaning);

/** "Smoke" and "smoker": the stemmer leaves them apart. */
function shareRoot(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.length >= SHORTEST_ROOT && long.length <= short.length + 3 && long.startsWith(short);
}

export function mayStandFor(printed: string, wanted: string): boolean {
  if (isKnownLabel(printed) && isKnownLabel(wanted)) return NEAR.get(wanted)?.includes(printed) ?? false;
  return shareRoot(printed, wanted);
}
