import { z } from 'zod';
import { classificationSchema, extractionSchema, problemSchema, STAGES, type Status } from '../document/results.ts';
import { sourceVersionSchema } from '../document/source.ts';

/** What one run of one version of a file came to. It holds the results, so that tables need no other object. */
export const entrySchema = z.object({
  source: sourceVersionSchema,
  /** The hash of the pipeline version. */
  pipeline: z.string(),
  plannedAt: z.number(),
  recordedAt: z.number(),
  workflow: z.object({ id: z.string(), runId: z.string() }),
  sha256: z.string().optional(),
  parse: z
    .object({
      id: z.string(),
      hash: z.string(),
      pages: z.int(),
      unreadPages: z.array(z.int()),
      warnings: z.array(z.string()),
    })
    .optional(),
  classify: classificationSchema.extend({ id: z.string() }).optional(),
  /** The type that a reviewer chose, which the fields were extracted for. Null is "none of the types". */
  reviewedType: z.string().nullable().optional(),
  extract: extractionSchema.extend({ id: z.string() }).optional(),
  /** `final` failures come from the file itself, so that only a person's command tries them again. */
  failure: problemSchema.extend({ stage: z.enum(STAGES), final: z.boolean() }).optional(),
});
export type Entry = z.infer<typeof entrySchema>;

/** Hides every version of a source that was observed up to `at`. It names the source only by its id. */
export const tombstoneSchema = z.object({ forgotten: z.string(), at: z.number() });
export type Tombstone = z.infer<typeof tombstoneSchema>;

/** The type that the entry's fields belong to. */
export const typeOf = (entry: Entry): string | null =>
  entry.reviewedType === undefined ? (entry.classify?.type ?? null) : entry.reviewedType;

export function statusOf(entry: Entry): Status {
  if (entry.failure) return 'failed';
  if (entry.parse?.unreadPages.length) return 'partial';
  return typeOf(entry) === null ? 'unclassified' : 'ok';
}

/** Oldest first: the version that was observed last wins, whichever finished last. */
export const compareEntries = (a: Entry, b: Entry): number =>
  a.source.observedAt - b.source.observedAt || a.plannedAt - b.plannedAt || a.recordedAt - b.recordedAt;
