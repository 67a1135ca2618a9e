import type { ParsedDocument } from '../document/parsed.ts';
import { type Split, startsToSplit } from '../document/parts.ts';

const FIRST_PAGE = /\bpage 1 of \d+\b/i;

/** The pages after the first on which a new document clearly starts. */
export const clearStarts = ({ elements }: ParsedDocument): number[] => [
  ...new Set(elements.filter(({ page, text }) => page > 1 && FIRST_PAGE.test(text)).map(({ page }) => page)),
];

export const splitLocally = (document: ParsedDocument): Split =>
  startsToSplit(clearStarts(document), document.pages.length);
