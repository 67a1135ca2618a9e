import { readFile } from 'node:fs/promises';
import { parse } from 'yaml';
import { z } from 'zod';
import { plain } from '../../core/extract/values/found.ts';
import { type Field, fieldsSchema } from '../../core/pipeline/fields.ts';
import type { JsonValue } from '../../core/results.ts';

const batchSchema = z.object({
  documents: z.array(
    z.object({ name: z.string(), fields: fieldsSchema, truth: z.record(z.string(), z.json()), html: z.string() }),
  ),
});

const readBeside = (name: string): Promise<string> => readFile(new URL(name, import.meta.url), 'utf8');

export async function readBatch(name: string): Promise<z.infer<typeof batchSchema>['documents']> {
  const style = `<style>${await readBeside('forms.css')}</style>`;
  const { documents } = batchSchema.parse(parse(await readBeside(`${name}.yaml`)));
  return documents.map((document) => ({ ...document, html: `${style}\n${document.html}` }));
}

/** Text is compared without case and punctuation. An array is right only when every cell of every row is. */
export function isRight(given: JsonValue, wanted: JsonValue, field: Field): boolean {
  if (given === null || wanted === null) return given === wanted;
  if (field.type !== 'array' && field.type !== 'object')
    return typeof given === 'string' ? plain(given) === plain(String(wanted)) : given === wanted;
  const [parts, truths] = [Object.values(given), Object.values(wanted)];
  const fields = field.type === 'array' ? parts.map(() => field.items) : Object.values(field.properties);
  return (
    parts.length === truths.length &&
    fields.every((each, index) => isRight(parts[index] ?? null, truths[index] ?? null, each))
  );
}
