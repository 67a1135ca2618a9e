import { wordList } from '../../fields/word-list.ts';
import { wordsOf } from '../text/words.ts';

/** Who usually holds the role that a word names: "person", "firm" or "either". */
export const HOLDER_OF_ROLE = new Map(
  wordList('roles').flatMap(([holder = '', ...words]) => words.map((word) => [word, holder] as const)),
);

/** "the Company" and "Executive A" are roles, and name nobody. */
export const isOnlyRole = (name: string): boolean =>
  wordsOf(name).every((word) => HOLDER_OF_ROLE.has(word) || /^(?:the|and|first|second|[a-c])$/.test(word));
