import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../util/paths.ts';

const wordList = z.string().transform((words) => words.split(' '));

const wordsSchema = z.object({
  /** Words that end or begin the titles of documents. */
  titles: wordList,
  /** What is attached to a document, and stays with it. */
  attachments: wordList,
  /** What heads a piece in the middle of a document. */
  divisions: wordList,
  /** As in "page 2 of 3". */
  page: wordList,
  of: wordList,
  /** As in "order no. 17". */
  number: wordList,
  totals: wordList,
  salutations: wordList,
});

export const WORDS = wordsSchema.parse(JSON.parse(readFileSync(packagePath('assets/split/words.json'), 'utf8')));

/** A pattern for any word of a list. */
export const anyOf = (list: keyof typeof WORDS): string => `(?:${WORDS[list].join('|')})`;

export const lowerCaseWords = (text: string): string[] => text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
