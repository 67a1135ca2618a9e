import type { Element, ParsedDocument } from '../../core/document/parsed.ts';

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
