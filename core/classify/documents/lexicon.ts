import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../util/paths.ts';

const kindSchema = z.object({
  names: z.array(z.string()),
  description: z.string(),
  /** Words that are typical of the kind, whatever its subject. */
  cues: z.array(z.string()).optional(),
});
export type Kind = z.infer<typeof kindSchema>;

const wordSet = z.array(z.string()).transform((words) => new Set(words));

const lexiconSchema = z.object({
  stopWords: wordSet,
  spellings: z.record(z.string(), z.string()).transform((words) => new Map(Object.entries(words))),
  /** Words that end the names of many kinds of document. */
  genres: wordSet,
  /** Words of a title that give way to any other subject. */
  broadSubjects: wordSet,
  /** A type of such a name takes the documents that are none of the others. */
  catchAllNames: wordSet,
  /** Words whose frequency tells a contract from other documents. */
  contractWords: wordSet,
  /** Words that a shop's till prints. */
  tillWords: wordSet,
  /** Broad kinds. A family's first name ends the names of its members. */
  families: z.array(kindSchema),
  /** Common kinds of document: what a document may be when it is none of the user's types. */
  kinds: z.array(kindSchema),
});

export const lexicon = lexiconSchema.parse(
  JSON.parse(readFileSync(packagePath('assets/classify/lexicon.json'), 'utf8')),
);
