import { z } from 'zod';
import { citationSchema, jsonValueSchema } from '../document/results.ts';
import { type Fields, namesOf } from '../pipeline/fields.ts';
import { keys } from '../store/keys.ts';
import type { Log } from '../store/log.ts';
import type { Store } from '../store/store.ts';
import { compareText } from '../util/hash.ts';

// A correction belongs to a file's bytes: it follows a renamed copy, and does not pass to a changed file. Accepting a
// value or a type is a correction too, which equals what it `replaced`. None is ever changed: an undo is one more.
const common = z.object({
  id: z.string(),
  at: z.number(),
  sha256: z.string(),
  /** The pages of the document that it is about, in a file that is split. */
  part: z.object({ first: z.int(), last: z.int() }).optional(),
  /** The reviewer's name. */
  by: z.string().optional(),
});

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
  /** Takes the document out of the gold tables. Its type is then null. */
  rejected: z.boolean().optional(),
});
/** The pages on which the file's documents start. It is about the whole file, so it has no `part`. */
const splitCorrectionSchema = common.extend({ kind: z.literal('split'), starts: z.array(z.int()) });
const undoSchema = common.extend({ kind: z.literal('undo'), undoes: z.string() });

const correctionSchema = z.discriminatedUnion('kind', [
  fieldCorrectionSchema,
  typeCorrectionSchema,
  splitCorrectionSchema,
  undoSchema,
]);
export type Correction = z.infer<typeof correctionSchema>;

/** The corrections in force for one file: the latest of each that has not been undone. */
export interface Review {
  type?: z.infer<typeof typeCorrectionSchema>;
  split?: z.infer<typeof splitCorrectionSchema>;
  fields: Map<string, FieldCorrection>;
  /** Oldest first, with those that were replaced or undone. */
  history: Correction[];
}

const inOrder = <T extends Correction>(corrections: T[]): T[] =>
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

/** The review under the names that `fields` have now: a correction follows its field's `was`. */
export function withCurrentNames(review: Review, fields: Fields): Review {
  const renamed = Object.entries(fields).filter(([, { was }]) => was?.some((former) => review.fields.has(former)));
  if (renamed.length === 0) return review;
  const inForce = new Map(review.fields);
  const currentNames = new Map<string, string>();
  for (const [name, field] of renamed) {
    const names = namesOf(name, field);
    const latest = inOrder(names.flatMap((each) => review.fields.get(each) ?? [])).at(-1);
    for (const each of names) {
      inForce.delete(each);
      currentNames.set(each, name);
    }
    if (latest) inForce.set(name, { ...latest, field: name });
  }
  const history = review.history.map((item) =>
    item.kind === 'field' ? { ...item, field: currentNames.get(item.field) ?? item.field } : item,
  );
  return { ...review, fields: inForce, history };
}

export const reviewKey = ({ sha256, part }: Pick<Correction, 'sha256' | 'part'>): string =>
  part ? `${sha256}:${part.first}-${part.last}` : sha256;

/** The reviews by their `reviewKey`. */
export function reviewsOf(corrections: Correction[]): Map<string, Review> {
  const undone = new Set(corrections.flatMap((item) => (item.kind === 'undo' ? [item.undoes] : [])));
  const reviews = new Map<string, Review>();
  for (const item of inOrder(corrections)) {
    const review: Review = reviews.get(reviewKey(item)) ?? { fields: new Map(), history: [] };
    reviews.set(reviewKey(item), review);
    review.history.push(item);
    if (item.kind === 'undo' || undone.has(item.id)) continue;
    if (item.kind === 'type') review.type = item;
    else if (item.kind === 'split') review.split = item;
    else review.fields.set(item.field, item);
  }
  return reviews;
}
