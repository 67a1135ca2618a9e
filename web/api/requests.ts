// What the API takes. These schemas check each request, and make the OpenAPI description.
import { z } from 'zod';
import { SURE } from '../../core/check/assess.ts';
import { citationSchema, jsonValueSchema, STATUSES } from '../../core/document/results.ts';

const MAX_ROWS = 1000;
const MAX_NAME_LENGTH = 1000;
const MAX_REVIEWER_LENGTH = 200;
const GIVE_A_NAME = 'give the name of the file, as in ?name=lease.pdf';

const revision = z.string().optional().describe('The revision that was read. Needed to replace what a person has set.');
const by = z.string().trim().max(MAX_REVIEWER_LENGTH).optional().describe("The reviewer's name.");

const changeSchema = z.discriminatedUnion('action', [
  z.strictObject({ action: z.literal('accept'), field: z.string(), revision }),
  z.strictObject({
    action: z.literal('correct'),
    field: z.string(),
    value: jsonValueSchema,
    text: z.string().optional().describe('The words that show it. Without them, the value is looked for.'),
    citations: z.array(citationSchema).optional(),
    revision,
  }),
  z.strictObject({ action: z.literal('set_type'), type: z.string().nullable(), revision }),
  z.strictObject({ action: z.literal('reject'), revision }),
  z.strictObject({ action: z.literal('undo'), correction: z.string() }),
]);
export type ReviewChange = z.infer<typeof changeSchema>;

export const reviewBodySchema = z.strictObject({ changes: z.array(changeSchema).min(1), by });

export const splitBodySchema = z.strictObject({
  starts: z.array(z.int().positive()).describe("The pages on which the file's documents start. [] is one document."),
  revision: z.string().optional().describe('The `file.revision` that was read.'),
  by,
});

export const reprocessBodySchema = z.strictObject({
  ids: z.array(z.string()).optional(),
  failed: z.boolean().optional(),
});

export const uploadQuerySchema = z.object({
  name: z
    .string(GIVE_A_NAME)
    .max(MAX_NAME_LENGTH)
    .regex(/^\P{Cc}*$/u, 'leave out control characters')
    .regex(/[^\s/]\s*$/, GIVE_A_NAME)
    .refine((name) => !name.includes('!/'), 'leave out "!/", which marks a file inside another')
    .transform((name) => name.trim().normalize('NFC')),
  wait: z.stringbool().default(false).describe('`true` answers when the file has been processed.'),
  replace: z.stringbool().default(false).describe('`true` takes the place of an earlier upload of that name.'),
});

const limit = z.coerce.number().int().min(1).max(MAX_ROWS).default(100);
const pagingSchema = z.object({ offset: z.coerce.number().int().min(0).default(0), limit });

export const listQuerySchema = pagingSchema.extend({
  type: z.string().optional(),
  status: z.enum(STATUSES).optional(),
  q: z.string().default('').describe('Words that are all in the path, the type or a value.'),
  only: z.enum(['unsure', 'failed_checks', 'reviewed', 'rejected', 'missing']).optional(),
  sort: z.string().optional().describe('A column, such as `fields.total`. `-` before it reverses the order.'),
  format: z.enum(['csv', 'parquet', 'jsonl', 'xlsx']).optional().describe('Gives all matching rows as a file.'),
});

export const queueQuerySchema = pagingSchema.extend({
  type: z.string().optional(),
  below: z.coerce.number().min(0).max(1).default(SURE),
  order: z.enum(['least_sure', 'teaching']).default('least_sure').describe('`teaching`: unsure, and unlike the rest.'),
});

export const changesQuerySchema = z.object({
  cursor: z.string().optional().describe('That of the last answer. Without it, every document is listed first.'),
  limit,
});

export const pictureQuerySchema = z.object({ width: z.coerce.number().int().min(50).max(3000).default(1200) });

export const matchesQuerySchema = z.object({ q: z.string().trim().min(1).max(500) });
