import { z } from 'zod';

const weightsSchema = z.record(z.string(), z.number());

/** How often one model's answers were right, by their evidence and by field. */
export const modelFitSchema = z.object({ model: z.string(), weights: weightsSchema, fields: weightsSchema });

/** What a run uses of the current learned version. It is put into the pipeline as that is pinned, and no file holds it. */
export const learnedPinSchema = z.object({
  version: z.int(),
  /** The id of the weights for document types. */
  types: z.string().optional(),
  /** A type of null stands for the fields that all documents have. */
  fields: z.array(z.object({ type: z.string().nullable(), name: z.string(), weights: z.string() })),
  modelFit: modelFitSchema.optional(),
});
export type LearnedPin = z.infer<typeof learnedPinSchema>;

/** The id of each field's weights, for a type that declares `ownFields`. Undefined where none has any. */
export function learnedFieldsOf(
  pin: LearnedPin | undefined,
  type: string | null,
  ownFields: object,
): Record<string, string> | undefined {
  const fields = pin?.fields.filter((field) => field.type === (Object.hasOwn(ownFields, field.name) ? type : null));
  return fields?.length ? Object.fromEntries(fields.map(({ name, weights }) => [name, weights])) : undefined;
}
