import { expect, test } from 'vitest';
import { linesToDocument, readEverydayDocuments } from '../../bench/everyday-documents.ts';
import { judgeTypes } from '../../core/classify/documents/classify.ts';
import { BUNDLED_PIPELINE } from '../../core/pipeline/choose.ts';
import { readPipeline } from '../../core/pipeline/read.ts';
import { classifyTask } from '../../core/pipeline/tasks.ts';

const contracts = classifyTask(await readPipeline(BUNDLED_PIPELINE));

const classify = async (text: string, types = contracts.types, fileName = 'scan-0001.pdf') =>
  (await judgeTypes(linesToDocument(text), fileName, { ...contracts, types })).classification;

const PREAMBLE = 'This Agreement is made between Wren Ltd and Finch, Inc., and the parties hereby agree as follows.';
const HOSTING = `${PREAMBLE}
## 1. Hosting
Wren shall host the website of Finch on its servers, and shall provide the bandwidth that the website needs.
## 2. Uptime
The servers shall be available 99.9% of each month. Hosting fees are due monthly.`;
const LEASE = `# OFFICE LEASE\n${PREAMBLE}\nThe Landlord lets the premises to the Tenant, who shall pay rent monthly.`;
const INVOICE = '# INVOICE\nBill to: Finch, Inc.\nWeb hosting, March\t$40.00\nSubtotal\t$40.00\nAmount due\t$44.00';

test.each([
  ['its title', `# WEB HOSTING AGREEMENT\n${PREAMBLE}`, 'scan-0001.pdf'],
  [
    'its title under a legend',
    `Exhibit 10.4\nCONFIDENTIAL TREATMENT REQUESTED\nHOSTING CONTRACT\n${PREAMBLE}`,
    'a.pdf',
  ],
  ['the name that it gives itself', PREAMBLE.replace('This', 'This Hosting'), 'scan-0001.pdf'],
  ['its words', `# AGREEMENT\n${HOSTING}`, 'scan-0001.pdf'],
  ["its file's name", `# AGREEMENT\n${PREAMBLE}`, 'Wren_HostingAgreement_2024.pdf'],
  ["its title and words, against its file's name", `# HOSTING AGREEMENT\n${HOSTING}`, 'marketing.pdf'],
  ['the one of its two subjects that is a type', `# LICENSE AND HOSTING AGREEMENT\n${HOSTING}`, 'scan-0001.pdf'],
])('a contract is known by %s', async (_clue, text, fileName) => {
  expect((await classify(text, contracts.types, fileName)).type).toBe('hosting_agreement');
});

test.each([
  ['another kind of contract', LEASE],
  ['an invoice for hosting', INVOICE],
  ['a text of no known kind', 'The heron stood in the shallows all morning, and caught nothing.'],
])('%s is unclassified', async (_what, text) => {
  expect((await classify(text)).type).toBeNull();
});

test('a document without text is unclassified, and says why', async () => {
  expect(await classify('1\n2')).toMatchObject({ type: null, confidence: 0, warnings: [expect.any(String)] });
});

test('a title that the text bears out is sure, and a document without clues is not', async () => {
  expect((await classify(`# HOSTING AGREEMENT\n${HOSTING}`)).confidence).toBeGreaterThanOrEqual(0.9);
  expect((await classify(`# AGREEMENT\n${PREAMBLE}`)).confidence).toBeLessThan(0.9);
});

test.each<[string, Record<string, string>, string, string]>([
  ['a synonym', { bill: '', tenancy_agreement: '' }, INVOICE, 'bill'],
  ['its description alone', { a: 'A supplier asks for payment.', b: 'A landlord rents out premises.' }, LEASE, 'b'],
  ['a list in its description', { finance: 'Invoices, receipts and payslips.', hr: 'Resumes.' }, INVOICE, 'finance'],
  ['its family', { contract: '', invoice: '' }, LEASE, 'contract'],
  ['the narrower of two names', { contract: '', lease: '' }, LEASE, 'lease'],
  ['being the catch-all', { invoice: '', other: '' }, LEASE, 'other'],
  ['a name in another script', { 請求書: '', 契約書: '' }, '# 請求書\n合計 4,400円', '請求書'],
])("a user's type is matched by %s", async (_how, types, text, type) => {
  expect((await classify(text, types)).type).toBe(type);
});

test("nine in ten everyday documents get a user's own type, and none a contract's", async () => {
  const documents = readEverydayDocuments('everyday-documents.txt');
  let right = 0;
  for (const { type, types, document } of documents) {
    const typeAmong = async (some: Record<string, string>) =>
      (await judgeTypes(document, 'scan-0001.pdf', { ...contracts, types: some })).classification.type;
    right += Number((await typeAmong(types)) === type);
    expect(await typeAmong(contracts.types), type).toBeNull();
  }
  expect(right / documents.length).toBeGreaterThanOrEqual(0.9);
});

test('confidence in a type, and in none, falls with poor OCR and with unread pages', async () => {
  for (const text of [`# WEB HOSTING AGREEMENT\n${PREAMBLE}`, INVOICE]) {
    const whole = linesToDocument(text);
    const page = { number: 1, width: 612, height: 792, ocr: true, confidence: 0.95 };
    const confidenceOf = async (changes: object) =>
      (await judgeTypes({ ...whole, pages: [page], ...changes }, 'scan.pdf', contracts)).classification.confidence;
    const errors = [{ page: 1, code: 'page_unreadable', message: '' }];
    expect(await confidenceOf({})).toBeGreaterThan(0.9);
    expect(await confidenceOf({ pages: [{ ...page, confidence: 0.55 }] })).toBeLessThan(0.75);
    expect(await confidenceOf({ pages: [page, { ...page, number: 2 }], errors })).toBeLessThan(0.65);
  }
});

test("a till's tax invoice is a receipt where that is a type, and a German invoice is an invoice", async () => {
  const till = '# TAX INVOICE\nCashier: 4\nBread\t2.50\nTotal\t2.50\nCash\t5.00\nChange\t2.50\nPlease come again';
  const german = 'Rechnung Nr. 17 vom 03.05.2024\nRechnungsdatum: 03.05.2024\nUmsatzsteuer\t19,00\nZahlbar sofort';
  const types = { invoice: '', receipt: '', lease: '' };
  expect((await classify(till, types)).type).toBe('receipt');
  expect((await classify(till, { invoice: '', lease: '' })).type).toBe('invoice');
  expect((await classify(german, types)).type).toBe('invoice');
});
