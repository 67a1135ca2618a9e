import { plain } from '../values/found.ts';
import { wordList } from '../values/word-list.ts';

const FILLERS = new Set(wordList('fillers').flat());
const ENDING = /(?<=\p{L}{3})(?:ations?|ments?|ances?|ings?|i?ed|i?es|ly|wide|als?|(?<!s)s|[ey])$/u;

/** The stems of a text's words, without those that carry no meaning. */
export const termsOf = (text: string): string[] =>
  plain(text)
    .split(/ |(?=\p{sc=Han})/u)
    .filter((word) => word !== '' && !FILLERS.has(word))
    .map((word) => word.replace(ENDING, ''));
