import type { JsonValue } from '../document/results.ts';
import type { TextSpan } from '../fields/found.ts';
import type { ScalarField } from './question/question.ts';
import type { NamedFeatures } from './rank/linear.ts';

/** An answer that is not printed but follows from the text. Inferences share the probability that none is printed. */
export interface Inference {
  value: string | boolean | null;
  /** Calibrated. Those for one field add up to at most 1, and the rest stands for "absent". */
  probability: number;
  /** What is cited. */
  spans: TextSpan[];
  /** For learned weights. */
  features?: NamedFeatures;
}

/** Ranks the printed answers to another question about the same document, the likeliest first. Null is "absent". */
export type Ask = (name: string, field: ScalarField) => { value: JsonValue; probability: number; spans: TextSpan[] }[];
