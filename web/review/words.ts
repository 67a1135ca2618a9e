import type { Element, ParsedDocument } from '../../core/document/parsed.ts';
import { decodeSpans, sliceSpan } from '../../core/document/spans.ts';
import type { PageWord } from '../api/answers.ts';

const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}';
const EDGE_MARKS = `\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}"'.,;:`;
const EDGE = `[^\\s${UNSPACED}${EDGE_MARKS}]`;
/** Brackets, quotes and stops at a word's ends stand alone, so that a selection can leave them out. */
const WORD = new RegExp(`${EDGE}(?:[^\\s${UNSPACED}]*${EDGE})?|\\S\\p{M}*`, 'gu');

type Printed = Omit<PageWord, 'line'> & { opensLine: boolean };

function elementToWords(element: Element, page: number): Printed[] {
  const { text } = element;
  if (element.page > page) return [];
  const spans = decodeSpans(element.spans ?? '', element.page);
  if (spans.length === 0) {
    return element.page === page && text ? [{ text, box: element.box, joined: false, opensLine: true }] : [];
  }
  return spans
    .filter((span) => span.page === page)
    .flatMap((span) =>
      [...text.slice(span.start, span.end).matchAll(WORD)].map(({ 0: word, index }, nth) => {
        const start = span.start + index;
        const { box } = sliceSpan(span, text, start, start + word.length);
        return { text: word, box, joined: /\S/.test(text.charAt(start - 1)), opensLine: span.opensLine && nth === 0 };
      }),
    );
}

/** The words that the parser read on a page, from its text or by OCR. */
export function pageToWords({ elements }: ParsedDocument, page: number): PageWord[] {
  let line = 0;
  return elements
    .flatMap((element) => elementToWords(element, page))
    .map(({ opensLine, ...word }) => ({ ...word, line: opensLine ? ++line : line }));
}
