import { afterAll, beforeAll } from 'vitest';
import { readPdfDocument } from '../../../bench/pages.ts';
import { launchBrowser } from '../../support/browser.ts';

/** Prints HTML with Chromium, and gives the elements that the parser finds in the PDF. */
export function usePrinter() {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let page: Awaited<ReturnType<typeof browser.newPage>>;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
  }, 60_000);
  afterAll(() => browser.close());
  return async (html: string) => {
    await page.setContent(html);
    const margin = { top: '1in', right: '0.6in', bottom: '1in', left: '0.6in' };
    return (await readPdfDocument(await page.pdf({ printBackground: true, margin }))).elements;
  };
}
