import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import type { DocumentRecord, JsonValue } from '../../core/document/results.ts';
import { storePipeline } from '../../core/pipeline/deployment.ts';
import { versionOf } from '../../core/pipeline/fingerprints.ts';
import { parsePipeline } from '../../core/pipeline/read.ts';
import { publishGold } from '../../core/publish/publish.ts';
import { folderStore } from '../../core/store/folder.ts';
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
const pipeline = parsePipeline(YAML, 'p.yaml');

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

async function published() {
  const [store, out] = [folderStore(scratchFolder()), folderStore(scratchFolder())];
  await storePipeline(store, versionOf(pipeline));
  await publishGold(store, out, pipeline, records);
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
  await publishGold(store, out, parsePipeline(YAML.replace('  ../odd name:\n', ''), 'p.yaml'), records);
  expect(readdirSync(out.location).sort()).toEqual([
    'documents.jsonl',
    'gold_bill.csv',
    'gold_bill.parquet',
    'gold_mine.csv',
  ]);
});
