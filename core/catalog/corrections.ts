import { z } from 'zod';
import { citationSchema, jsonValueSchema } from '../document/results.ts';
import { keys } from '../store/keys.ts';
import type { Log } from '../store/log.ts';
import type { Store } from '../store/store.ts';
import { compareText } from '../util/hash.ts';

// A correction belongs to a file's bytes: it follows a renamed copy, and does not pass to a changed file. Accepting a
// value or a type is a correction too, which equals what it `replaced`. None is ever changed: an undo is one more.
const common = z.object({ id: z.string(), at: z.number(), sha256: z.string() });

const fieldCorrectionSchema = common.extend({
  kind: z.literal('field'),
  field: z.string(),
  /** The field's type at the time, which a later pipeline may change. */
  fieldType: z.string().optional(),
  value: jsonValueSchema,
  text: z.string().nullable(),
  citations: z.array(citationSchema),
  replaced: jsonValueSchema,
});
export type FieldCorrection = z.infer<typeof fieldCorrectionSchema>;

const typeCorrectionSchema = common.extend({
  kind: z.literal('type'),
  type: z.string().nullable(),
  replaced: z.string().nullable(),
});
const undoSchema = common.extend({ kind: z.literal('undo'), undoes: z.string() });

const correctionSchema = z.discriminatedUnion('kind', [fieldCorrectionSchema, typeCorrectionSchema, undoSchema]);
export type Correction = z.infer<typeof correctionSchema>;

/** The corrections in force for one file: the latest of each that has not been undone. */
export interface Review {
  type?: z.infer<typeof typeCorrectionSchema>;
  fields: Map<string, FieldCorrection>;
  /** Oldest first, with those that were replaced or undone. */
  history: Correction[];
}

const inOrder = (corrections: Correction[]): Correction[] =>
  [...new Map(corrections.map((item) => [item.id, item])).values()].sort(
    (a, b) => a.at - b.at || compareText(a.id, b.id),
  );

export const correctionsLog = (store: Store, pipeline: string): Log<Correction> => ({
  store,
  folder: keys.corrections(pipeline),
  schema: correctionSchema,
  merge: inOrder,
});

/** False too where every correction has been undone. */
export const isInForce = (review: Review | undefined): boolean => Boolean(review?.type || review?.fields.size);

export function reviewsOf(corrections: Correction[]): Map<string, Review> {
  const undone = new Set(corrections.flatMap((item) => (item.kind === 'undo' ? [item.undoes] : [])));
  const reviews = new Map<string, Review>();
  for (const item of inOrder(corrections)) {
    const review: Review = reviews.get(item.sha256) ?? { fields: new Map(), history: [] };
    reviews.set(item.sha256, review);
    review.history.push(item);
    if (item.kind === 'undo' || undone.has(item.id)) continue;
    if (item.kind === 'type') review.type = item;
    else review.fields.set(item.field, item);
  }
  return reviews;
}
