import { cite, type Element, type ParsedDocument } from '../document/parsed.ts';
import type { Citation } from '../document/results.ts';

/** The characters `start` to `end` (exclusive) of a document's text. */
export interface TextRange {
  start: number;
  end: number;
}

/** A document as one text, in which a quote may run from one element into the next. */
export interface DocumentText {
  text: string;
  parts: (TextRange & { element: Element })[];
}

export const overlaps = (a: TextRange, b: TextRange): boolean => a.start < b.end && b.start < a.end;

export const isRunning = ({ type }: Element): boolean => type === 'page_header' || type === 'page_footer';

/** Running headers and footers come once, at the end: they would split sentences, but a number may stand only there. */
export function documentTextOf({ elements }: ParsedDocument): DocumentText {
  const body = elements.filter((element) => !isRunning(element) && element.type !== 'page_number');
  const running = elements.filter(isRunning).toReversed();
  const once = new Map(running.map((element) => [element.text.replace(/\b\d{1,3}\b/g, '#'), element]));
  let end = -1;
  const parts = [...body, ...once.values()]
    .filter(({ text }) => text.trim() !== '')
    .map((element) => {
      const start = end + 1;
      end = start + element.text.length;
      return { element, start, end };
    });
  return { text: parts.map(({ element }) => element.text).join('\n'), parts };
}

export function citeSpan({ parts }: DocumentText, span: TextRange): Citation[] {
  return parts
    .filter((part) => overlaps(part, span))
    .flatMap(({ element, start, end }) =>
      cite(element, Math.max(span.start, start) - start, Math.min(span.end, end) - start),
    );
}
