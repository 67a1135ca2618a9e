import { type Settled, settle } from '../errors.ts';
import type { PageContent } from './content.ts';
import type { ParsedDocument } from './document.ts';
import { layOut } from './layout/layout.ts';
import type { ParseRequest } from './parser.ts';
import { openPdf } from './pdf/open.ts';
import { readPageText } from './pdf/text.ts';

export default function parse({ bytes, fileName, passwords }: ParseRequest): Promise<Settled<ParsedDocument>> {
  return settle(async () => {
    const pdf = await openPdf(bytes, fileName, passwords ?? []);
    try {
      const pages: PageContent[] = [];
      for (let number = 1; number <= pdf.numPages; number++) pages.push(await readPageText(await pdf.getPage(number)));
      return {
        pages: pages.map(({ sheet, ocr }) => ({ ...sheet, ocr })),
        errors: [],
        warnings: [],
        elements: layOut(pages),
      };
    } finally {
      await pdf.destroy();
    }
  });
}
