import { z } from 'zod';
import { entrySchema } from '../catalog/entry.ts';
import { problemSchema, STAGES } from '../document/results.ts';
import { pageRangeSchema, sourceVersionSchema } from '../document/source.ts';

/** The results that a document is known to have, as references. */
const doneSchema = entrySchema
  .pick({ sha256: true, ingestVersion: true, children: true, split: true })
  .extend({ parseHash: z.string().optional(), type: z.string().nullable().optional() });
export type Done = z.infer<typeof doneSchema>;

/** One file, or one part of a file, that needs work. */
export const workItemSchema = z.object({
  source: sourceVersionSchema,
  part: pageRangeSchema.optional(),
  /** Set when the source is not to be read: the hash of its copy in bronze. */
  bronze: z.string().optional(),
  done: doneSchema,
  /** A stage to compute even if its result is stored. */
  force: z.enum(STAGES).optional(),
  /** Read every stored result in full, and rebuild those that are damaged. */
  verify: z.boolean().optional(),
  /** The user named this very file, so it fails if it is no document. */
  named: z.boolean().optional(),
  /** For a member: why it is no document, or why it could not be unpacked. */
  skipped: z.string().optional(),
  problem: problemSchema.optional(),
  /** What the path's present entry has, which the new one takes the place of. */
  previous: entrySchema.pick({ sha256: true, children: true }).optional(),
});
export type WorkItem = z.infer<typeof workItemSchema>;
