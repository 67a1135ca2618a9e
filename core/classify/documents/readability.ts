import type { ParsedDocument } from '../../document/parsed.ts';

/** Set by judgement. */
const TOLERANCES = {
  /** The type is read from so many pages at the start. */
  openingPages: 2,
  /** OCR's mean confidence from which a page counts as well read, and that at which half of the confidence is left. */
  wellRead: 0.8,
  halfRead: 0.4,
  /** What is left when the first page, which has the title, is unread; and when all the others are. */
  firstPageUnread: 0.6,
  othersUnread: 0.7,
};
const MAX_CONFIDENCE = 0.99;

/** A probability as the confidence in a type, or in none: it falls where the document was read badly or in part. */
export function typeConfidence(probability: number, { pages, errors }: ParsedDocument): number {
  const { openingPages, wellRead, halfRead, firstPageUnread, othersUnread } = TOLERANCES;
  const unread = new Set(errors.map(({ page }) => page));
  const opening = pages.filter(({ number }) => !unread.has(number)).slice(0, openingPages);
  const ocr = opening.reduce((sum, { confidence = 1 }) => sum + confidence, 0) / opening.length || 1;
  const legible = 1 - (0.5 * Math.max(0, wellRead - ocr)) / (wellRead - halfRead);
  const whole = unread.has(pages[0]?.number ?? 0)
    ? firstPageUnread
    : 1 - ((1 - othersUnread) * unread.size) / Math.max(1, pages.length - 1);
  return Math.min(MAX_CONFIDENCE, Number((probability * legible * whole).toFixed(3)));
}
