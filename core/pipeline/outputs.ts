import { resolve } from 'node:path';
import { z } from 'zod';
import { isS3Uri } from '../util/s3-uri.ts';

/** The pipeline file's `tables` section. */
export const tablesSchema = z.strictObject({
  metadata: z.boolean().optional(),
  child_tables: z.boolean().optional(),
});

/** Secrets are named and never stored. The message must not repeat what was given, which may be the secret itself. */
const variableName = z
  .string()
  .regex(/^(?!whsec_)[A-Za-z_]\w*$/, 'give the name of an environment variable, such as HOOK_URL, and not its value');

const outputSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('delta'),
    path: z
      .string()
      .min(1, 'name a folder or an s3:// URI')
      .refine((path) => isS3Uri(path) || !/^\w\w+:\/\//.test(path), 'give a folder or an s3:// URI'),
  }),
  z.strictObject({ type: z.literal('postgres'), url_env: variableName, schema: z.string().min(1).optional() }),
  z.strictObject({ type: z.literal('webhook'), url_env: variableName, secret_env: variableName }),
]);
export type OutputSettings = z.infer<typeof outputSchema>;

export const OUTPUT_TYPES: string[] = outputSchema.options.map(({ shape }) => shape.type.value);

/** The pipeline file's `outputs` section. */
export const outputsSchema = z
  .array(outputSchema)
  .refine(
    (outputs) => new Set(outputs.map((output) => JSON.stringify(output))).size === outputs.length,
    'an output is listed twice; remove one',
  );

/** A folder counts from the pipeline file, since workers and schedules run in other folders. */
export const withAbsolutePaths = (outputs: OutputSettings[], folder: string): OutputSettings[] =>
  outputs.map((output) =>
    'path' in output && !isS3Uri(output.path) ? { ...output, path: resolve(folder, output.path) } : output,
  );

/** Where outputs write files, which a scan of the sources must pass over. */
export const outputFolders = ({ outputs = [] }: { outputs?: OutputSettings[] }): string[] =>
  outputs.flatMap((output) => ('path' in output ? [output.path] : []));
