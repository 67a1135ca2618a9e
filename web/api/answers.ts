// What the API gives. These schemas type the routes, and make the OpenAPI description. The page takes only the types.
import { z } from 'zod';
import type { BatchProgress } from '../../activities/batches.types.ts';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import {
  boxSchema,
  citationSchema,
  documentRecordSchema,
  jsonValueSchema,
  problemSchema,
  STATUSES,
} from '../../core/document/results.ts';
import type { Spend } from '../../core/llm/spend.ts';
import type { Fields } from '../../core/pipeline/fields.ts';

/** An object whose type is defined elsewhere, and which is described in words. */
const objectOf = <T>(description: string): z.ZodType<T> =>
  z.looseObject({}).describe(description) as z.ZodType<unknown> as z.ZodType<T>;

const fields = objectOf<Fields>('Fields by name, as in the pipeline file.');
const countsByName = z.record(z.string(), z.int());

export const errorSchema = z.object({ error: problemSchema });

export const listedRecordSchema = documentRecordSchema.extend({ id: z.string() });
export type ListedRecord = z.infer<typeof listedRecordSchema>;

export const pendingRecordSchema = listedRecordSchema.pick({ id: true, path: true, sha256: true, error: true }).extend({
  status: z.enum(['processing', 'stalled']).describe("`stalled`: stopped, for a cause that is not the file's."),
  replaces: z.string().nullable().describe('The hash of the earlier file whose place this one takes.'),
});
/** An upload that has no row yet. */
export type PendingRecord = z.infer<typeof pendingRecordSchema>;

export const fileRecordSchema = listedRecordSchema.pick({ id: true, path: true, sha256: true }).extend({
  status: z.enum(['container', 'skipped']),
  reason: z.string().nullable().describe('Why it was skipped.'),
  documents: z.array(listedRecordSchema).describe('Its members or parts.'),
});
/** A file that is no row itself. */
export type FileRecord = z.infer<typeof fileRecordSchema>;

export interface DocumentList<T> {
  /** How many match, of which `documents` is one page. */
  total: number;
  documents: T[];
}

export const recordListSchema = z.object({
  total: z.int(),
  documents: z.array(listedRecordSchema),
  parts: z.array(z.string()).describe('The ids of those that are one of several documents in a file.'),
});
export type RecordList = z.infer<typeof recordListSchema>;

export const changesPageSchema = z.object({
  changes: z.array(z.object({ id: z.string(), record: listedRecordSchema.nullable().describe('Null if it is gone.') })),
  cursor: z.string(),
  more: z.boolean().describe('Whether the next request has more to give at once.'),
});
export type ChangesPage = z.infer<typeof changesPageSchema>;

export const pipelineViewSchema = z.object({
  name: z.string(),
  engine: z.string(),
  types: z
    .array(z.object({ name: z.string(), description: z.string(), fields }))
    .describe('The last is `unclassified`.'),
  sure: z.number().describe('A value with less confidence is unsure.'),
  maxUploadBytes: z.number(),
  proxyUser: z.string().nullable().describe('The name from `--user-header`. Null without that option.'),
});
export type PipelineView = z.infer<typeof pipelineViewSchema>;

const documentLinkSchema = listedRecordSchema.pick({
  id: true,
  path: true,
  page_range: true,
  type: true,
  status: true,
});
export type DocumentLink = z.infer<typeof documentLinkSchema>;

export const overviewSchema = z.object({
  revision: z.string().describe('Changes whenever a row or the pipeline does.'),
  pipelineHash: z.string(),
  documents: z.record(z.enum([...STATUSES, 'total']), z.int()),
  layers: z.record(z.enum(['bronze', 'silver', 'gold']), z.int()),
  types: countsByName,
  needsReview: z.int(),
  unsure: z.object({ total: z.int(), types: countsByName }).describe('The documents that need review.'),
  failedChecks: z.int().describe('How many documents fail a check.'),
  reviewed: z.int(),
  rejected: z.int(),
  missing: z.int(),
  outOfDate: z.int(),
  failures: z.array(
    problemSchema.extend({ id: z.string(), path: z.string(), status: z.enum(STATUSES), busy: z.boolean() }),
  ),
  skipped: z.array(z.object({ path: z.string(), reason: z.string() })),
  skippedTotal: z.int(),
  warnings: z.array(z.object({ warning: z.string(), path: z.string(), documents: z.int() })),
  recent: z.array(documentLinkSchema.extend({ at: z.number() })),
  batches: z.array(objectOf<BatchProgress>('A running batch: its `total`, `done` and `failed`.')),
  waiting: z.int().describe('Uploads that are stored and have no row yet.'),
  problem: problemSchema.nullable(),
  scheduleFailures: z.array(problemSchema.extend({ schedule: z.string(), at: z.string() })),
  outputs: z.array(
    z.object({
      output: z.string(),
      owed: z.int().or(z.literal('all')),
      deliveredAt: z.string().nullable(),
      error: problemSchema.nullable(),
    }),
  ),
  spend: z.array(objectOf<Spend>("One stage's calls of one model, with tokens and cost.")),
  temporalUrl: z.string().nullable(),
});
export type OverviewView = z.infer<typeof overviewSchema>;

const queueItemSchema = documentLinkSchema.extend({
  leastSure: z.number().describe('The lowest confidence of a value that nobody has reviewed.'),
  unsure: z.int().describe('How many such values are under the threshold.'),
  failedChecks: z.array(z.string()),
  reasons: z.array(z.string()).describe('What else a person should look at.'),
});
export type QueueItem = z.infer<typeof queueItemSchema>;

export const queueSchema = z.object({ total: z.int(), documents: z.array(queueItemSchema) });

const historyItemSchema = z.object({
  id: z.string(),
  at: z.string(),
  by: z.string().nullable(),
  field: z.string().nullable().describe("Null for the document's type."),
  value: jsonValueSchema,
  replaced: jsonValueSchema,
  rejected: z.boolean().optional(),
  state: z.enum(['current', 'replaced', 'undone']),
});
export type HistoryItem = z.infer<typeof historyItemSchema>;

export const fileViewSchema = z.object({
  id: z.string(),
  pages: z.int(),
  parts: z.array(z.object({ id: z.string(), first: z.int(), last: z.int() })).describe('Its documents, in order.'),
  suggestedStarts: z.array(z.int()).describe('Pages on which further documents seem to start.'),
  unsure: z.boolean().describe("Whether this document's first and last page need a person's look."),
  splitBy: z.object({ at: z.string(), by: z.string().nullable() }).nullable(),
  revision: z.string(),
});
/** The file that a document is part of, or is. */
export type FileView = z.infer<typeof fileViewSchema>;

export const reviewViewSchema = z.object({
  record: listedRecordSchema,
  schema: fields,
  revisions: z
    .object({ type: z.string(), fields: z.record(z.string(), z.string()) })
    .describe('A change that names one of these is refused once the value has changed.'),
  typeReviewed: z.boolean(),
  failedChecks: z.array(z.object({ name: z.string(), reason: z.string(), fields: z.array(z.string()) })),
  reasons: z.array(z.string()).describe('What else a person should look at.'),
  cells: z
    .record(z.string(), z.array(z.record(z.string(), z.array(citationSchema))))
    .describe('For each list of objects: where each property of each item is printed.'),
  file: fileViewSchema,
  history: z.array(historyItemSchema).describe('Newest first.'),
  pages: z.array(objectOf<ParsedDocument['pages'][number]>("A page's `number`, `width` and `height`.")),
  parseHash: z.string().nullable().describe('Changes whenever the words on the pages do.'),
  busy: z.boolean(),
  outOfDate: z.boolean(),
  temporalUrl: z.string().nullable(),
});
export type ReviewView = z.infer<typeof reviewViewSchema>;

const learnedFieldSchema = z.object({
  name: z.string(),
  examples: z.int(),
  before: z.number(),
  after: z.number(),
  unreviewed: z.object({ share: z.number(), right: z.number().nullable() }).describe('The answers that are sure.'),
  note: z.string(),
});

export const learningViewSchema = z.object({
  auto: z.boolean(),
  current: z
    .object({
      version: z.int(),
      documents: z.int(),
      fields: z.array(learnedFieldSchema).describe('The rates are cross-validated, and fractions of 1.'),
      notFound: z.array(z.object({ path: z.string(), field: z.string(), value: z.string() })),
    })
    .nullable(),
  reviewShare: z
    .array(z.object({ at: z.number(), documents: z.int(), unsure: z.int(), learned: z.int().nullable() }))
    .describe('The unsure documents just before each learned version, and now.'),
  drift: z.array(z.string()),
});
export type LearningView = z.infer<typeof learningViewSchema>;

export const forgottenSchema = z.object({
  forgotten: z.array(z.string()).describe('The paths, those of members too.'),
  shared: z.int().describe('How many files stay in the store, since other rows have the same bytes.'),
  learned: z.string().optional().describe('What became of the versions that had learned from it.'),
});
export type ForgetResult = z.infer<typeof forgottenSchema>;

export const pageWordSchema = z.object({
  text: z.string(),
  box: boxSchema,
  line: z.int().describe('The same for the words of one printed line.'),
  joined: z.boolean().describe('No space parts it from the word before.'),
});
/** A word, or a mark at its edge, in reading order. */
export type PageWord = z.infer<typeof pageWordSchema>;

export const pageQuoteSchema = z.object({ text: z.string(), citations: z.array(citationSchema) });
/** Some printed words and their place. */
export type PageQuote = z.infer<typeof pageQuoteSchema>;
