import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../util/paths.ts';

export const SHARES_PATH = packagePath('assets/classify/contract-stems.json');

const sharesSchema = z.object({ shares: z.record(z.string(), z.number()) });
let shares: Map<string, number> | undefined;

/** How few contracts use a stem, from 0 to 1: nearly all speak of services, so "hosting" says more than "services". */
export function specificity(root: string): number {
  shares ??= new Map(Object.entries(sharesSchema.parse(JSON.parse(readFileSync(SHARES_PATH, 'utf8'))).shares));
  return (1 - (shares.get(root) ?? 0)) ** 2;
}
