import { type Calibration, toChances } from './calibration.ts';
import { createEncoder, type EmbeddedText, type FeatureSpace } from './features.ts';
import { type Linear, scoreClasses } from './linear.ts';

/** A trained classifier: with its embedding model, all that is needed to label a text. */
export interface Model {
  labels: string[];
  embeddingModel: string;
  space: FeatureSpace;
  linear: Linear;
  logPriors: Float32Array;
  calibration: Calibration;
}

/** A function that gives each label's chance, in the labels' order. */
export function createPredictor({ space, linear, logPriors, calibration }: Model): (row: EmbeddedText) => Float32Array {
  const encode = createEncoder(space);
  return (row) => toChances(scoreClasses(linear, encode(row)), logPriors, calibration);
}
