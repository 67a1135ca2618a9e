import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import type { OcrEngineName } from '../../pipeline/parse-options.ts';
import type { Sheet } from '../frame.ts';

export interface ScanJob {
  /** Left out when it is the file of the process's last job. */
  file: { bytes: Uint8Array; fileName: string; passwords: string[] } | undefined;
  sheet: Sheet;
  /** Whether to read the text that the file spells out too. */
  withOwnText: boolean;
  engine: OcrEngineName;
  engineFiles: string[];
}

const rectSchema = z.object({ left: z.number(), top: z.number(), right: z.number(), bottom: z.number() });

/** What OCR finds on a page, in the frame in which its text is level. */
const recognitionSchema = z.object({
  degrees: z.number(),
  runs: z.array(
    rectSchema.extend({
      text: z.string(),
      size: z.number(),
      bold: z.boolean(),
      monospace: z.boolean(),
      rtl: z.boolean(),
      wordEdges: z.array(z.number()).optional(),
      confidences: z.array(z.number()).optional(),
    }),
  ),
  rules: z.array(rectSchema),
  quality: z.enum(['good', 'doubtful', 'illegible']),
});
export type Recognition = z.infer<typeof recognitionSchema>;

export const encodeRecognition = (recognition: Recognition): Uint8Array => gzipSync(JSON.stringify(recognition));

/** Undefined for a stored page that is missing or damaged. */
export function decodeRecognition(stored: Uint8Array | undefined): Recognition | undefined {
  try {
    return stored && recognitionSchema.parse(JSON.parse(gunzipSync(stored).toString()));
  } catch {
    return undefined;
  }
}
