import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkTableOutput, outputTable } from '../../cli/table-output.ts';
import { lineSorter } from '../../core/classify/table/line-sorter.ts';
import { cellText } from '../../core/tabular/cell.ts';
import { runsAsFormula } from '../../core/tabular/csv-cell.ts';
import { openTable } from '../../core/tabular/read.ts';
import { python } from '../publish/python.ts';
import { scratchFolder } from '../support/cli.ts';

/** Copies a table, with a column `row` added. */
async function copy(from: string, to: string) {
  const source = await openTable(from);
  async function* rows() {
    let number = 0;
    for await (const row of source.rows()) yield { row, added: [`r${number++}`] };
  }
  await checkTableOutput(to);
  await outputTable({ source, added: [{ name: 'row', type: 'text' }], rows: rows() }, { out: to });
  return to;
}

function folder() {
  const root = scratchFolder();
  return (name: string, text?: string) => {
    if (text !== undefined) writeFileSync(join(root, name), text);
    return join(root, name);
  };
}

async function query(sql: string) {
  const database = await DuckDBInstance.create();
  const rows = (await (await database.connect()).runAndReadAll(sql)).getRowsJson();
  database.closeSync();
  return rows;
}

test.each(['csv', 'tsv', 'jsonl', 'json', 'parquet', 'xlsx'])('any text comes back from %s as it went in', (format) => {
  const path = folder();
  const marks = fc.constantFrom('007', '1e3', '"', ',', ';', '\t', '\n', '\r\n', ' ', '<&', '_x0041_', '\x01', 'é😀');
  const texts = fc.array(
    fc.string({ unit: marks }).filter((text) => !runsAsFormula(text)),
    { minLength: 1 },
  );
  const property = fc.asyncProperty(texts, async (given) => {
    const source = path('in.jsonl', given.map((text) => JSON.stringify({ text })).join('\n'));
    const found = [];
    for await (const { cells } of (await openTable(await copy(source, path(`out.${format}`)))).rows())
      found.push(cells.map(cellText));
    expect(found).toEqual(given.map((text, index) => [text, `r${index}`]));
  });
  return fc.assert(property, { numRuns: 25, seed: 1 });
});

test('a formula stays text in CSV and xlsx, and a negative number stays as it is', async () => {
  const path = folder();
  const source = path('in.csv', '=a\n=1+1\n@SUM(A1)\n-2+3\n-5\n-1.5e3\n');
  const lines = readFileSync(await copy(source, path('out.csv')), 'utf8').split(/,r.*\r\n/);
  expect(lines).toEqual(["'=a", "'=1+1", "'@SUM(A1)", "'-2+3", '-5', '-1.5e3', '']);
  const parts = unzipSync(readFileSync(await copy(source, path('out.xlsx'))));
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('<c r="A2" t="inlineStr" s="1"><is><t xml:space="preserve">=1+1</t>');
  expect(sheet).not.toContain('<f>');
  expect(readFileSync(await copy(source, path('out.jsonl')), 'utf8')).toContain('{"=a":"=1+1",');
});

test('JSON values keep every digit, and missing keys stay missing', async () => {
  const path = folder();
  const source = path('in.jsonl', '{"id": 12345678901234567890, "price": 1.50, "tags": {"a": [1]}}\n{"other": null}\n');
  expect(readFileSync(await copy(source, path('out.jsonl')), 'utf8')).toBe(
    '{"id": 12345678901234567890, "price": 1.50, "tags": {"a": [1]},"row":"r0"}\n{"other": null,"row":"r1"}\n',
  );
});

test("a Parquet file's types and values survive, as DuckDB reads them", async () => {
  const path = folder();
  const columns = `9007199254740993 + i AS id, 12.50::DECIMAL(20, 2) AS price, DATE '2024-03-01' AS day,
    TIMESTAMP '2024-03-01 10:00:00.123456' AS moment, [i, NULL] AS list, {'a': 'x'} AS struct, 0.1::FLOAT AS share`;
  await query(`COPY (SELECT ${columns} FROM range(5000) t(i)) TO '${path('in.parquet')}'
    (COMPRESSION zstd, ROW_GROUP_SIZE 2048)`);
  const [before, after] = [`'${path('in.parquet')}'`, `'${await copy(path('in.parquet'), path('out.parquet'))}'`];
  expect(await query(`DESCRIBE SELECT * EXCLUDE (row) FROM ${after}`)).toEqual(await query(`DESCRIBE FROM ${before}`));
  expect(await query(`FROM ${after}`)).toEqual(await query(`SELECT *, 'r' || list[1] FROM ${before}`));
  expect(readFileSync(await copy(path('in.parquet'), path('out.csv')), 'utf8').split('\r\n')[1]).toBe(
    '9007199254740993,12.50,2024-03-01,2024-03-01T10:00:00.123456,"[0,null]","{""a"":""x""}",0.1,r0',
  );
});

test("Arrow's time zones and durations survive", async () => {
  const path = folder();
  await python(
    `
table = pa.table({'at': pa.array([1709287200], pa.timestamp('ms', 'Asia/Tokyo')), 'took': pa.array([90500], pa.duration('ms'))})
pq.write_table(table.replace_schema_metadata({'note': 'kept'}), args[0])`,
    path('in.parquet'),
  );
  const source = await openTable(path('in.parquet'));
  async function* rows() {
    for await (const row of source.rows())
      yield { row, added: [{ type: 'json', text: '["a"]' }, { type: 'number', text: '0.5' }, 'x'] };
  }
  const added = [
    { name: 'étiquettes', type: 'list' },
    { name: 'p', type: 'number' },
    { name: 'note', type: 'text' },
  ];
  await outputTable({ source, added, rows: rows() }, { out: path('out.parquet') });
  const read = `
table = pq.read_table(args[0])
result = [[str(t) for t in table.schema.types], table.schema.metadata[b'note'].decode(), table.drop(['at', 'took']).to_pylist()]`;
  expect(await python(read, path('out.parquet'))).toEqual([
    ['timestamp[ms, tz=Asia/Tokyo]', 'duration[ms]', 'list<element: string>', 'double', 'string'],
    'kept',
    [{ étiquettes: ['a'], p: 0.5, note: 'x' }],
  ]);
  expect(readFileSync(await copy(path('out.parquet'), path('out.csv')), 'utf8')).toContain(
    '1970-01-20T18:48:07.2Z,PT90.5S,',
  );
}, 120_000);

test('a name that ends in .delta gets a typed Delta table, and a new version each time', async () => {
  const path = folder();
  await copy(path('old.csv', 'text\nold\n'), path('out.delta'));
  await query(`COPY (SELECT 9007199254740993 AS id, DATE '2024-03-01' AS day, TIMESTAMPTZ '2024-03-01 10:00:00.123456+00' AS moment,
    'x' AS "Row") TO '${path('in.parquet')}'`);
  await copy(path('in.parquet'), path('out.delta'));
  const read = `
table = deltalake.DeltaTable(args[0])
result = [table.version(), [{name: repr(value) if name == 'id' else value for name, value in row.items()} for row in table.to_pyarrow_table().to_pylist()]]`;
  expect(await python(read, path('out.delta'))).toEqual([
    1,
    [{ id: '9007199254740993', day: '2024-03-01', moment: '2024-03-01T10:00:00.123456+00:00', Row: 'x', row_2: 'r0' }],
  ]);
});

test('a failed write leaves the file that was there', async () => {
  const path = folder();
  const source = path('in.csv', `text\n${'a'.repeat(40_000)}\n`);
  await expect(copy(source, path('out.xlsx', 'earlier'))).rejects.toThrow(/32767 characters on line 2/);
  expect(readFileSync(path('out.xlsx'), 'utf8')).toBe('earlier');
});

test('lines that spill to disk come back in order', () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'é', '😀') }), { size: 'medium' });
  const property = fc.property(lines, (given) => {
    const sorter = lineSorter(20);
    for (const line of given) sorter.add(line);
    expect([...sorter.sorted()]).toEqual(given.toSorted());
    sorter[Symbol.dispose]();
  });
  fc.assert(property, { seed: 1 });
});
