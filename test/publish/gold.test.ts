import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failedChecksOf } from '../../core/check/checks.ts';
import type { DocumentRecord, JsonValue } from '../../core/document/results.ts';
import { recordDeployment } from '../../core/pipeline/deployment.ts';
import { parsePipeline } from '../../core/pipeline/read.ts';
import { publishTables } from '../../core/publish/publish.ts';
import { folderStore } from '../../core/store/folder.ts';
import { openTable } from '../../core/tabular/read.ts';
import { scratchFolder } from '../support/cli.ts';

const YAML = `name: p
types:
  bill:
    fields:
      seller: { type: party }
      type: { type: enum, labels: [credit, debit] }
      day: { type: date }
      count: { type: integer }
      total: { type: number }
      paid: { type: boolean }
      lines: { type: array, items: { type: object, properties: { item: { type: string }, due: { type: date }, tags: { type: array, items: { type: integer } } } } }
  ../odd name:
`;

const record = (path: string, values: Record<string, JsonValue>): DocumentRecord => ({
  ...{ path, sha256: 'x', pages: 1, status: 'ok', error: null, warnings: [], type: 'bill', confidence: 1 },
  fields: Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      { value, text: null, confidence: 1, source: 'local', citations: [] },
    ]),
  ),
});
const lines = [
  { item: 'Oak', due: '1969-12-31', tags: [1, 2] },
  { item: null, due: null, tags: [] },
];
const records = [
  record('a.pdf', {
    seller: 'Müller, "M" GmbH',
    type: 'debit',
    day: '2024-02-29',
    count: 3,
    total: -12.5,
    paid: false,
    lines,
  }),
  record('=cmd.pdf', { seller: '@SUM(A1)', lines: [] }),
];

const rows = records.map((record) => ({
  id: record.path,
  record,
  reviewed: false,
  recordedAt: 0,
  correctedAt: undefined,
}));

async function published(yaml = YAML, formats = undefined) {
  const [store, out] = [folderStore(scratchFolder()), folderStore(scratchFolder())];
  await publishTables(store, out, parsePipeline(yaml, 'p.yaml'), rows, formats);
  return { store, out, file: (name: string) => join(out.location, name) };
}

test('DuckDB reads the Parquet tables with their types', async () => {
  const { file } = await published();
  const db = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
  const result = await db.runAndReadAll(`from '${file('gold_bill.parquet')}'`);
  expect(result.columnNames().map((name, i) => `${name} ${result.columnType(i)}`)).toEqual([
    ...['path VARCHAR', 'type VARCHAR', 'seller VARCHAR', 'field_type VARCHAR', 'day DATE', 'count BIGINT'],
    ...['total DOUBLE', 'paid BOOLEAN', 'lines STRUCT("item" VARCHAR, "due" DATE, "tags" BIGINT[])[]'],
  ]);
  expect(result.getRowsJson()).toEqual([
    [
      'a.pdf',
      'bill',
      'Müller, "M" GmbH',
      'debit',
      '2024-02-29',
      '3',
      -12.5,
      false,
      [{ ...lines[0], tags: ['1', '2'] }, lines[1]],
    ],
    ['=cmd.pdf', 'bill', '@SUM(A1)', null, null, null, null, null, []],
  ]);
  expect((await db.runAndReadAll(`from '${file('gold_.._odd_name.parquet')}'`)).getRows()).toEqual([]);
});

test('the CSV opens in Excel as UTF-8, and no cell runs as a formula', async () => {
  const { file } = await published();
  const json = JSON.stringify(lines).replaceAll('"', '""');
  expect(readFileSync(file('gold_bill.csv'), 'utf8').split('\r\n')).toEqual([
    '\ufeffpath,type,seller,field_type,day,count,total,paid,lines',
    `a.pdf,bill,"Müller, ""M"" GmbH",debit,2024-02-29,3,-12.5,false,"${json}"`,
    "'=cmd.pdf,bill,'@SUM(A1),,,,,,[]",
    '',
  ]);
});

test("a removed type's tables go, and files that are not ours stay", async () => {
  const { store, out, file } = await published();
  writeFileSync(file('gold_mine.csv'), '');
  await publishTables(store, out, parsePipeline(YAML.replace('  ../odd name:\n', ''), 'p.yaml'), rows);
  expect(readdirSync(out.location).sort()).toEqual([
    'documents.jsonl',
    'gold_bill.csv',
    'gold_bill.parquet',
    'gold_mine.csv',
  ]);
});

test('metadata columns come last, and a list of objects gets a table with a row for each item', async () => {
  const yaml = `${YAML.replace('      paid:', '      _status: string\n      paid:')}tables: { metadata: true, child_tables: true }`;
  const { file } = await published(yaml);
  const metadata = '_sha256,_status,_confidence,_needs_review,_reviewed,_missing,_updated_at';
  expect(readFileSync(file('gold_bill.csv'), 'utf8').split('\r\n')[0]).toBe(
    `\ufeffpath,type,seller,field_type,day,count,total,field__status,paid,lines,${metadata}`,
  );
  expect(readFileSync(file('gold_bill__lines.csv'), 'utf8').split('\r\n')).toEqual([
    `\ufeffpath,_item,item,due,tags,${metadata}`,
    'a.pdf,1,Oak,1969-12-31,"[1,2]",x,ok,1,false,false,false,1970-01-01T00:00:00.000Z',
    'a.pdf,2,,,[],x,ok,1,false,false,false,1970-01-01T00:00:00.000Z',
    '',
  ]);
});

test('a workbook holds dates and numbers as such', async () => {
  const { file } = await published(YAML, ['xlsx']);
  const { value: first } = await (await openTable(file('gold_bill.xlsx'))).rows()[Symbol.asyncIterator]().next();
  expect(first.cells.slice(4, 8)).toMatchObject([
    { type: 'date', text: '2024-02-29' },
    { type: 'number', text: '3' },
    { type: 'number', text: '-12.5' },
    { type: 'boolean' },
  ]);
});

test("a second pipeline in one folder leaves the first one's files as they are", async () => {
  const { store, out, file } = await published(YAML, ['csv']);
  const [first, second] = [parsePipeline(YAML, 'p.yaml'), parsePipeline('name: q\ntypes: [bill, note]', 'q.yaml')];
  const before = readFileSync(file('documents.jsonl'), 'utf8');
  const written = ['gold_bill.q.csv', 'gold_note.csv', 'documents.q.jsonl'];
  expect(await publishTables(store, out, second, [], ['csv'])).toEqual(written);
  expect(readFileSync(file('documents.jsonl'), 'utf8')).toBe(before);
  expect(await publishTables(store, out, first, rows, ['csv'])).toContain('documents.jsonl');

  const olderStore = folderStore(scratchFolder());
  await recordDeployment(olderStore, { pipeline: first, out: out.location });
  expect(await publishTables(olderStore, out, second, [], ['csv'])).toEqual(written);

  rmSync(file('documents.jsonl'));
  expect(await publishTables(store, out, second, [], ['csv'])).toContain('documents.jsonl');
  expect(readdirSync(out.location)).not.toContain('documents.q.jsonl');
});

test('tables are written where there is no temporary folder, and a folder that cannot be written is named', async () => {
  const { store, out, file } = await published();
  const before = readdirSync(out.location);
  const pipeline = parsePipeline(YAML, 'p.yaml');
  await expect(publishTables(store, folderStore(file('documents.jsonl')), pipeline, rows)).rejects.toThrow(
    /cannot write the tables to .*another --out/,
  );
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('TMPDIR', file('absent'));
  await publishTables(store, out, pipeline, []);
  expect([readFileSync(file('documents.jsonl'), 'utf8'), readdirSync(out.location)]).toEqual(['', before]);
});

test('an amount becomes a number and a currency, and is its number in a check', async () => {
  const fields = { fee: { type: 'amount' }, fee_currency: { type: 'string' } };
  const pipeline = { ...parsePipeline('name: p\ntypes: [bill]', 'p.yaml'), fields, checks: { small: 'fee < 10' } };
  const bill = record('a.pdf', { fee: { amount: 12.5, currency: 'EUR' }, fee_currency: 'euro' });
  const out = folderStore(scratchFolder());
  await publishTables(folderStore(scratchFolder()), out, pipeline, [{ ...rows[0], record: bill }], ['jsonl']);
  expect(JSON.parse(readFileSync(join(out.location, 'gold_bill.jsonl'), 'utf8'))).toEqual({
    ...{ path: 'a.pdf', type: 'bill' },
    ...{ fee: 12.5, field_fee_currency: 'EUR', fee_currency: 'euro' },
  });
  expect(failedChecksOf(pipeline, 'bill', bill.fields)).toMatchObject([
    { name: 'small', reason: expect.stringContaining('does not hold') },
  ]);
});
