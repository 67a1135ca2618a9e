import { textWidth } from './glyph-widths.ts';
import type { Box, Citation } from './results.ts';

/** Where a stretch of an element's text is printed. */
export interface Span {
  start: number;
  end: number;
  page: number;
  box: Box;
  /** The way the text advances on the displayed page, in quarter turns clockwise: 0 is to the right, 1 is down. */
  heading: number;
  monospace: boolean;
  /** The first of a printed line or of a table's cell. */
  opensLine: boolean;
  /** How sure OCR is of it, from 0 to 1. Undefined for text that the file itself holds. */
  confidence?: number | undefined;
}

const [MONOSPACE, OPENS_LINE] = [4, 8];
/** The flags' bits from this one up hold OCR's confidence in percent, plus one; or 0. */
const CONFIDENCE_SHIFT = 4;
const NUMBERS_PER_SPAN = 8;

/**
 * Eight whole numbers a span: characters skipped, length, pages past `firstPage`, flags, and the box in tenths of a
 * point. They are one string because a parse is validated and cloned far more often than it is cited.
 */
export function encodeSpans(spans: Span[], firstPage: number): string {
  const numbers: number[] = [];
  let offset = 0;
  for (const { start, end, page, box, heading, monospace, opensLine, confidence } of spans) {
    const percent = confidence === undefined ? 0 : Math.round(confidence * 100) + 1;
    const flags = heading + (monospace ? MONOSPACE : 0) + (opensLine ? OPENS_LINE : 0) + (percent << CONFIDENCE_SHIFT);
    numbers.push(start - offset, end - start, page - firstPage, flags);
    for (const edge of box) numbers.push(Math.round(edge * 10));
    offset = end;
  }
  return numbers.join(' ');
}

export function decodeSpans(encoded: string, firstPage: number): Span[] {
  const numbers = encoded.split(' ').map(Number);
  const spans: Span[] = [];
  let end = 0;
  for (let i = 0; i + NUMBERS_PER_SPAN <= numbers.length; i += NUMBERS_PER_SPAN) {
    const at = (field: number): number => numbers[i + field] ?? 0;
    const start = end + at(0);
    end = start + at(1);
    const percent = at(3) >> CONFIDENCE_SHIFT;
    spans.push({
      start,
      end,
      page: firstPage + at(2),
      heading: at(3) % MONOSPACE,
      monospace: (at(3) & MONOSPACE) !== 0,
      opensLine: (at(3) & OPENS_LINE) !== 0,
      confidence: percent === 0 ? undefined : (percent - 1) / 100,
      box: [at(4) / 10, at(5) / 10, at(6) / 10, at(7) / 10],
    });
  }
  return spans;
}

export const toTenths = (points: number): number => Math.round(points * 10) / 10;

export const joinBoxes = (a: Box, b: Box): Box => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[2], b[2]),
  Math.max(a[3], b[3]),
];

/** The part of a span's box that the characters `start` to `end` of the element's text take up. */
export function sliceSpan(span: Span, text: string, start: number, end: number): Citation {
  const widthTo = (offset: number): number =>
    span.monospace ? offset - span.start : textWidth(text, span.start, offset);
  const whole = widthTo(span.end) || 1;
  const [from, to] = [widthTo(start) / whole, widthTo(end) / whole];
  const [near, far] = span.heading < 2 ? [from, to] : [1 - to, 1 - from];
  const [left, top, right, bottom] = span.box;
  const between = (a: number, b: number, share: number): number => toTenths(a + (b - a) * share);
  const box: Box =
    span.heading % 2 === 0
      ? [between(left, right, near), top, between(left, right, far), bottom]
      : [left, between(top, bottom, near), right, between(top, bottom, far)];
  return { page: span.page, box };
}
