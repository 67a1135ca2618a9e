import { z } from 'zod';
import { citationSchema, jsonValueSchema } from '../../core/document/results.ts';

const revision = z.string().optional();

const changeSchema = z.discriminatedUnion('action', [
  z.strictObject({ action: z.literal('accept'), field: z.string(), revision }),
  z.strictObject({
    action: z.literal('correct'),
    field: z.string(),
    value: jsonValueSchema,
    /** The words that show it. Without them, the value is looked for in the document. */
    text: z.string().optional(),
    citations: z.array(citationSchema).optional(),
    revision,
  }),
  z.strictObject({ action: z.literal('set_type'), type: z.string().nullable(), revision }),
  z.strictObject({ action: z.literal('undo'), correction: z.string() }),
]);
export type Change = z.infer<typeof changeSchema>;

export const changesSchema = z.strictObject({ changes: z.array(changeSchema).min(1) });
