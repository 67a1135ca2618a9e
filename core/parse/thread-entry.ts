import { type Settled, settle } from '../errors.ts';
import { holdUpright, type PageContent } from './content.ts';
import type { ParsedDocument } from './document.ts';
import { layOut } from './layout/layout.ts';
import type { ParseRequest } from './parser.ts';
import { openPdfSource } from './pdf/source.ts';

export default function parse({ bytes, fileName, passwords }: ParseRequest): Promise<Settled<ParsedDocument>> {
  return settle(async () => {
    const source = await openPdfSource(bytes, fileName, passwords ?? []);
    const pages: PageContent[] = [];
    for (let number = 1; number <= source.pageCount; number++)
      pages.push(holdUpright((await source.read(number)).finds));
    return {
      pages: pages.map(({ sheet, ocr }) => ({ ...sheet, ocr })),
      errors: [],
      warnings: [],
      elements: layOut(pages),
    };
  });
}
