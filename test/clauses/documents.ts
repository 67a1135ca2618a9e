import type { Element, ParsedDocument } from '../../core/document/parsed.ts';

/** A one-page document with a paragraph to a line. A line that starts with "# " is a heading. */
export const documentOf = (text: string): ParsedDocument => ({
  pages: [{ number: 1, width: 612, height: 792, ocr: false }],
  errors: [],
  warnings: [],
  elements: text
    .trim()
    .split(/\s*\n\s*/)
    .map(
      (line, index): Element => ({
        type: line.startsWith('# ') ? 'section_header' : 'text',
        text: line.replace(/^# /, ''),
        page: 1,
        box: [72, 20 * index, 540, 20 * index + 12],
      }),
    ),
});
