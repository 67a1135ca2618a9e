import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { SCALAR_TYPES } from '../../pipeline/fields.ts';
import { packagePath } from '../../util/paths.ts';
import { type FieldQuery, toQuery } from '../question/question.ts';
import type { ConfidenceCurve, Weights } from './linear.ts';

export interface Ranker {
  weights: Weights;
  /** For a value, and for the answer that there is none. */
  given: ConfidenceCurve;
  absent: ConfidenceCurve;
}

/** A question that real, labelled documents answered often enough to learn its wording. It adds to `general`. */
export interface Topic extends Ranker {
  questions: FieldQuery[];
}

export interface Model {
  general: Ranker;
  topics: Topic[];
  parties: { weights: Weights; one: ConfidenceCurve; all: ConfidenceCurve };
}

export const MODEL_PATH = packagePath('assets', 'extract', 'weights.json');

const weights = z.record(z.string(), z.number()).transform((record): Weights => new Map(Object.entries(record)));
const calibration = z.object({ slope: z.number(), shift: z.number() });
const ranker = z.object({ weights, given: calibration, absent: calibration });
const question = z
  .object({ name: z.string(), type: z.enum(SCALAR_TYPES), description: z.string().optional() })
  .transform(({ name, ...field }) => toQuery(name, field));

const modelSchema = z.object({
  general: ranker,
  topics: z.array(ranker.extend({ questions: z.array(question) })),
  parties: z.object({ weights, one: calibration, all: calibration }),
});

let shipped: Model | undefined;

export function shippedModel(): Model {
  shipped ??= modelSchema.parse(JSON.parse(readFileSync(MODEL_PATH, 'utf8')));
  return shipped;
}
