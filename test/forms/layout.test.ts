import { describe, expect, test } from 'vitest';
import { readPdfDocument } from '../../bench/pages.ts';
import { extractLocally } from '../../core/extract/local.ts';
import { fieldsSchema } from '../../core/pipeline/fields.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';

const [STRING, NUMBER, DATE] = [{ type: 'string' }, { type: 'number' }, { type: 'date' }];
const ITEMS = {
  type: 'array',
  items: { type: 'object', properties: { description: STRING, quantity: NUMBER, unit_price: NUMBER, amount: NUMBER } },
};
const CLAUSE =
  'Each party shall keep the information of the other in confidence, shall use it only for the purposes of this Agreement, and shall return it on request.';

async function extract(blocks, fields, locale?: string) {
  const document = await readPdfDocument(await makePdf(blocks));
  return extractLocally(document, { engine: 'local', version: 1, fields: fieldsSchema.parse(fields), locale });
}
async function valuesOf(blocks, fields, locale?: string) {
  const { fields: results } = await extract(blocks, fields, locale);
  return Object.fromEntries(Object.entries(results).map(([name, { value }]) => [name, value]));
}
const pairs = (...table) => ({ table, rules: 'none', headerRows: 0 });

describe('labels', () => {
  const labels = ['Invoice No.', 'Date', 'Due Date', 'Amount Due'];
  const values = ['A-1042', 'March 3, 2025', 'April 2, 2025', '$1,250.00'];

  test.each([
    ['after a colon', [labels.map((label, at) => `${label}: ${values[at]}`).join('\n')]],
    ['in the next cell', [pairs(...labels.map((label, at) => [label, values[at]]))]],
    ['under its label', [{ table: [labels, values] }]],
  ])('a value is found %s, by a synonym of its field', async (_, blocks) => {
    const fields = { invoice_number: STRING, issue_date: DATE, pay_by: DATE, total: NUMBER, discount: NUMBER };
    expect(await valuesOf([{ title: 'INVOICE' }, ...blocks], fields)).toEqual({
      invoice_number: 'A-1042',
      issue_date: '2025-03-03',
      pay_by: '2025-04-02',
      total: 1250,
      discount: null,
    });
  });

  test('the citation is the box of the value, without its label', async () => {
    const boxIn = async (line) =>
      (await extract([`Invoice No: 77\n${line}`], { due_date: DATE })).fields.due_date?.citations[0]?.box ?? [];
    const [short, long] = [await boxIn('Due: April 2, 2025'), await boxIn('Payment due date: April 2, 2025')];
    expect(long[0] - short[0]).toBeGreaterThan(50);
    expect(long[2] - long[0]).toBeCloseTo(short[2] - short[0], -0.5);
  });

  test('a blank left empty is null, not the next label or its value', async () => {
    const blocks = ['Name: Oxbarrow Analytics\nPhone: ____________\nCity: Dover\nEmail:\nCountry: Canada'];
    const fields = { phone: STRING, email: STRING, city: STRING };
    expect(await valuesOf(blocks, fields)).toEqual({ phone: null, email: null, city: 'Dover' });
  });

  test('ticked boxes answer an enum and a boolean', async () => {
    const blocks = ['Member: Oxbarrow Analytics\nPlan: [ ] Basic [X] Plus [ ] Premium\nNewsletter: [ ] Yes [X] No'];
    const fields = { plan: { type: 'enum', labels: ['basic', 'plus', 'premium'] }, newsletter: { type: 'boolean' } };
    expect(await valuesOf(blocks, fields)).toEqual({ plan: 'plus', newsletter: false });
  });

  test('a date that reads two ways is flagged, unless the locale settles it', async () => {
    const blocks = ['Invoice No: 77\nDate: 03/04/2025'];
    expect((await extract(blocks, { date: DATE })).warnings).toEqual([expect.stringMatching(/^date: /)]);
    const settled = await extract(blocks, { date: DATE }, 'en-GB');
    expect([settled.fields.date?.value, settled.warnings]).toEqual(['2025-04-03', []]);
  });

  test('the seller is the letterhead, not the customer', async () => {
    const blocks = [
      { text: 'Larkspur Office Supply', bold: true, size: 16 },
      '12 Mill Road\nDover, DE 19901',
      'Bill To:\nGladwick Auctions, Inc.\n4 Pier Street\nTacoma, WA 98402',
      'Invoice No: 77\nTotal: $12.00',
    ];
    expect(await valuesOf(blocks, { vendor: STRING, customer: STRING })).toEqual({
      vendor: 'Larkspur Office Supply',
      customer: 'Gladwick Auctions, Inc.',
    });
  });
});

describe('line items', () => {
  const rows = [
    ['Copy paper', '12', '24.50', '294.00'],
    ['Toner', '3', '89.00', '267.00'],
    ['Loyalty rebate', '1', '(20.00)', '(20.00)'],
  ];
  const items = [
    { description: 'Copy paper', quantity: 12, unit_price: 24.5, amount: 294 },
    { description: 'Toner', quantity: 3, unit_price: 89, amount: 267 },
    { description: 'Loyalty rebate', quantity: 1, unit_price: -20, amount: -20 },
  ];
  const invoice = (headings, subtotal = '541.00') => [
    { title: 'INVOICE' },
    { table: [headings, ...rows, ['', '', 'Subtotal', subtotal], ['', '', 'Tax', '54.10']], rules: 'header' },
  ];
  const english = ['Item', 'Qty', 'Rate', 'Line total'];

  test('totals are no items', async () => {
    expect(await valuesOf(invoice(english), { items: ITEMS })).toEqual({ items });
  });

  test('under headings in an unknown language, columns are told by their arithmetic', async () => {
    expect(await valuesOf(invoice(['Tuote', 'Määrä', 'Hinta', 'Yhteensä']), { items: ITEMS })).toEqual({ items });
  });

  test('rows that do not add up to a printed sum are not sure', async () => {
    const confidenceWith = async (subtotal) =>
      (await extract(invoice(english, subtotal), { items: ITEMS })).fields.items?.confidence;
    expect(await confidenceWith('541.00')).toBeGreaterThanOrEqual(0.9);
    expect(await confidenceWith('641.00')).toBeLessThan(0.8);
  });
});

describe('beside prose', () => {
  const law = { governing_law: { type: 'place', description: 'The state whose law governs the agreement.' } };
  const governed =
    'This Agreement shall be governed by and construed in accordance with the laws of the State of Ohio.';

  test('a cover sheet gives its pairs, and the page after it is read as a contract', async () => {
    const blocks = [
      { title: 'SERVICES AGREEMENT' },
      'Contract No: K-2291\nState: Texas\nAccount Manager: Sales desk',
      { pageBreak: true },
      CLAUSE,
      `${CLAUSE} ${governed}`,
    ];
    const { fields } = await extract(blocks, { contract_number: STRING, ...law });
    expect([fields.contract_number?.value, fields.governing_law?.value]).toEqual(['K-2291', 'Ohio']);
    expect(fields.governing_law?.confidence).toBeGreaterThan(0.8);
  });

  test('a label that only resembles the field does not override a plain sentence', async () => {
    const blocks = [
      'Order No: 5512\nCustomer: Gladwick Auctions, Inc.\nPlan: Managed server, billed monthly\nHome state: Texas',
      governed,
    ];
    expect(await valuesOf(blocks, law)).toEqual({ governing_law: 'Ohio' });
  });

  test('an invoice is read as one before a page of terms', async () => {
    const blocks = [
      { text: 'Larkspur Office Supply, Inc.', bold: true, size: 16 },
      'Invoice No: 77\nDate: May 6, 2025',
      pairs(['Subtotal', '$100.00'], ['Tax', '$8.00'], ['Total', '$108.00']),
      { pageBreak: true },
      ...Array(3).fill(CLAUSE),
    ];
    expect(await valuesOf(blocks, { seller: { type: 'party' }, date: DATE, total: NUMBER })).toEqual({
      seller: 'Larkspur Office Supply, Inc.',
      date: '2025-05-06',
      total: 108,
    });
  });
});
