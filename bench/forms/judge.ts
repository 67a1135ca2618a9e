import type { JsonValue } from '../../core/document/results.ts';
import { extractLocally } from '../../core/extract/local.ts';
import { plain } from '../../core/fields/found.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import { readPdfDocument } from '../pages.ts';
import type { MadeUpForm } from './batch.ts';

export interface Verdict {
  name: string;
  given: JsonValue;
  wanted: JsonValue;
  confidence: number;
  isList: boolean;
  isRight: boolean;
}

/** Text is compared without case and punctuation. An array is right only when every cell of every row is. */
function isRight(given: JsonValue, wanted: JsonValue, field: Field): boolean {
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

export async function judgeForm({ name, fields, truth }: MadeUpForm, pdf: Uint8Array): Promise<Verdict[]> {
  const results = extractLocally(await readPdfDocument(pdf), { engine: 'local', version: 1, fields }).fields;
  return Object.entries(fields).map(([key, field]) => {
    const { value: given = null, confidence = 0 } = results[key] ?? {};
    const wanted = truth[key] ?? null;
    return {
      name: `${name}.${key}`,
      given,
      wanted,
      confidence,
      isList: field.type === 'array',
      isRight: isRight(given, wanted, field),
    };
  });
}
