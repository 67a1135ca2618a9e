import { z } from 'zod';
import { ENGINES } from '../pipeline/schema.ts';
import { GoldleafError } from '../util/errors.ts';

export const engineOptions = {
  engine: z.enum(ENGINES).optional(),
  model: z.string().min(1).optional(),
  instructions: z.string().optional(),
  maxTokens: z.int().positive().optional(),
};

export const wrongUse = (functionName: string, problem: string): GoldleafError =>
  new GoldleafError('settings', 'usage', `${functionName}(): ${problem}`);

/** Types do not hold for callers in JavaScript. */
export function checked<T>(functionName: string, what: string, schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${[what, ...path].join('.')}: ${message}`);
  throw wrongUse(functionName, problems.slice(0, 5).join('; '));
}
