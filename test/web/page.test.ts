import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/project.ts';
import { card, choose, openView, shows } from './browsing.ts';
import { inkedPdf, redInk, scanOf } from './inked.ts';
import { agreement, agreementBlocks, type Served, served } from './served.ts';

let server: Served;
let browser: Browser;
beforeAll(async () => {
  [server, browser] = await Promise.all([served(), launchBrowser()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

const visit = (view: string) => openView(browser, server, view);
const fieldsOf = async (id: string) => (await server.get(`documents/${id}`)).fields;

async function openUpload(name: string, bytes: Uint8Array) {
  const { id } = await server.upload(name, bytes);
  return { id, page: await visit(`documents/${id}`) };
}

/** The highlight is on screen, holds all of the red words, and reaches no further than the gap to their neighbours. */
async function expectHighlightOnInk(page: Page) {
  await eventually(async () => {
    const { x, y, width, height } = (await page.locator('.mark.chosen').boundingBox()) ?? expect.fail('no highlight');
    const ink = await redInk(await page.screenshot());
    for (const margin of [ink.left - x, ink.top - y, x + width - ink.right, y + height - ink.bottom]) {
      expect(margin).toBeGreaterThanOrEqual(-1);
      expect(margin).toBeLessThan(9);
    }
  });
}

test('a dropped file gets a row, and its corrected value is still there after a reprocess', async () => {
  const page = await visit('');
  await page.getByText('Drop documents here').waitFor();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'dropped.pdf'));
      return transfer;
    },
    [...(await agreement(1))],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.getByRole('region', { name: 'Latest' }).getByText('dropped.pdf').waitFor();
  await page.getByRole('region', { name: 'By type' }).getByText('Services agreement').click();
  const row = page.getByRole('row').filter({ hasText: 'dropped.pdf' });
  await row.getByText('2024-03-01').click();

  await card(page, 'Effective date').getByRole('button', { name: 'Correct' }).click();
  await page.getByRole('textbox', { name: 'Effective date' }).fill('2 April 2024');
  await page.keyboard.press('Enter');
  await shows(page, 'Effective date', 'corrected');
  const run = page.getByRole('link', { name: 'Run in Temporal' });
  const firstRun = await run.getAttribute('href');
  expect(firstRun).toMatch(/\/workflows\/dropped/);

  await server.run('reprocess', '--force', 'parse');
  await eventually(async () => expect(await run.getAttribute('href')).not.toBe(firstRun));
  await page.goBack();
  await page.reload();
  await row.getByRole('cell', { name: '2024-04-02' }).getByRole('img', { name: 'source: review' }).waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('dropped.pdf,services_agreement,2024-04-02');
});

test.each([
  ['later', () => inkedPdf('May 14, 2023', { pages: 3 })],
  ['rotated', () => inkedPdf('May 15, 2023', { rotation: 90 })],
  ['scanned', async () => scanOf(await inkedPdf('May 16, 2023'))],
])('choosing a field scrolls to a highlight that covers its words, on a %s page', async (kind, make) => {
  const { page } = await openUpload(`${kind}.pdf`, await make());
  await choose(page, 'Provider');
  await choose(page, 'Effective date');
  await expectHighlightOnInk(page);
  expect(await page.getByText('Scanned page').count()).toBe(kind === 'scanned' ? 1 : 0);
});

test('words selected on a turned page become the value and its citation', async () => {
  const { id, page } = await openUpload('selected.pdf', await inkedPdf('May 17, 2023', { rotation: 270 }));
  await choose(page, 'Effective date');
  await page.keyboard.press('r');
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expectHighlightOnInk(page);
  const ink = await redInk(await page.screenshot());
  expect(ink.right - ink.left).toBeGreaterThan(ink.bottom - ink.top);

  await choose(page, 'Note');
  await page.mouse.move(ink.left + 2, ink.top + 5);
  await page.mouse.down();
  await page.mouse.move(ink.right - 2, ink.top + 5, { steps: 3 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Save' }).click();
  await shows(page, 'Note', 'corrected');
  const { note, effective_date } = await fieldsOf(id);
  expect(note).toMatchObject({ value: 'May 17, 2023', source: 'review', citations: effective_date.citations });
});

test('the queue is worked from the keyboard', async () => {
  const { id } = await server.upload('keyed.pdf', await agreement(2));
  const page = await visit(`review?below=1&document=${id}`);
  const chosen = () => page.locator('.item.chosen').getAttribute('aria-label');
  async function pressOn(title: string, key: string) {
    await chosen();
    for (let n = 0; n < 3; n++) await page.keyboard.press('k');
    while ((await chosen()) !== title) await page.keyboard.press('j');
    await page.keyboard.press(key);
  }

  await pressOn('Effective date', 'a');
  await shows(page, 'Effective date', 'accepted');
  await pressOn('Provider', 'x');
  await shows(page, 'Provider', 'absent');
  await page.keyboard.press('u');
  await shows(page, 'Provider', 'Larkfield');
  await pressOn('Note', 'e');
  await page.keyboard.type('take a look at Exhibit A\n');
  await shows(page, 'Note', 'corrected');
  expect(await fieldsOf(id)).toMatchObject({
    effective_date: { value: '2024-03-02', source: 'review' },
    provider: { source: 'local' },
    note: { value: 'take a look at Exhibit A' },
  });

  await page.keyboard.press('t');
  await page.keyboard.press('l');
  await page.keyboard.press('Enter');
  await shows(page, 'Rent', '$1,250');
  await page.keyboard.press('Shift+A');
  await eventually(() => expect(page.url()).not.toContain(id));
  expect(await server.get(`documents/${id}`)).toMatchObject({ type: 'lease', fields: { rent: { source: 'review' } } });
});

test('the second of two editors is shown the first one’s value, and keeps their own', async () => {
  const { id, page } = await openUpload('shared.pdf', await agreement(3));
  await choose(page, 'Note');
  await page.keyboard.type('emine');
  await server.change(id, { action: 'correct', field: 'note', value: 'theirs' });
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('someone else has set it to "theirs"').waitFor();
  await page.getByRole('button', { name: 'Save mine instead' }).click();
  await shows(page, 'Note', 'mine');
  expect((await server.get(`documents/${id}/review`)).history[0]).toMatchObject({ value: 'mine', replaced: 'theirs' });
});

test('markup in a name, a document, a value or a failure is shown as text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const page = await visit('');
  await page.locator('input[type=file]').setInputFiles([
    { name: `${markup}.pdf`, mimeType: '', buffer: Buffer.from(await makePdf([...agreementBlocks(4), markup])) },
    { name: `bad ${markup}.pdf`, mimeType: '', buffer: Buffer.from('%PDF-1.7') },
  ]);
  const expectOnlyText = async (selector: string) => {
    await page.locator(selector).filter({ hasText: markup }).first().waitFor();
    expect(await page.locator('img[src=x]').count()).toBe(0);
  };
  await expectOnlyText('.failures p');
  const retried = page.waitForResponse('**/api/reprocess');
  await page.getByRole('button', { name: 'Retry' }).click();
  expect(await (await retried).json()).toEqual({ documents: 1 });
  await page.getByRole('region', { name: 'Latest' }).getByText(`${markup}.pdf`, { exact: true }).click();
  await expectOnlyText('h1');

  await choose(page, 'Note');
  await page.getByRole('searchbox').fill(markup);
  await page.locator('.mark.current-match').waitFor();
  await page.keyboard.press('Shift+Enter');
  await expectOnlyText('.selected-words');
  await page.keyboard.press('Enter');
  await expectOnlyText('.item-value');
  await page.getByRole('link', { name: 'Tables' }).click();
  await page.getByRole('searchbox', { name: 'Search' }).fill(markup);
  await page.getByText('1–2 of 2').waitFor();
  await expectOnlyText('td.values');
});
