import { type SoftmaxCalibration, toProbabilities } from './calibration.ts';
import { createEncoder, type EmbeddedText, type FeatureSpace } from './features.ts';
import { type Linear, scoreClasses } from './linear.ts';

/** A trained classifier: with its embedding model, all that is needed to label a text. */
export interface TrainedModel {
  labels: string[];
  embeddingModel: string;
  space: FeatureSpace;
  linear: Linear;
  logPriors: Float32Array;
  calibration: SoftmaxCalibration;
}

/** A function that gives each label's probability, in the labels' order. */
export function createPredictor({
  space,
  linear,
  logPriors,
  calibration,
}: TrainedModel): (row: EmbeddedText) => Float32Array {
  const encode = createEncoder(space);
  return (row) => toProbabilities(scoreClasses(linear, encode(row)), logPriors, calibration);
}
