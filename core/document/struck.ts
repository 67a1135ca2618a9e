import type { Element, ParsedDocument } from './parsed.ts';
import { decodeSpans, encodeSpans, type Span } from './spans.ts';

/** A table's rows follow from its text. */
function withText({ struck: _struck, ...element }: Element, text: string): Element {
  return { ...element, text, ...(element.rows && { rows: text.split('\n').map((row) => row.split('\t')) }) };
}

/** The element with `~~` around its struck text. For display only: its spans no longer fit. */
export function markStruckText(element: Element): Element {
  if (!element.struck) return element;
  let { text } = element;
  for (const [start, end] of element.struck.toReversed())
    text = `${text.slice(0, start)}~~${text.slice(start, end)}~~${text.slice(end)}`;
  return withText(element, text);
}

/** Widens a range by the space that its removal would leave doubled, or at an end of a line or cell. */
function withSpareSpace(text: string, [start, end]: [number, number]): [number, number] {
  if (text[end] === ' ' && /^\s?$/.test(text.charAt(start - 1))) return [start, end + 1];
  return text[start - 1] === ' ' && /^[\s.,;:)]?$/.test(text.charAt(end)) ? [start - 1, end] : [start, end];
}

function removeRange(spans: Span[], start: number, end: number): Span[] {
  const moved = (offset: number): number => (offset <= start ? offset : Math.max(start, offset - (end - start)));
  const kept: Span[] = [];
  let opensLine = false;
  for (const span of spans) {
    opensLine ||= span.opensLine;
    if (moved(span.start) === moved(span.end)) continue;
    kept.push({ ...span, start: moved(span.start), end: moved(span.end), opensLine });
    opensLine = false;
  }
  return kept;
}

function removeStruckText(element: Element): Element[] {
  if (!element.struck) return [element];
  let { text } = element;
  let spans = decodeSpans(element.spans ?? '', element.page);
  for (const range of element.struck.toReversed()) {
    const [start, end] = withSpareSpace(text, range);
    text = text.slice(0, start) + text.slice(end);
    spans = removeRange(spans, start, end);
  }
  return text.trim() === '' ? [] : [{ ...withText(element, text), spans: encodeSpans(spans, element.page) }];
}

/**
 * The document as it stands after its deletions, which is what values are read from. What is left cites as before.
 * An element that is wholly struck is left out. A document with no struck text is returned as it is.
 */
export function withoutStruckText(document: ParsedDocument): ParsedDocument {
  if (!document.elements.some(({ struck }) => struck)) return document;
  return { ...document, elements: document.elements.flatMap(removeStruckText) };
}
