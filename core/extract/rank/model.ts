import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { SCALAR_TYPES } from '../../fields/registry.ts';
import { packagePath } from '../../util/paths.ts';
import { type FieldQuery, toQuery } from '../question/question.ts';
import type { ConfidenceCurve, Weights } from './linear.ts';
import type { Network } from './network.ts';

/** A question that real, labelled documents answered often enough to learn its wording. It adds to the network's score. */
export interface Topic {
  questions: FieldQuery[];
  weights: Weights;
}

export interface ExtractorModel {
  network: Network;
  topics: Topic[];
  /** Weighs the features of confidence.ts. */
  confidence: Weights;
  /** Which names are parties to an agreement: one of them, and all of them. */
  parties: { weights: Weights; one: ConfidenceCurve; all: ConfidenceCurve };
}

export const MODEL_PATH = packagePath('assets', 'extract', 'weights.json');

const mapOf = <T>(value: z.ZodType<T>) =>
  z.record(z.string(), value).transform((record) => new Map(Object.entries(record)));
const weights = mapOf(z.number());
const vector = z.array(z.number()).transform((numbers) => new Float32Array(numbers));
const curve = z.object({ slope: z.number(), shift: z.number() });
const question = z
  .object({ name: z.string(), type: z.enum(SCALAR_TYPES), description: z.string().optional() })
  .transform(({ name, ...field }) => toQuery(name, field));

const modelSchema = z.object({
  network: z.object({ inputs: mapOf(vector), outputs: vector }),
  topics: z.array(z.object({ questions: z.array(question), weights })),
  confidence: weights,
  parties: z.object({ weights, one: curve, all: curve }),
});

/** Reads a file that scripts/extractor/train.ts wrote. */
export const readModel = (path: string): ExtractorModel => modelSchema.parse(JSON.parse(readFileSync(path, 'utf8')));

let shipped: ExtractorModel | undefined;

export function shippedModel(): ExtractorModel {
  shipped ??= readModel(MODEL_PATH);
  return shipped;
}
