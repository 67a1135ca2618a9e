import type { ParsedDocument } from '../core/document/parsed.ts';
import { orientPage, type PageContent } from '../core/parse/content.ts';
import { openPdfSource } from '../core/parse/formats/pdf/source.ts';
import { layOut } from '../core/parse/layout/layout.ts';

/** A PDF's runs and rules before layout, read in this thread and without OCR. */
export async function readPdfPages(bytes: Uint8Array): Promise<PageContent[]> {
  const source = await openPdfSource(new Uint8Array(bytes), 'the file', []);
  const pages: PageContent[] = [];
  for (let number = 1; number <= source.pageCount; number++) pages.push(orientPage((await source.read(number)).raw));
  return pages;
}

export async function readPdfDocument(bytes: Uint8Array): Promise<ParsedDocument> {
  const pages = await readPdfPages(bytes);
  return {
    pages: pages.map(({ sheet: { number, width, height }, ocr }) => ({ number, width, height, ocr })),
    elements: layOut(pages),
    errors: [],
    warnings: [],
  };
}
