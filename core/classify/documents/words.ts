import { stemmer } from 'stemmer';
import { lexicon } from './lexicon.ts';

// Scripts without spaces between words are compared character by character.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+|\d+/gu;
/** What the stemmer leaves on a role's name, as in "licensor", "franchisee" and "sponsorship". */
const ROLE_ENDING = /(?<=.{4})(?:(?:or|er)(?:ship)?|ship|e)$/;
const REMEMBERED_STEMS = 20_000;

/** A name as prose: `masterService_agreement` gives "master Service agreement". */
export const spokenName = (name: string): string => name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/_+/g, ' ');

/** A text's words and numbers in lower case, without accents. "Co-branding" is one word, as "cobranding" is. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.replace(/\b(co|non|sub)[-‐‑– ](?=\p{L})/gu, '$1').match(WORD) ?? [];
  return words.map((word) => lexicon.spellings.get(word) ?? word);
}

export const isContentWord = (word: string): boolean => !lexicon.stopWords.has(word) && !/^\d/.test(word);

const stems = new Map<string, string>();

/** The extractor keeps roles apart, but this joins licensee with license: both name the type. */
export function stem(word: string): string {
  let root = stems.get(word);
  if (root !== undefined) return root;
  const singular = word.replace(/s$/, '');
  root = stemmer((lexicon.spellings.get(singular) ?? word).replace(/(?<=[ae]n)c(?:y|ies)$/, 't')).replace(
    ROLE_ENDING,
    '',
  );
  if (stems.size >= REMEMBERED_STEMS) stems.clear();
  stems.set(word, root);
  return root;
}

export const stemsOf = (text: string): string[] => wordsOf(text).filter(isContentWord).map(stem);

/** Every run of up to `length` words that ends at the word `end`. */
export const runsEndingAt = (words: string[], end: number, length: number): string[] =>
  Array.from({ length: Math.min(length, end + 1) }, (_, back) => words.slice(end - back, end + 1).join(' '));

export function countEach(words: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
