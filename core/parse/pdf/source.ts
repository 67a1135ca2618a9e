import type { Source } from '../source.ts';
import { Fonts } from './fonts.ts';
import { openPdf } from './open.ts';
import { readPdfPage } from './read-page.ts';

export async function openPdfSource(bytes: Uint8Array, fileName: string, passwords: string[]): Promise<Source> {
  const { document } = await openPdf(bytes, fileName, passwords);
  const fonts = new Fonts();
  return {
    pageCount: document.numPages,
    warnings: [],
    read: async (number) => readPdfPage(await document.getPage(number - 1), number, fonts),
  };
}
