import { readFile } from 'node:fs/promises';
import { parse } from 'yaml';
import { z } from 'zod';
import { fieldsSchema } from '../../core/pipeline/fields.ts';

const formSchema = z.object({
  name: z.string(),
  fields: fieldsSchema,
  /** An array's rows are lists, in the order of its properties. */
  truth: z.record(z.string(), z.json()),
  html: z.string(),
});
export type MadeUpForm = z.infer<typeof formSchema>;

const readBeside = (name: string): Promise<string> => readFile(new URL(name, import.meta.url), 'utf8');

export async function readBatch(name: string): Promise<MadeUpForm[]> {
  const style = `<style>${await readBeside('forms.css')}</style>`;
  const { documents } = z.object({ documents: z.array(formSchema) }).parse(parse(await readBeside(`${name}.yaml`)));
  return documents.map((document) => ({ ...document, html: `${style}\n${document.html}` }));
}
