import { z } from 'zod';

/** `[left, top, right, bottom]` in points from the top left of the page as displayed. */
export const boxSchema = z.tuple([z.number(), z.number(), z.number(), z.number()]);
export type Box = z.infer<typeof boxSchema>;

export const citationSchema = z.object({ page: z.int().positive(), box: boxSchema });
export type Citation = z.infer<typeof citationSchema>;

export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };
export const jsonValueSchema: z.ZodType<JsonValue> = z.json();

const sourceSchema = z.enum(['local', 'llm', 'review']);

const fieldResultSchema = z.object({
  /** Null when the document has no such value. */
  value: jsonValueSchema,
  /** The words as printed. */
  text: z.string().nullable(),
  /** The probability that `value` is right; for null, that the value is truly absent. */
  confidence: z.number(),
  source: sourceSchema,
  citations: z.array(citationSchema),
});
export type FieldResult = z.infer<typeof fieldResultSchema>;

export const classificationSchema = z.object({
  /** Null when the document is none of the types. */
  type: z.string().nullable(),
  confidence: z.number(),
  source: sourceSchema,
  warnings: z.array(z.string()),
});
export type Classification = z.infer<typeof classificationSchema>;

export const extractionSchema = z.object({
  fields: z.record(z.string(), fieldResultSchema),
  /** A warning about one field starts with its name and a colon. */
  warnings: z.array(z.string()),
  /** For each field that a model answered: the named features that its confidence follows from. */
  evidence: z.record(z.string(), z.record(z.string(), z.number())).optional(),
  /** The sure answers of the local engine that a model was asked for too, and whether it gave the same. */
  audits: z.record(z.string(), z.object({ local: jsonValueSchema, agrees: z.boolean() })).optional(),
});
export type Extraction = z.infer<typeof extractionSchema>;

export const STATUSES = ['ok', 'partial', 'unclassified', 'failed'] as const;
export type Status = (typeof STATUSES)[number];

export const STAGES = ['ingest', 'parse', 'classify', 'extract'] as const;
export type Stage = (typeof STAGES)[number];

/** The stages, with `split`, which only some pipelines have. */
export const STEPS = ['ingest', 'parse', 'split', 'classify', 'extract'] as const;
export type PipelineStep = (typeof STEPS)[number];

export const problemSchema = z.object({ code: z.string(), message: z.string() });
export type Problem = z.infer<typeof problemSchema>;

/** One line of `documents.jsonl`. */
export const documentRecordSchema = z.object({
  path: z.string(),
  sha256: z.string().nullable(),
  pages: z.int().nullable(),
  status: z.enum(STATUSES),
  error: problemSchema.nullable(),
  warnings: z.array(z.string()),
  type: z.string().nullable(),
  confidence: z.number().nullable(),
  fields: z.record(z.string(), fieldResultSchema),
  // Every record that is written has these two. They are optional for programs that make records as release 0.1.0 did.
  failed_checks: z.array(z.string()).optional(),
  needs_review: z.boolean().optional(),
  /** The first and last page, in a pipeline that splits files. */
  page_range: z.tuple([z.int(), z.int()]).optional(),
  /** Set where the file is gone from its source. */
  missing: z.literal(true).optional(),
  /** Set where a reviewer has taken the document out of the gold tables. */
  rejected: z.literal(true).optional(),
});
export type DocumentRecord = z.infer<typeof documentRecordSchema>;
