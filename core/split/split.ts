import type { ParsedDocument } from '../document/parsed.ts';
import type { Split } from '../document/parts.ts';
import { boundariesOf, pageKinds } from './boundaries.ts';
import { titleReader } from './headings.ts';
import { printedPages } from './page-lines.ts';
import { type PageStart, pagesToSplit } from './page-starts.ts';
import { possibleStarts } from './possible-starts.ts';
import { profileOf } from './profile.ts';
import { startProbability } from './weights.ts';

const CLEAR_PROBABILITY = 0.97;
/** That a document starts on a page that could not be read. */
const UNREAD_PROBABILITY = 0.3;

function startsAt(document: ParsedDocument, typeNames: string[]): (index: number) => PageStart {
  const [kinds, pageAt, readTitle] = [pageKinds(document), printedPages(document), titleReader(typeNames)];
  const boundaryAt = boundariesOf(kinds, (index) => profileOf(pageAt(index), readTitle));
  return (index) => {
    const [boundary, kind = 'blank'] = [boundaryAt(index), kinds[index]];
    const otherwise = kind === 'unread' && index > 0 ? UNREAD_PROBABILITY : 0;
    const probability = boundary ? startProbability(boundary) : otherwise;
    return { page: document.pages[index]?.number ?? 0, kind, probability };
  };
}

/** Every page of a file. `typeNames` are the pipeline's, which count as titles. */
export function pageStarts(document: ParsedDocument, typeNames: string[] = []): PageStart[] {
  const startAt = startsAt(document, typeNames);
  return document.pages.map((_, index) => startAt(index));
}

export const splitLocally = (document: ParsedDocument, typeNames: string[] = []): Split =>
  pagesToSplit(pageStarts(document, typeNames));

/** The pages after the first on which a new document clearly starts. */
export function clearStarts(document: ParsedDocument): number[] {
  const possible = possibleStarts(document);
  if (possible.length === 0) return [];
  return possible
    .map(startsAt(document, []))
    .filter(({ probability }) => probability >= CLEAR_PROBABILITY)
    .map(({ page }) => page);
}
