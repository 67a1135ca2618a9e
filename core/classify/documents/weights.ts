import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../util/paths.ts';
import { FEATURES } from './features.ts';

/** A glance has no embeddings; a reading has. */
export type Depth = 'glance' | 'reading';

const weightList = z.record(z.enum(FEATURES), z.number()).transform((named) => FEATURES.map((name) => named[name]));
const readAsset = (name: string): unknown => JSON.parse(readFileSync(packagePath('assets/classify', name), 'utf8'));

const learned = z.object({ glance: weightList, reading: weightList }).parse(readAsset('contract-weights.json'));
const general = z.object({ weights: weightList }).parse(readAsset('general-weights.json')).weights;

/** Weights that were learned on contracts hold only for contracts: other documents get general ones. */
export const weightsFor = (depth: Depth, contractLikeness: number): number[] =>
  learned[depth].map((weight, i) => contractLikeness * weight + (1 - contractLikeness) * (general[i] ?? 0));
