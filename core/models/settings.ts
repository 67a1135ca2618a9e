import { z } from 'zod';

/** One entry of the pipeline file's `models` section: prices and limits, which are in no fingerprint. */
export const modelSettingsSchema = z.strictObject({});
export type ModelSettings = z.infer<typeof modelSettingsSchema>;
