import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../util/paths.ts';
import { toYesNoQuestion } from './yes-no-question.ts';

export const CLAUSE_MODEL_PATH = packagePath('assets', 'clauses', 'weights.json');

const weights = z.record(z.string(), z.number()).transform((record) => new Map(Object.entries(record)));
const wordings = z
  .record(z.string(), z.string())
  .transform((record) => Object.entries(record).map(([name, description]) => toYesNoQuestion(name, description)));

const clauseModelSchema = z.object({
  /** For the features that relate any question to a statement. */
  general: weights,
  topics: z.array(z.object({ name: z.string(), wordings, weights })),
  /** Joins a topic's score for a statement with the general one. */
  topical: weights,
});
export type ClauseModel = z.infer<typeof clauseModelSchema>;

let shipped: ClauseModel | undefined;

export function shippedClauseModel(): ClauseModel {
  shipped ??= clauseModelSchema.parse(JSON.parse(readFileSync(CLAUSE_MODEL_PATH, 'utf8')));
  return shipped;
}
