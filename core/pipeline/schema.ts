import { z } from 'zod';
import { modelSettingsSchema } from '../llm/settings.ts';
import { slug } from '../util/slug.ts';
import { distinctNames, fieldsSchema, nameSchema, textSchema } from './fields.ts';
import { learnedPinSchema } from './learned.ts';
import { outputsSchema, tablesSchema } from './outputs.ts';
import { parseOptionsSchema } from './parse-options.ts';
import { expandLocale, expandTypes } from './shorthand.ts';

export const ENGINES = ['local', 'llm', 'cascade'] as const;
export type EngineName = (typeof ENGINES)[number];

/** Stands for "none of the types" in table names and flags. */
export const UNCLASSIFIED = 'unclassified';

/** A type's name as part of a file's name. */
export const tableName = (type: string): string => slug(type, 200);

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

const typeName = nameSchema.refine(
  (name) => name.toLowerCase() !== UNCLASSIFIED,
  'this name is kept for documents that are none of the types; remove the type, or rename it',
);

const modelName = z.string().min(1).optional();
const askBelow = z.number().min(0).max(1).optional();

/** CEL expressions, by name. */
const checks = z.record(nameSchema, textSchema).optional();

const documentTypeSchema = z.strictObject({
  description: textSchema.optional(),
  instructions: textSchema.optional(),
  fields: fieldsSchema.default({}),
  checks,
});

/** The pipeline file. Flags are folded into it, so every fingerprint is a function of this one value. */
export const pipelineSchema = z.strictObject({
  name: textSchema.pipe(z.string().min(1, 'give it a name').max(100, 'keep it within 100 characters')),
  engine: z.enum(ENGINES).optional(),
  model: modelName,
  models: z.record(z.string(), modelSettingsSchema).default({}),
  /** Settles dates and numbers that read two ways, where the document does not. */
  locale: z
    .preprocess(expandLocale, z.string().refine(isLocale, 'give a language tag, such as en-GB or de-DE'))
    .optional(),
  parse: parseOptionsSchema.prefault({}),
  /** `auto` finds the documents in each file; a number cuts every so many pages. */
  split: z
    .union([z.literal('auto'), z.int().positive()], 'give auto, or the number of pages of each document')
    .optional(),
  classify: z
    .strictObject({
      instructions: textSchema.optional(),
      model: modelName,
      /** A Hugging Face model (`owner/name`) or a folder, run on this machine. */
      embedding_model: modelName,
      /** A trained classifier, as `NAME` or `NAME@VERSION`. */
      classifier: textSchema.pipe(z.string().min(1, 'name a classifier from "goldleaf train"')).optional(),
      top_k: z.int().min(2).optional(),
      ask_below: askBelow,
    })
    .prefault({}),
  extract: z
    .strictObject({
      instructions: textSchema.optional(),
      model: modelName,
      context: z.enum(['passages', 'all']).optional(),
      images: z.enum(['never', 'auto', 'always']).optional(),
      ask_below: askBelow,
      audit_share: z.number().min(0).max(1).optional(),
    })
    .prefault({}),
  fields: fieldsSchema.default({}),
  types: z
    .preprocess(expandTypes, z.record(typeName, documentTypeSchema).superRefine(distinctNames(tableName)))
    .default({}),
  checks,
  tables: tablesSchema.optional(),
  outputs: outputsSchema.optional(),
  /** With `auto`, `serve` and `watch` learn as reviews arrive. */
  learn: z.enum(['auto', 'manual']).optional(),
  learned: learnedPinSchema.optional(),
});
export type Pipeline = z.infer<typeof pipelineSchema>;
