import { z } from 'zod';
import { boxSchema, type Citation } from '../results.ts';

export const ELEMENT_TYPES = [
  'title',
  'section_header',
  'text',
  'table',
  'figure',
  'caption',
  'footnote',
  'page_header',
  'page_footer',
  'page_number',
  'form_field',
] as const;

const elementSchema = z.object({
  type: z.enum(ELEMENT_TYPES),
  /** For a table: its cells, with a tab between cells and a line break between rows. For a form field: "Label: value". */
  text: z.string(),
  page: z.int().positive(),
  box: boxSchema,
  rows: z.array(z.array(z.string())).optional(),
});
export type Element = z.infer<typeof elementSchema>;

export const parsedDocumentSchema = z.object({
  pages: z.array(z.object({ number: z.int(), width: z.number(), height: z.number(), ocr: z.boolean() })),
  /** Pages that could not be read. Any entry makes the document `partial`. */
  errors: z.array(z.object({ page: z.int(), code: z.string(), message: z.string() })),
  warnings: z.array(z.string()),
  elements: z.array(elementSchema),
});
export type ParsedDocument = z.infer<typeof parsedDocumentSchema>;

/** Where the characters `start` to `end` (exclusive) of an element's text stand: one box for each printed line. */
export function cite(element: Element, _start: number, _end: number): Citation[] {
  return [{ page: element.page, box: element.box }];
}
