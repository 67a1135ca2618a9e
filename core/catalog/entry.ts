import { z } from 'zod';
import { classificationSchema, extractionSchema, problemSchema, STEPS, type Status } from '../document/results.ts';
import { type PageRange, pageRangeSchema, sourceVersionSchema } from '../document/source.ts';
import { sourceId } from '../store/keys.ts';

/** What one run of one version of a file, or of a part of it, came to. It holds the results, so that tables need no other object. */
export const entrySchema = z.object({
  source: sourceVersionSchema,
  /** Set for one of several documents in a file. */
  part: pageRangeSchema.optional(),
  /** The hash of the pipeline version. */
  pipeline: z.string(),
  plannedAt: z.number(),
  recordedAt: z.number(),
  workflow: z.object({ id: z.string(), runId: z.string() }),
  sha256: z.string().optional(),
  /** The hash of the bytes that this path had before. */
  replaces: z.string().optional(),
  /** The version of the code that told what the file is, and looked for files inside it. */
  ingestVersion: z.int().optional(),
  /** How many files or parts inside this one have entries of their own. */
  children: z.int().optional(),
  /**
   * Set when this is no row. A `container` only holds its children. A `skipped` file is no document. A `removed` entry
   * was moved, pruned or split anew.
   */
  kind: z.enum(['container', 'skipped', 'removed']).optional(),
  /** Why the file was skipped. */
  reason: z.string().optional(),
  parse: z
    .object({
      id: z.string(),
      hash: z.string(),
      pages: z.int(),
      unreadPages: z.array(z.int()),
      warnings: z.array(z.string()),
      /** The pages on which further documents clearly start. */
      laterStarts: z.array(z.int()).optional(),
    })
    .optional(),
  /** Set when the pipeline splits files. The confidence is that of this document's two ends. */
  split: z.object({ id: z.string(), confidence: z.number() }).optional(),
  classify: classificationSchema.extend({ id: z.string() }).optional(),
  /** The type that a reviewer chose, which the fields were extracted for. Null is "none of the types". */
  reviewedType: z.string().nullable().optional(),
  extract: extractionSchema.extend({ id: z.string() }).optional(),
  /** `final` failures come from the file itself, so that only a person's command tries them again. */
  failure: problemSchema.extend({ stage: z.enum(STEPS), final: z.boolean() }).optional(),
});

export type Entry = z.infer<typeof entrySchema> & {
  /** Another file that has the same bytes. It is found as the catalog is read, and never stored. */
  sameAs?: string;
};

/** Hides every version of a row that was observed up to `at`. It names the row only by its id. */
export const tombstoneSchema = z.object({ forgotten: z.string(), at: z.number() });
export type Tombstone = z.infer<typeof tombstoneSchema>;

export const catalogItemSchema = entrySchema.or(tombstoneSchema);
export type CatalogItem = Entry | Tombstone;

/** No path holds it, and it sorts first, so a file's parts follow the file. */
export const PART_MARK = '\0';
const PAGE_DIGITS = 7;

type Identity = { source: { uri: string }; part?: PageRange };

export function rowKey({ source, part }: Identity): string {
  if (!part) return source.uri;
  return `${source.uri}${PART_MARK}${String(part.first).padStart(PAGE_DIGITS, '0')}-${part.last}`;
}

export const uriOfKey = (key: string): string => key.split(PART_MARK)[0] ?? key;

export const rowId = (identity: Identity): string => sourceId(rowKey(identity));

export const isRow = (entry: Entry): boolean => entry.kind === undefined;

/** The type that the entry's fields belong to. */
export const typeOf = (entry: Entry): string | null =>
  entry.reviewedType === undefined ? (entry.classify?.type ?? null) : entry.reviewedType;

export function statusOf(entry: Entry): Status {
  if (entry.failure) return 'failed';
  if (entry.parse?.unreadPages.length) return 'partial';
  return typeOf(entry) === null ? 'unclassified' : 'ok';
}

/** Undefined unless the pipeline splits files. */
export function pageRangeOf({ part, split, parse }: Entry): [first: number, last: number] | undefined {
  if (part) return [part.first, part.last];
  return split && parse && [1, parse.pages];
}

/** Oldest first: the version that was observed last wins, whichever finished last. */
export const compareEntries = (a: Entry, b: Entry): number =>
  a.source.observedAt - b.source.observedAt || a.plannedAt - b.plannedAt || a.recordedAt - b.recordedAt;

/** The entry with some changes, as its own successor. */
export const revised = (entry: Entry, changes: Partial<Entry>): Entry => ({
  ...entry,
  ...changes,
  sameAs: undefined,
  recordedAt: Math.max(Date.now(), entry.recordedAt + 1),
});
