import { GoldleafError } from '../../../util/errors.ts';
import type { PageFailure } from '../../page-failures.ts';
import type { PageReading, PageSource } from '../../source.ts';
import { filesOfDocument } from './embedded-files.ts';
import { Fonts } from './fonts.ts';
import type { CoreDocument } from './internals.types.ts';
import { openPdf } from './open.ts';
import { OptionalContent } from './optional-content.ts';
import type { PublicPdf } from './public-api.ts';
import { readPdfPage } from './read-page.ts';

/** Files whose one page only asks for another viewer, while their content lies elsewhere. */
function coverPageFailure({ catalog }: CoreDocument): PageFailure | undefined {
  if (catalog.needsRendering)
    return { code: 'pdf_xfa_form', message: 'it stands in for an XFA form; print the form to PDF from Adobe Reader' };
  if (catalog.collection)
    return { code: 'pdf_portfolio', message: 'it is the cover of a PDF portfolio; save the files in it one by one' };
  return undefined;
}

/** A damaged list of attachments must not cost the page. */
function attachmentNames(document: CoreDocument): string[] {
  try {
    return filesOfDocument(document).map(({ name }) => name);
  } catch {
    return [''];
  }
}

export async function openPdfSource(bytes: Uint8Array, fileName: string, passwords: string[]): Promise<PageSource> {
  const { document, password } = await openPdf(bytes, fileName, passwords);
  const shared = { fonts: new Fonts(), optionalContent: new OptionalContent(document) };
  let opened: Promise<PublicPdf> | undefined;
  const publicPdf = (): Promise<PublicPdf> => {
    opened ??= import('./public-api.ts').then(({ openPublicPdf }) => openPublicPdf(bytes, password));
    return opened;
  };

  async function read(number: number): Promise<PageReading> {
    if (number > document.numPages) throw new Error('the file ends before it');
    const page = await document.getPage(number - 1);
    try {
      return await readPdfPage(page, number, shared);
    } catch (error) {
      if (error instanceof GoldleafError) throw error;
      return (await publicPdf()).read(number);
    }
  }

  // Of a file that is cut short, pdf.js counts only the pages that it finds.
  const stated = Number(document.catalog.toplevelPagesDict.get('Count'));
  const isCutShort = Number.isInteger(stated) && !Buffer.from(bytes.subarray(-2048)).includes('%%EOF');
  return {
    pageCount: Math.max(document.numPages, isCutShort ? stated : 0),
    async read(number) {
      const reading = await read(number);
      if (number > 1) return reading;
      const attachments = [...attachmentNames(document), ...(reading.attachments ?? [])];
      return { ...reading, attachments, failure: reading.failure ?? coverPageFailure(document) };
    },
    draw: async (...request) => (await publicPdf()).draw(...request),
    close: async () => (await opened?.catch(() => undefined))?.close(),
  };
}
