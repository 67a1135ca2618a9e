import { stemmer } from 'stemmer';
import { wordList } from './word-list.ts';

const REMEMBERED_STEMS = 50_000;
// Stemming would make one word of a role and its opposite, or of a role and the deal.
const ROLE = /^(?:licensee|franchisee|employer|consignee|executive|customer)(?=s?$)/;
const stems = new Map<string, string>();

export function stem(word: string): string {
  let known = stems.get(word);
  if (known === undefined) {
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    known = /^\d/.test(word) ? '0' : (ROLE.exec(word)?.[0] ?? stemmer(word));
    stems.set(word, known);
  }
  return known;
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\d[\d.,]*/gu) ?? [];

/** Every number is the stem "0". */
export const stemsOf = (text: string): string[] => wordsOf(text).map(stem);

const lists = new Map(wordList('question-words').map(([name, ...words]) => [name, new Set(words.map(stem))]));

/** Whether a stem says nothing of what a text is about. */
export const isIgnored = (word: string): boolean => word === '0' || lists.get('ignored')?.has(word) === true;

/** Whether a stem says little, as "date" and "agreement" do. */
export const isWeakStem = (word: string): boolean => lists.get('weak')?.has(word) === true;
