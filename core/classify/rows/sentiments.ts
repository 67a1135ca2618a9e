import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../paths.ts';
import type { Label } from './task.ts';

const sentimentSchema = z.object({ names: z.array(z.string()), examples: z.array(z.string()) });
const { positive, negative, neutral } = z
  .object({ positive: sentimentSchema, negative: sentimentSchema, neutral: sentimentSchema })
  .parse(JSON.parse(readFileSync(packagePath('assets/classify/sentiments.json'), 'utf8')));

/** Short sentences on subjects that have nothing to do with each other. */
export const UNRELATED_SENTENCES = neutral.examples;

/**
 * An embedding tells what a text is about, and a glowing review is not about the word "positive". So in a set that has
 * both poles, these labels stand for sentences of their kind. Undefined for any other set.
 */
export function sentimentExamples(labels: Label[]): (string[] | undefined)[] | undefined {
  const kinds = labels.map(({ name }) =>
    [positive, negative, neutral].find(({ names }) => names.includes(name.toLowerCase())),
  );
  return kinds.includes(positive) && kinds.includes(negative) ? kinds.map((kind) => kind?.examples) : undefined;
}
