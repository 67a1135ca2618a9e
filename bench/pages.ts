import { holdUpright, type PageContent } from '../core/parse/content.ts';
import { openPdfSource } from '../core/parse/pdf/source.ts';

/** A PDF's runs and rules before layout, read in this thread and without OCR. */
export async function readPdfPages(bytes: Uint8Array): Promise<PageContent[]> {
  const source = await openPdfSource(new Uint8Array(bytes), 'the file', []);
  const pages: PageContent[] = [];
  for (let number = 1; number <= source.pageCount; number++) pages.push(holdUpright((await source.read(number)).finds));
  return pages;
}
