import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../util/paths.ts';
import { type Boundary, type BoundaryFeatures, boundaryFeatures, followsCover } from './features.ts';

export const SPLIT_WEIGHTS_PATH = packagePath('assets/split/weights.json');

/** In log odds. Those of `continues` are subtracted, so none is negative. */
const weightsSchema = z.object({ bias: z.number(), weights: z.record(z.string(), z.number()) });
export type SplitWeights = z.infer<typeof weightsSchema>;

let shipped: SplitWeights | undefined;
function shippedWeights(): SplitWeights {
  shipped ??= weightsSchema.parse(JSON.parse(readFileSync(SPLIT_WEIGHTS_PATH, 'utf8')));
  return shipped;
}

/** The features that are present, with the sign that they count with. */
export const signedFeatures = ({ starts, continues }: BoundaryFeatures): [name: string, value: number][] =>
  [
    ...Object.entries(starts).map(([name, value]): [string, number] => [name, Number(value ?? 0)]),
    ...Object.entries(continues).map(([name, value]): [string, number] => [name, -Number(value ?? 0)]),
  ].filter(([, value]) => value !== 0);

/** In log odds. Set by judgement, since no public packets with such sheets were at hand to fit them to. */
const AFTER_SHEET = { separator: 20, blank: 4, cover: -8 };

export function startProbability(boundary: Boundary): number {
  const { bias, weights } = shippedWeights();
  const logOdds = signedFeatures(boundaryFeatures(boundary)).reduce(
    (sum, [name, value]) => sum + value * (weights[name] ?? 0),
    bias + (boundary.after ? AFTER_SHEET[boundary.after] : 0) + (followsCover(boundary) ? AFTER_SHEET.cover : 0),
  );
  return 1 / (1 + Math.exp(-logOdds));
}
