import type { Extraction, JsonValue } from '../../core/document/results.ts';
import { extractLocally } from '../../core/extract/local.ts';
import { pipelineSchema } from '../../core/pipeline/schema.ts';
import { extractTask } from '../../core/pipeline/tasks.ts';
import { textToDocument } from '../../scripts/extractor/written.ts';

/** Runs the local engine on a text with a paragraph to a line. Fields are as in a pipeline file. */
export function extractFrom(text: string, fields: object, locale?: string): Extraction {
  return extractLocally(
    textToDocument(text),
    extractTask(pipelineSchema.parse({ name: 'test', fields, locale }), null),
  );
}

export const valuesFrom = (text: string, fields: object): Record<string, JsonValue> =>
  Object.fromEntries(Object.entries(extractFrom(text, fields).fields).map(([name, { value }]) => [name, value]));

export const valueFrom = (text: string, name: string, type: string, description?: string): JsonValue | undefined =>
  valuesFrom(text, { [name]: { type, description } })[name];
