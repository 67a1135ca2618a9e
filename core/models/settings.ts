import { z } from 'zod';

const LONGEST_TIMEOUT_SECONDS = 1800;

/** One entry of the pipeline file's `models` section: prices and limits, which are in no fingerprint. */
export const modelSettingsSchema = z.strictObject({
  /** For a million tokens, in any one currency. */
  input_price: z.number().nonnegative().optional(),
  output_price: z.number().nonnegative().optional(),
  requests_per_minute: z.number().positive().optional(),
  tokens_per_minute: z.int().positive().optional(),
  concurrency: z.int().positive().optional(),
  timeout_seconds: z.number().positive().max(LONGEST_TIMEOUT_SECONDS).optional(),
});
export type ModelSettings = z.infer<typeof modelSettingsSchema>;

export function settingsOf(models: Record<string, ModelSettings>, name: string): ModelSettings {
  return (Object.hasOwn(models, name) && models[name]) || {};
}
