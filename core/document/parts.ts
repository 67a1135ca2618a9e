import { z } from 'zod';
import type { ParsedDocument } from './parsed.ts';
import { type PageRange, pageRangeSchema } from './source.ts';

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

/** Some pages of a file as a document of their own. They keep their numbers, so a citation's page counts in the file. */
export function slicePages(document: ParsedDocument, { first, last }: PageRange): ParsedDocument {
  const isInside = (page: number): boolean => page >= first && page <= last;
  return {
    ...document,
    pages: document.pages.filter(({ number }) => isInside(number)),
    errors: document.errors.filter(({ page }) => isInside(page)),
    warnings: document.warnings.filter((warning) => !isAboutOtherPages(warning, isInside)),
    elements: document.elements.filter(({ page }) => isInside(page)),
  };
}
