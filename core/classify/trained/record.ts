import { z } from 'zod';

/** A rate is null where the test rows leave it undefined, as when they all have one label. */
const metricsSchema = z.object({
  accuracy: z.number(),
  f1: z.number(),
  aucRoc: z.number().nullable(),
  auprc: z.number().nullable(),
});
export type Metrics = z.infer<typeof metricsSchema>;

const droppedSchema = z.object({
  /** Rows without a text or without a label. */
  empty: z.int(),
  otherLabels: z.int(),
  duplicates: z.int(),
  conflicting: z.int(),
  /** Rows whose text the test table has too. */
  inTest: z.int(),
});
export type Dropped = z.infer<typeof droppedSchema>;

/** What is known of a classifier before it is fitted. */
export const planSchema = z.object({
  name: z.string(),
  /** In order of name, each with its number of training rows. */
  labels: z.array(z.object({ name: z.string(), description: z.string(), rows: z.int() })),
  /** Of two labels, the one that F1 and AUPRC are about. */
  positiveLabel: z.string().optional(),
  data: z.object({
    kind: z.enum(['table', 'documents']),
    /** The table's path, or the pipeline's name. */
    source: z.string(),
    testSource: z.string().optional(),
    /** SHA-256 of the texts and labels that were kept, in any order and however they were split. */
    hash: z.string(),
    trainRows: z.int(),
    testRows: z.int(),
    dropped: droppedSchema,
  }),
  parameters: z.object({ embeddingModel: z.string(), seed: z.int() }),
});
export type Plan = z.infer<typeof planSchema>;

const settingShape = { c: z.number(), embeddingWeight: z.number() };

/** A fitted classifier that has no version yet. It holds none of its rows' text. */
export const draftSchema = planSchema.extend({
  /** The hash of the weights. */
  id: z.string(),
  /** The workflow that trained it. */
  run: z.string(),
  trainedAt: z.iso.datetime(),
  parameters: planSchema.shape.parameters.extend({ ...settingShape, folds: z.int() }),
  metrics: metricsSchema,
  grid: z.array(z.object({ ...settingShape, accuracy: z.number(), logLoss: z.number() })),
});
export type DraftRecord = z.infer<typeof draftSchema>;

export const recordSchema = draftSchema.extend({ version: z.int() });
export type ClassifierRecord = z.infer<typeof recordSchema>;

export const referenceOf = ({ name, version }: { name: string; version: number }): string => `${name}@${version}`;

export const isChosen = ({ parameters }: DraftRecord, { c, embeddingWeight }: DraftRecord['grid'][number]): boolean =>
  c === parameters.c && embeddingWeight === parameters.embeddingWeight;

export const showRate = (rate: number | null): string => rate?.toFixed(3) ?? 'n/a';
