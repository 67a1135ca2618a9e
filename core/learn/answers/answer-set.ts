import { z } from 'zod';
import { jsonValueSchema } from '../../document/results.ts';

/**
 * Who gave an answer. The engine's own sure answers are kept beside the others, which are mostly of hard cases, so that
 * learning does not undo what it got right. No figure counts them.
 */
const answererSchema = z.enum(['review', 'table', 'model', 'engine']);

const fieldAnswerSchema = z.object({
  value: jsonValueSchema,
  /** The words that show it, where they are known. */
  quotes: z.array(z.string()),
  by: answererSchema,
});
export type FieldAnswer = z.infer<typeof fieldAnswerSchema>;

const trainingDocumentSchema = z.object({
  /** Its `reviewKey`, which copies of a file share. */
  key: z.string(),
  sha256: z.string(),
  parseHash: z.string(),
  path: z.string(),
  type: z.string().nullable(),
  typeBy: answererSchema.optional(),
  fields: z.array(fieldAnswerSchema.extend({ name: z.string() })),
  /** The model's answers that a person has answered too. */
  modelChecks: z.array(
    z.object({ field: z.string(), evidence: z.record(z.string(), z.number()), isRight: z.boolean() }),
  ),
});
export type TrainingDocument = z.infer<typeof trainingDocumentSchema>;

/** All that a version is learned from. */
export const answerSetSchema = z.object({
  documents: z.array(trainingDocumentSchema),
  /** When the truth table was given. A later review overrules it. */
  tableAt: z.number().optional(),
  fromModel: z.boolean(),
});
export type AnswerSet = z.infer<typeof answerSetSchema>;

export const isAnswered = ({ fields, typeBy }: TrainingDocument): boolean =>
  [typeBy, ...fields.map(({ by }) => by)].some((by) => by !== undefined && by !== 'engine');

/** How much an answer counts, by who gave it. */
export const ANSWER_WEIGHTS = { review: 1, table: 1, model: 0.8, engine: 0.4 };
