import { z } from 'zod';
import type { ModelSettings } from './settings.ts';

/** `calls` counts every request that reached the server, answered or not. Tokens are as the server reported them. */
export const usageSchema = z.object({ calls: z.number(), inputTokens: z.number(), outputTokens: z.number() });
export type Usage = z.infer<typeof usageSchema>;
export type Tokens = Omit<Usage, 'calls'>;

export const NO_USAGE: Usage = Object.freeze({ calls: 0, inputTokens: 0, outputTokens: 0 });

export const addUsage = (a: Usage, b: Usage): Usage => ({
  calls: a.calls + b.calls,
  inputTokens: a.inputTokens + b.inputTokens,
  outputTokens: a.outputTokens + b.outputTokens,
});

export const totalTokens = (tokens: Tokens): number => tokens.inputTokens + tokens.outputTokens;

/** Null for a model without prices. */
export function costOf(tokens: Tokens, { input_price, output_price }: ModelSettings): number | null {
  if (input_price === undefined && output_price === undefined) return null;
  return (tokens.inputTokens * (input_price ?? 0) + tokens.outputTokens * (output_price ?? 0)) / 1e6;
}
