import { launchBrowser } from '../test/support/browser.ts';

/** In a table, a line that opens with `|` is a row and one with `!` a row of headings. `3>Text` spans three columns. */
const expandRows = (html: string): string =>
  html.replace(/^([|!])(.*)$/gm, (_, mark: string, row: string) => {
    const tag = mark === '!' ? 'th' : 'td';
    const cells = row.split('|').map((cell) => {
      const [, span = '1', text] = /^(?:(\d+)>)?(.*)$/.exec(cell) ?? [];
      return `<${tag} colspan="${span}">${text}</${tag}>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  });

/** Each page of HTML as a PDF, printed by Chromium: a typesetter that is not ours. */
export async function printToPdfs(pages: string[]): Promise<Uint8Array[]> {
  const browser = await launchBrowser();
  try {
    const tab = await browser.newPage({ offline: true });
    const pdfs: Uint8Array[] = [];
    for (const html of pages) {
      await tab.setContent(`<!doctype html><style>@page{margin:50pt}</style>${expandRows(html)}`);
      pdfs.push(await tab.pdf({ printBackground: true, preferCSSPageSize: true }));
    }
    return pdfs;
  } finally {
    await browser.close();
  }
}
