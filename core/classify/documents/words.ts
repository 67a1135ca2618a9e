import { lexicon } from './lexicon.ts';

// Scripts without spaces between words are compared character by character.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+|\d+/gu;
const SUFFIX = /(?<=.{4})(?:ship|ition|ion|ing|ance|ant|or|er|ee|ed|al|ive|at|e)$|(?<=.{6})ment$/;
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

/** Joins more than a dictionary stemmer does: distributor, distribution and distributes name one thing. */
export function stem(word: string): string {
  let root = stems.get(word);
  if (root !== undefined) return root;
  root = word.replace(/ies$/, 'y').replace(/(?<=..[^su])s$/, '');
  root = (lexicon.spellings.get(root) ?? root).replace(/(?<=[ae]n)cy$/, 't').replace(/y$/, 'i');
  while (SUFFIX.test(root)) root = root.replace(SUFFIX, '');
  if (stems.size >= REMEMBERED_STEMS) stems.clear();
  stems.set(word, root);
  return root;
}

export const stemsOf = (text: string): string[] => wordsOf(text).filter(isContentWord).map(stem);

/** Where `phrase` starts in `words`, or -1. */
export const indexOfPhrase = (words: string[], phrase: string[]): number =>
  phrase.length === 0 ? -1 : words.findIndex((_, start) => phrase.every((word, i) => words[start + i] === word));

export function countEach(words: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
