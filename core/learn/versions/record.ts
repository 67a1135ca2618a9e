import { z } from 'zod';
import { type Field, withoutRules } from '../../pipeline/fields.ts';
import { modelFitSchema } from '../../pipeline/learned.ts';
import { fingerprint } from '../../util/hash.ts';
import { fieldFiguresSchema } from '../figures.ts';

/** What a field asks. Its name is not part of that, nor are its rules. */
export const definitionOf = (field: Field): string => fingerprint(withoutRules({ field }));

const fitRecordSchema = z.object({
  /** A hash of all that the fit saw. A later version with the same takes this one's result. */
  inputs: z.string(),
  /** Unset where there were too few answers. */
  weights: z.string().optional(),
  figures: fieldFiguresSchema,
});
export type FitRecord = z.infer<typeof fitRecordSchema>;

export const fieldRecordSchema = fitRecordSchema.extend({
  /** Null for a field that all documents have. */
  type: z.string().nullable(),
  name: z.string(),
  definition: z.string(),
  /** The keys of the documents in which the answer was not found. */
  notFound: z.array(z.string()),
});
export type FieldRecord = z.infer<typeof fieldRecordSchema>;

/** `files` are the hashes of the files that the fit saw, which a later version's answers may not all name. */
export const typesRecordSchema = fitRecordSchema.extend({ files: z.array(z.string()) });

/** One learned version of a pipeline. It holds none of a document's words: those are in its answers and weights. */
export const learnedVersionSchema = z.object({
  version: z.int(),
  run: z.string(),
  learnedAt: z.number(),
  documents: z.int(),
  /** The id of its answer set. */
  answers: z.string(),
  fields: z.array(fieldRecordSchema),
  types: typesRecordSchema.optional(),
  modelFit: modelFitSchema.extend({ answers: z.int() }).optional(),
  /** Of the pipeline's documents when this version was learned, how many had a value that the engine was unsure of. */
  unsureBefore: z.object({ documents: z.int(), unsure: z.int() }),
});
export type LearnedVersion = z.infer<typeof learnedVersionSchema>;
