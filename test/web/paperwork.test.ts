import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Block, makePdf } from '../../scripts/pdf-builder.ts';
import { permitAnswers, permitPdf } from '../learn/forms.ts';
import { docx, paragraph, run } from '../parse/office-files.ts';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/project.ts';
import { card, choose, openView, shows } from './browsing.ts';
import { darkShare } from './inked.ts';
import { type Served, served } from './served.ts';

const PIPELINE = `name: harbour
types:
  invoice:
    description: An invoice, which bills for goods or services.
    fields:
      number: { type: identifier, description: The invoice number. }
      total: { type: amount }
      lines:
        type: array
        items:
          type: object
          properties: { description: string, quantity: number, amount: number }
    checks:
      adds_up: total == sum(lines.map(line, line.amount))
  mooring_permit:
    description: A permit to moor a boat.
    fields:
      reference: { type: string, description: The reference. }
`;

let server: Served;
let browser: Browser;
beforeAll(async () => {
  [server, browser] = await Promise.all([served([], {}, PIPELINE), launchBrowser()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

const invoice = (number: string, total: string): Block[] => [
  { title: 'INVOICE' },
  `Invoice number: ${number}`,
  {
    table: [
      ['Description', 'Quantity', 'Amount'],
      ['Rope', '1', '20.00'],
      ['Shackle', '1', '20.00'],
      ['Varnish', '4', '35.50'],
    ],
  },
  `Total: $${total}`,
  'Delivery by barge costs 9.50',
];

test('a failed check gives its reason, and passes once the grid is corrected', async () => {
  const { id } = await server.upload('north/short.pdf', await makePdf(invoice('A-17', '65.00')));
  const page = await openView(browser, server, 'review');
  await page.getByRole('heading', { name: /short\.pdf\s*north/ }).waitFor();
  await page.getByLabel('Your name').fill('clerk');
  const checks = page.getByRole('region', { name: 'Failed checks' });
  await checks.getByText('does not hold').waitFor();
  await checks.getByRole('button', { name: 'Lines' }).click();

  // Two rows have the same quantity, and each cell is tied to its own.
  const cell = (name: string) => page.getByRole('textbox', { name });
  const placeOf = async (words: string) => (await server.get(`documents/${id}/matches?q=${words}`))[0].citations[0].box;
  async function pointAt(words: string) {
    const [left, top, right, bottom] = await placeOf(words);
    const { x, y, width } = (await page.locator('.page-content').boundingBox()) ?? expect.fail('no page');
    return [x + ((left + right) / 2) * (width / 612), y + ((top + bottom) / 2) * (width / 612)] as const;
  }
  await cell('Row 2: Quantity').click();
  await eventually(async () => {
    const { y, height } = (await page.locator('.mark.chosen').boundingBox()) ?? expect.fail('no highlight');
    expect(Math.abs(y + height / 2 - (await pointAt('Shackle'))[1])).toBeLessThan(3);
  });
  await page.mouse.click(...(await pointAt('Varnish')));
  await eventually(async () => expect(await page.locator('tr.current input').first().inputValue()).toBe('Varnish'));

  await page.getByRole('button', { name: 'Remove row 1' }).click();
  await page.getByRole('button', { name: 'Add row' }).click();
  await cell('Row 3: Description').fill('Delivery by barge');
  await cell('Row 3: Amount').fill('much');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('"much" is not a number').waitFor();
  await page.mouse.click(...(await pointAt('9.50')));
  await page.getByRole('button', { name: 'Save' }).click();
  await checks.waitFor({ state: 'detached' });

  const { record, history, cells } = await server.get(`documents/${id}/review`);
  expect(record.failed_checks).toEqual([]);
  expect(record.fields.lines.value).toEqual([
    { description: 'Shackle', quantity: 1, amount: 20 },
    { description: 'Varnish', quantity: 4, amount: 35.5 },
    { description: 'Delivery by barge', quantity: null, amount: 9.5 },
  ]);
  expect(cells.lines[0].amount[0].box[1]).toBeCloseTo((await placeOf('Shackle'))[1], 0);
  expect(history).toMatchObject([{ by: 'clerk' }]);
});

test('a file is split and joined, and a part is corrected, rejected and forgotten', async () => {
  const blocks = [...invoice('B-1', '75.50'), { pageBreak: true } as const, ...invoice('B-2', '75.50')];
  const packet = await makePdf(blocks, { footer: 'Page 1 of 1' });
  const { id } = await server.upload('packet.pdf', packet);
  const rows = async () => (await server.get('documents?q=packet')).documents;
  const page = await openView(browser, server, `documents/${id}`);
  expect((await rows())[0].warnings).toEqual([expect.stringContaining('several documents')]);
  await page.getByRole('button', { name: 'It is one document' }).click();
  await page.getByText('The file is 1 document now').waitFor();
  expect(await rows()).toMatchObject([{ id, warnings: [] }]);
  await page.getByRole('note').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Split before page 2' }).click();
  await page.getByRole('button', { name: 'Next in this file: page 2' }).click();
  await shows(page, 'Number', 'B-2');
  expect(await page.locator('.page-frame').evaluateAll((all) => all.map((one) => one.dataset.page))).toEqual(['2']);

  await choose(page, 'Total');
  await card(page, 'Total').getByRole('button', { name: 'Correct' }).click();
  expect(await page.getByRole('textbox', { name: 'Total' }).inputValue()).toBe('USD 75.50');
  await page.keyboard.type('EUR 35.50\n');
  await shows(page, 'Total', 'corrected');
  expect(await rows()).toMatchObject([
    { page_range: [1, 1], fields: { total: { source: 'local' } } },
    { page_range: [2, 2], fields: { total: { value: { amount: 35.5, currency: 'EUR' }, citations: [{ page: 2 }] } } },
  ]);

  await page.getByLabel('More').click();
  await page.getByRole('button', { name: 'Reject' }).click();
  await page.getByRole('button', { name: 'Restore' }).waitFor();
  expect((await server.get('documents?q=packet&type=invoice')).total).toBe(1);

  await page.getByRole('button', { name: 'Join with page 1' }).click();
  await page.getByRole('button', { name: 'Split before page 2' }).waitFor();
  expect(await rows()).toMatchObject([{ id, pages: 2 }]);

  await page.getByLabel('More').click();
  await page.getByRole('button', { name: 'Erase it' }).click();
  await page.getByRole('button', { name: 'Forget for good' }).click();
  await page.waitForURL('**/tables');
  expect(await rows()).toEqual([]);
});

const BILL = ['INVOICE', 'Invoice number: C-4471', 'We bill you for mending the sails.', 'Total: $9.00'];

test.each([
  ['bill.docx', () => docx(BILL.map((line) => paragraph(run(line))).join(''))],
  ['bill.txt', () => Buffer.from(BILL.join('\n\n'))],
  [
    'bill.eml',
    () => Buffer.from(`From: sails@example.com\nTo: yard@example.com\nSubject: Invoice\n\n${BILL.join('\n\n')}`),
  ],
])('%s is drawn, with a highlight on its words', async (name, make) => {
  const { id } = await server.upload(name, make());
  const page = await openView(browser, server, `documents/${id}?field=number`);
  await shows(page, 'Number', 'C-4471');
  await eventually(async () =>
    expect(await darkShare(await page.locator('.mark.chosen').screenshot())).toBeGreaterThan(0.04),
  );
});

test('after a field is corrected on three documents and Learn is pressed, the fourth is right', async () => {
  const permits = await Promise.all(
    [1, 2, 3, 4].map(async (n) => server.upload(`permit-${n}.pdf`, await permitPdf(n))),
  );
  expect(permits[3].fields.reference.value).not.toBe(permitAnswers(4).reference);
  const page = await openView(browser, server, '');
  for (const n of [1, 2, 3]) {
    await page.goto(`${server.url}/#/documents/${permits[n - 1].id}?field=reference`);
    await page.getByRole('heading', { name: `permit-${n}.pdf` }).waitFor();
    await card(page, 'Reference').getByRole('button', { name: 'Correct' }).click();
    await page.getByRole('textbox', { name: 'Reference' }).fill(permitAnswers(n).reference);
    await page.keyboard.press('Enter');
    await shows(page, 'Reference', 'corrected');
  }
  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByRole('button', { name: 'Learn' }).click();
  await page.getByRole('region', { name: 'Learning' }).getByText('before v1').waitFor();
  await page.goto(`${server.url}/#/documents/${permits[3].id}`);
  await shows(page, 'Reference', permitAnswers(4).reference);

  const forgotten = await server.call(`documents/${permits[0].id}`, { method: 'DELETE' });
  expect(forgotten.body.learned).toContain('Erased the learned version 1');
});
