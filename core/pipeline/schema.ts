import { z } from 'zod';
import { modelSettingsSchema } from '../models/settings.ts';
import { parseOptionsSchema } from '../parse/options.ts';
import { fieldsSchema, textSchema } from './fields.ts';

export const ENGINES = ['local', 'llm', 'cascade'] as const;
export type EngineName = (typeof ENGINES)[number];

const modelName = z.string().min(1).optional();
const askBelow = z.number().min(0).max(1).optional();

const documentTypeSchema = z.strictObject({
  description: textSchema.optional(),
  instructions: textSchema.optional(),
  fields: fieldsSchema.default({}),
});

/** The pipeline file. Flags are folded into it, so every fingerprint is a function of this one value. */
export const pipelineSchema = z.strictObject({
  name: textSchema.pipe(z.string().min(1).max(100)),
  engine: z.enum(ENGINES).optional(),
  model: modelName,
  models: z.record(z.string(), modelSettingsSchema).default({}),
  /** Settles dates and numbers that read two ways, where the document does not. */
  locale: z.string().optional(),
  parse: parseOptionsSchema.prefault({}),
  classify: z
    .strictObject({
      instructions: textSchema.optional(),
      model: modelName,
      /** A Hugging Face model (`owner/name`) or a folder, run on this machine. */
      embedding_model: modelName,
      top_k: z.int().min(2).optional(),
      ask_below: askBelow,
    })
    .prefault({}),
  extract: z
    .strictObject({
      instructions: textSchema.optional(),
      model: modelName,
      context: z.enum(['passages', 'all']).optional(),
      ask_below: askBelow,
    })
    .prefault({}),
  fields: fieldsSchema.default({}),
  types: z.record(z.string().min(1), documentTypeSchema).default({}),
});
export type Pipeline = z.infer<typeof pipelineSchema>;
