import type { ParsedDocument } from '../document/parsed.ts';
import { GoldleafError, messageOf } from '../util/errors.ts';

/** Why a page, or part of it, is lost. */
export interface PageFailure {
  code: string;
  /** The cause and the remedy. It names no file, since copies under other names share the result. */
  message: string;
}

export type PageError = ParsedDocument['errors'][number];

export const raise = (setting: string): string => `raise parse.${setting} in the pipeline file`;

export const damage = (cause: string): PageFailure => ({
  code: 'page_damaged',
  message: `${cause}; copy or export the file again`,
});

export const errorToFailure = (error: unknown): PageFailure =>
  error instanceof GoldleafError
    ? { code: error.code, message: error.message }
    : damage(`it is damaged (${messageOf(error).replace(/\.$/, '')})`);

/** "page 2", or "pages 2, 5-9". The numbers ascend. */
export function namePages(pages: number[]): string {
  const ranges: [number, number][] = [];
  for (const page of pages) {
    const last = ranges.at(-1);
    if (last?.[1] === page - 1) last[1] = page;
    else ranges.push([page, page]);
  }
  const list = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
  return `${pages.length === 1 ? 'page' : 'pages'} ${list}`;
}

/** One line for each cause. */
export function describeErrors(errors: PageError[]): string[] {
  return [...new Set(errors.map(({ message }) => message))].map((message) => {
    const pages = errors.filter((error) => error.message === message).map(({ page }) => page);
    return `${namePages(pages)} could not be read in full: ${message}`;
  });
}

/** For a document of which nothing is left. */
export const unreadable = (fileName: string, { page, code, message }: PageError): GoldleafError =>
  new GoldleafError('input', code, `"${fileName}" cannot be read: on page ${page}, ${message}`);
