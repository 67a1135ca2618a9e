import { readFile } from 'node:fs/promises';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Element, ParsedDocument } from '../../core/document/parsed.ts';
import type { ScalarField } from '../../core/extract/question/question.ts';
import { SCALAR_TYPES, textSchema } from '../../core/pipeline/fields.ts';
import { type Key, labelToKey } from './answer-key.ts';

export type Wording = ScalarField & { name: string };

/** A short document of our own, with its answers by question. */
interface Written {
  document: ParsedDocument;
  keys: Map<string, Key>;
  parties?: string[];
}

export const readYaml = async (path: string): Promise<unknown> => parse(await readFile(path, 'utf8'));

/** "name type Description", where an enum's type is its labels between slashes. */
export const wordingSchema = z.string().transform((line): Wording => {
  const [name = '', type = '', ...words] = line.split(' ');
  const description = words.join(' ') || undefined;
  return type.includes('/')
    ? { name, type: 'enum', labels: type.split('/'), description }
    : { name, type: z.enum(SCALAR_TYPES).parse(type), description };
});

const writtenSchema = z.object({
  text: z.string(),
  parties: z.array(z.string()).optional(),
  answers: z.record(z.string(), textSchema.transform(labelToKey)),
});

const LINE_POINTS = 14;

/** A text with a paragraph to a line, and " // " for a line break within one, as a page that holds it. */
export function textToDocument(text: string): ParsedDocument {
  const elements = text
    .trim()
    .split(/\n\s*/)
    .map(
      (line, index): Element => ({
        type: index === 0 && /^[A-Z -]+$/.test(line) ? 'title' : 'text',
        text: line.replaceAll(' // ', '\n'),
        page: 1,
        box: [72, (2 * index + 5) * LINE_POINTS, 540, (2 * index + 6) * LINE_POINTS],
      }),
    );
  return { pages: [{ number: 1, width: 612, height: 792, ocr: false }], errors: [], warnings: [], elements };
}

export async function readWritten(path: string): Promise<Written[]> {
  return z
    .array(writtenSchema)
    .parse(await readYaml(path))
    .map(({ text, parties, answers }) => ({
      document: textToDocument(text),
      keys: new Map(Object.entries(answers)),
      parties,
    }));
}
