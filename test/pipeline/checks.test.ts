import { expect, test } from 'vitest';
import { correctionsLog, reviewsOf } from '../../core/catalog/corrections.ts';
import { openCatalog } from '../../core/catalog/reader.ts';
import { addEntries } from '../../core/catalog/segments.ts';
import { failedChecksOf } from '../../core/check/checks.ts';
import { versionOf } from '../../core/pipeline/fingerprints.ts';
import { parsePipeline } from '../../core/pipeline/read.ts';
import { droppedCorrectionWarnings } from '../../core/publish/dropped-corrections.ts';
import { entryToRecord } from '../../core/publish/records.ts';
import { folderStore } from '../../core/store/folder.ts';
import { appendToLog } from '../../core/store/log.ts';
import { correction, entryWith, results } from '../publish/entries.ts';
import { scratchFolder } from '../support/cli.ts';

const FIELDS = `name: p
fields:
  total: number
  net: number
  tax: number
  count: int
  fee: money
  type: string
  Order no.: string
  issued: date
  due: date
  paid: bool
  lines: { items: { properties: { quantity: int, price: number, amount: number } } }
`;
const withCheck = (source: string) => parsePipeline(`${FIELDS}checks:\n  c: ${JSON.stringify(source)}`, 'p.yaml');
const lines = [
  { quantity: 3, price: 0.1, amount: 0.3 },
  { quantity: 1, price: 0.2, amount: 0.2 },
];

test.each<[string, object, boolean]>([
  ['total == net + tax', { total: 0.3, net: 0.1, tax: 0.2 }, true],
  ['total == net + tax', { total: 100.005, net: 80, tax: 20 }, true],
  ['total == net + tax', { total: 100.01, net: 80, tax: 20 }, false],
  ['total == net + tax', { total: null, net: 80, tax: 20 }, true],
  ['total == net + tax', { total: 100, net: 80 }, true],
  ['total == net + (has(tax) ? tax : 0)', { total: 100, net: 80 }, false],
  ['total != null || fee != null', {}, false],
  ['total > 0 && tax > 0', { total: -1 }, false],
  ['tax == net * 20 / 100 && count / 2 == 3.5', { tax: 16, net: 80, count: 7 }, true],
  ['(total - net) * 2 == tax && -(net - total) > 0', { total: 5, net: 3, tax: 4 }, true],
  ['total <= net', { total: 1.004, net: 1 }, true],
  ['total < net', { total: 0.999, net: 1 }, false],
  ['fee == total', { fee: '$1,200.50', total: 1200.5 }, true],
  ['fee == total', { fee: '$1,200.50', total: 1200 }, false],
  ['count in [1, 2]', { count: 3 }, false],
  ['count in [1, 2]', {}, true],
  ['total == sum(lines.map(l, l.amount))', { total: 0.5, lines }, true],
  ['total == lines.map(l, l.amount).sum()', { total: 0.6, lines: [...lines, { amount: null }] }, false],
  ['lines.all(l, l.quantity * l.price == l.amount)', { lines }, true],
  ['lines.all(l, l.quantity * l.price == l.amount)', { lines: [{ amount: 1 }, { ...lines[0], amount: 1 }] }, false],
  ['size(lines) == count && lines[0].quantity == 3', { lines, count: 2 }, true],
  ['size(lines) > 0', {}, false],
  ['lines.size() > 0', {}, false],
  ['total == sum(lines.map(l, l.amount))', { total: 1 }, true],
  ['due >= issued', { issued: '2024-03-01', due: '2024-02-29' }, false],
  ['due <= issued + duration("720h") && issued > "2020-01-01"', { issued: '2024-03-01', due: '2024-03-31' }, true],
  ['issued.getFullYear() == 2023', { issued: '2024-03-01' }, false],
  ['type in ["a", "b"] && fields["Order no."].matches("^\\\\d+$")', { type: 'a', 'Order no.': '12x' }, false],
  ['paid', {}, true],
  ['!paid', { paid: true }, false],
  ['int(type) > 0', { type: 'x' }, false],
])('%s on %j holds: %s', (source, values, holds) => {
  expect(failedChecksOf(withCheck(source), 'document', results(values)).map(({ name }) => name)).toEqual(
    holds ? [] : ['c'],
  );
});

test.each([
  ['totl > 0', /^p.yaml:15: checks.c: Unknown variable: totl; name one of .*total, net/],
  ['total = net', /^p.yaml:15: .*"==" compares/],
  ['total + net', /not true or false/],
  ['total == "12"', /number == string/],
  ['lines.all(l, l.amout > 0)', /amout/],
])('the check %s is refused with its line', (source, message) => {
  expect(() => withCheck(source)).toThrow(message);
});

const INVOICES = `name: p
types:
  invoice:
    fields:
      number: { required: true, pattern: '^INV-\\d+$', was: invoice_no }
      total: number
      lines: { items: { properties: { code: { required: true } } } }
  letter:
    fields: [sender]
checks:
  positive: total > 0
`;
const version = versionOf(parsePipeline(INVOICES, 'p.yaml'));

test('a failed check sends a document to review with its reason, until a correction mends it', () => {
  const values = { number: 'X-1', total: -5, lines: [{ code: null }] };
  const entry = entryWith(version, 'a.pdf', 'invoice', values);
  expect(entryToRecord(entry, version)).toMatchObject({
    failed_checks: ['number.pattern', 'lines.code.required', 'positive'],
    needs_review: true,
  });
  expect(failedChecksOf(version.pipeline, 'invoice', results({ total: -5 })).map(({ reason }) => reason)).toEqual([
    'number is required, and is empty',
    'total > 0 does not hold: total is -5',
  ]);
  const corrections = [
    correction(entry, 'invoice_no', 'INV-1'),
    correction(entry, 'total', 5),
    correction(entry, 'lines', null),
  ];
  expect(entryToRecord(entry, version, reviewsOf(corrections).get(entry.sha256))).toMatchObject({
    fields: { number: { value: 'INV-1', source: 'review' } },
    failed_checks: [],
    needs_review: false,
  });
});

test('an unsure value needs review, and a top-level check passes over a type that lacks its fields', () => {
  const entry = entryWith(version, 'a.pdf', 'letter', { sender: 'Ada' });
  expect(entryToRecord(entry, version)).toMatchObject({ failed_checks: [], needs_review: false });
  entry.extract.fields.sender.confidence = 0.89;
  expect(entryToRecord(entry, version)).toMatchObject({ failed_checks: [], needs_review: true });
});

test('editing a check extracts nothing again', () => {
  const bare = INVOICES.replace(/\{ required: true, .*\}/, 'string')
    .replace('{ required: true }', 'string')
    .replace(/checks:[\s\S]*/, '');
  expect(versionOf(parsePipeline(bare, 'p.yaml')).extractId('invoice')).toBe(version.extractId('invoice'));
});

test('a rename without "was" warns that its corrections would drop out', async () => {
  const store = folderStore(scratchFolder());
  const entry = entryWith(version, 'a.pdf', 'invoice', {});
  await addEntries(store, 'p', [entry]);
  await appendToLog(correctionsLog(store, 'p'), [correction(entry, 'invoice_no', 'INV-1')]);
  const catalog = await openCatalog(store, 'p');
  expect(await droppedCorrectionWarnings(catalog, version)).toEqual([]);
  const renamed = versionOf(parsePipeline(INVOICES.replace(', was: invoice_no', ''), 'p.yaml'));
  expect(await droppedCorrectionWarnings(catalog, renamed)).toEqual([
    expect.stringMatching(/^1 correction of .*add "was: invoice_no"/),
  ]);
});

test('a model is less sure of a value that fails a check, and of no other', () => {
  const entry = entryWith(version, 'a.pdf', 'invoice', { number: 'INV-1', total: -5 });
  for (const result of Object.values(entry.extract.fields)) result.source = 'llm';
  expect(entryToRecord(entry, version).fields).toMatchObject({ number: { confidence: 1 }, total: { confidence: 0.6 } });
});
