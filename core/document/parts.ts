import { z } from 'zod';
import type { Element, ParsedDocument } from './parsed.ts';
import { withOwnMargins, withOwnTitle } from './part-roles.ts';
import { type PageRange, pageRangeSchema } from './source.ts';
import { decodeSpans, encodeSpans, joinBoxes } from './spans.ts';

/** The documents in a file, in order. Pages in none of them are blank separator sheets. */
export const splitSchema = z.object({
  /** `confidence` is the probability that the part is one whole document. */
  parts: z.array(pageRangeSchema.extend({ confidence: z.number() })).min(1),
});
export type Split = z.infer<typeof splitSchema>;

/** Cuts a file before each of these pages, for certain. */
export function startsToSplit(starts: number[], pages: number): Split {
  const firsts = [...new Set([1, ...starts.filter((page) => page >= 1 && page <= pages)])].sort((a, b) => a - b);
  return { parts: firsts.map((first, i) => ({ first, last: (firsts[i + 1] ?? pages + 1) - 1, confidence: 1 })) };
}

export const splitEvery = (length: number, pages: number): Split =>
  startsToSplit(
    Array.from({ length: Math.ceil(pages / length) }, (_, i) => i * length + 1),
    pages,
  );

/** A warning that names pages, none of which is in the range. */
function isAboutOtherPages(warning: string, isInside: (page: number) => boolean): boolean {
  const [, list] = /\bpages? (\d+(?:(?:, | and | to |[-–])\d+)*)/i.exec(warning) ?? [];
  if (list === undefined || / to |[-–]|and more|and \d+ more/.test(warning)) return false;
  return !list.split(/\D+/).map(Number).some(isInside);
}

/** A paragraph rarely runs on over more pages than this. */
export const MAX_PARAGRAPH_PAGES = 3;

/** The parser may take the end of one document and the start of the next for one paragraph. */
function partOnPages(element: Element, isInside: (page: number) => boolean): Element[] {
  const all = element.type === 'text' ? decodeSpans(element.spans ?? '', element.page) : [];
  const kept = all.filter(({ page }) => isInside(page));
  if (kept.length === all.length) return isInside(element.page) ? [element] : [];
  const [head, tail] = [kept[0], kept.at(-1)];
  if (!head || !tail) return [];
  const { page, start } = head;
  const struck = (element.struck ?? [])
    .map(([from, to]): [number, number] => [Math.max(from, start) - start, Math.min(to, tail.end) - start])
    .filter(([from, to]) => from < to);
  const spans = kept.map((span) => ({ ...span, start: span.start - start, end: span.end - start }));
  const box = kept
    .filter((span) => span.page === page)
    .map((span) => span.box)
    .reduce(joinBoxes);
  const text = element.text.slice(start, tail.end);
  return [
    { type: element.type, text, page, box, ...(struck.length > 0 && { struck }), spans: encodeSpans(spans, page) },
  ];
}

/** Some pages of a file as a document of their own. They keep their numbers, so a citation's page counts in the file. */
export function slicePages(document: ParsedDocument, { first, last }: PageRange): ParsedDocument {
  const isInside = (page: number): boolean => page >= first && page <= last;
  const elements = document.elements
    .filter(({ page }) => page <= last && page >= first - MAX_PARAGRAPH_PAGES)
    .flatMap((element) => partOnPages(element, isInside));
  return {
    ...document,
    pages: document.pages.filter(({ number }) => isInside(number)),
    errors: document.errors.filter(({ page }) => isInside(page)),
    warnings: document.warnings.filter((warning) => !isAboutOtherPages(warning, isInside)),
    elements: withOwnTitle(withOwnMargins(elements)),
  };
}
