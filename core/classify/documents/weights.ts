import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../util/paths.ts';
import { FEATURES } from './features.ts';

/** The lexical pass compares words alone; the semantic pass adds embeddings. */
export type ClassifierPass = 'lexical' | 'semantic';

const weightList = z.record(z.enum(FEATURES), z.number()).transform((named) => FEATURES.map((name) => named[name]));
const readAsset = (name: string): unknown => JSON.parse(readFileSync(packagePath('assets/classify', name), 'utf8'));

const learned = z.object({ lexical: weightList, semantic: weightList }).parse(readAsset('contract-weights.json'));
const general = z.object({ weights: weightList }).parse(readAsset('general-weights.json')).weights;

/** Weights that were learned on contracts hold only for contracts: other documents get general ones. */
export const weightsFor = (pass: ClassifierPass, contractLikeness: number): number[] =>
  learned[pass].map((weight, i) => contractLikeness * weight + (1 - contractLikeness) * (general[i] ?? 0));
