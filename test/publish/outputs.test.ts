import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { compactCatalog } from '../../core/catalog/compact.ts';
import { correctionsLog } from '../../core/catalog/corrections.ts';
import { revised } from '../../core/catalog/entry.ts';
import { openCatalog } from '../../core/catalog/reader.ts';
import { addEntries } from '../../core/catalog/segments.ts';
import { versionOf } from '../../core/pipeline/fingerprints.ts';
import { parsePipeline } from '../../core/pipeline/read.ts';
import { deliver, outputStatus } from '../../core/publish/deliver.ts';
import { outputLedger } from '../../core/publish/delivery-state.ts';
import { folderStore } from '../../core/store/folder.ts';
import { appendToLog } from '../../core/store/log.ts';
import { connectStore } from '../../core/store/open.ts';
import { deleteFolder } from '../../core/store/store.ts';
import { scratchFolder } from '../support/cli.ts';
import { startS3Server } from '../support/s3-server.ts';
import { correction, entryWith } from './entries.ts';
import { query, readDatabase, startPostgres } from './postgres-server.ts';
import { python, readLake } from './python.ts';
import { startReceiver } from './receiver.ts';

const ODD = `Buyer's "name"; é`;
const BILLS = `name: bills
tables: { child_tables: true }
types:
  bill:
    fields:
      ${JSON.stringify(ODD)}: string
      day: date
      count: integer
      total: number
      paid: boolean
      lines: { items: { properties: { item: string, due: date } } }
    checks: { positive: total > 0 }
  letter:
    fields: [sender]
`;
const lines = [
  { item: 'Oak, "seasoned" \\ {é😀}', due: '1969-12-31' },
  { item: null, due: null },
];
const BILL = { [ODD]: "O'Hara; NULL", day: '2024-02-29', count: 3, total: -12.5, paid: false, lines };

function setUp(output: string, yaml = BILLS) {
  const store = folderStore(scratchFolder());
  const project = {
    store,
    version: undefined,
    use: (text: string) => (project.version = versionOf(parsePipeline(`${text}outputs: [${output}]`, 'p.yaml'))),
    async add(uri: string, type: string, values: object) {
      const entry = entryWith(project.version, uri, type, values);
      await addEntries(store, 'bills', [entry]);
      return entry;
    },
    correct: (entry, field, value) => appendToLog(correctionsLog(store, 'bills'), [correction(entry, field, value)]),
    remove: (entry) => addEntries(store, 'bills', [revised(entry, { kind: 'removed' })]),
    deliver: () => deliver(store, project.version, project.version.pipeline.outputs[0]),
    ledger: () => outputLedger(store, 'bills', project.version.pipeline.outputs[0]),
    status: async () =>
      outputStatus(
        store,
        await openCatalog(store, 'bills'),
        project.version.pipeline,
        project.version.pipeline.outputs[0],
        { probe: true },
      ),
  };
  project.use(yaml);
  return project;
}

let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.stop());
afterEach(() => void vi.unstubAllEnvs().useRealTimers());

const deltaAt = (path: string) => JSON.stringify({ type: 'delta', path });

const TABLE_OUTPUTS = {
  async delta() {
    const lake = scratchFolder();
    return {
      output: deltaAt(lake),
      read: () => readLake(lake),
      drop: (table) => rmSync(join(lake, table), { recursive: true }),
    };
  },
  async 'delta on S3'() {
    const { env, stop } = await startS3Server();
    onTestFinished(stop);
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const lake = 's3://goldleaf/lake';
    const options = {
      endpoint: env.AWS_ENDPOINT_URL,
      access_key_id: env.AWS_ACCESS_KEY_ID,
      secret_access_key: env.AWS_SECRET_ACCESS_KEY,
      region: 'us-east-1',
      allow_http: 'true',
    };
    const script = `result = {name: deltalake.DeltaTable(f'${lake}/{name}', storage_options=json.loads(args[0])).to_pyarrow_table().to_pylist() for name in args[1:]}`;
    return {
      output: deltaAt(lake),
      read: () => python(script, JSON.stringify(options), 'gold_bill', 'gold_bill__lines', 'gold_letter'),
      drop: async (table) => deleteFolder(await connectStore(lake), `${table}/`),
    };
  },
  async postgres() {
    const url = await postgres.newDatabase();
    vi.stubEnv('WAREHOUSE_URL', url);
    return {
      output: '{ type: postgres, url_env: WAREHOUSE_URL }',
      read: () => readDatabase(url),
      drop: (table) => query(url, `DROP TABLE ${table}`),
    };
  },
};

const byPath = (rows) => rows.toSorted((a, b) => a.path.localeCompare(b.path) || a._item - b._item);

describe.each(Object.keys(TABLE_OUTPUTS))('%s', (kind) => {
  test('holds the rows through additions, corrections, removals, a repeat and a change of fields', async () => {
    const { output, read, drop } = await TABLE_OUTPUTS[kind]();
    const project = setUp(output);
    const a = await project.add('a.pdf', 'bill', BILL);
    const b = await project.add('b.pdf', 'bill', { total: 2, lines });
    await project.add('c.pdf', 'bill', { total: 3 });
    await project.add('kept.pdf', 'bill', BILL);
    expect((await project.status()).owed).toBe('all');
    await project.deliver();

    const before = await project.ledger().read();
    await project.correct(a, 'total', 7);
    await project.correct(a, 'lines', lines.slice(0, 1));
    await project.remove(b);
    await project.add('c.pdf', 'letter', { sender: 'Ada' });
    expect((await project.status()).owed).toBe(3);
    await project.deliver();
    await project.ledger().write(before);
    await project.deliver();
    expect(await project.status()).toMatchObject({ owed: 0, error: null });

    let tables = await read();
    const metadata = {
      _status: 'ok',
      _confidence: 1,
      _missing: false,
      _sha256: expect.any(String),
      _id: expect.any(String),
    };
    const own = { ...metadata, type: 'bill', _updated_at: expect.stringMatching(/^20\d\d-.*\+00:00$/) };
    expect(byPath(tables.gold_bill)).toEqual([
      { path: 'a.pdf', ...BILL, total: 7, lines: lines.slice(0, 1), ...own, _needs_review: false, _reviewed: true },
      { path: 'kept.pdf', ...BILL, ...own, _needs_review: true, _reviewed: false },
    ]);
    expect(byPath(tables.gold_bill__lines)).toMatchObject([
      { path: 'a.pdf', _item: 1, ...lines[0] },
      { path: 'kept.pdf', _item: 1, ...lines[0] },
      { path: 'kept.pdf', _item: 2, ...lines[1] },
    ]);
    expect(tables.gold_letter).toMatchObject([{ path: 'c.pdf', sender: 'Ada' }]);

    const changed = BILLS.replace('count: integer', 'count: string\n      fee: number').replace(
      '      paid: boolean\n',
      '',
    );
    project.use(changed.replace('total > 0', 'total < 0').replace(/ {2}letter:[\s\S]*/, ''));
    await project.add('d.pdf', 'bill', { fee: 1.5, count: 'two' });
    await project.deliver();
    await drop('gold_bill__lines');
    expect((await project.status()).owed).toBe('all');
    await project.deliver();
    tables = await read();
    expect(
      byPath(tables.gold_bill).map((row) => [row.path, row.count, row.fee, row.paid ?? null, row._needs_review]),
    ).toEqual([
      ['a.pdf', '3', null, null, true],
      ['d.pdf', 'two', 1.5, null, false],
      ['kept.pdf', '3', null, null, false],
    ]);
    expect([tables.gold_letter.length, tables.gold_bill__lines.length]).toEqual([0, 3]);

    await expect(setUp(output, BILLS.replace('name: bills', 'name: other')).deliver()).rejects.toThrow(
      /gold_bill.* (is written by the pipeline bills|is another's)/,
    );
  });
});

test('PostgreSQL takes long names and any text, keeps added columns, and its errors hold no password', async () => {
  const { output, read } = await TABLE_OUTPUTS.postgres();
  const [one, two] = ['1', '2'].map((end) => 'é'.repeat(40) + end);
  const project = setUp(output, `name: bills\nfields: { ${one}: string, ${two}: { items: string }, xmin: int }\n`);
  const entry = await project.add('a.pdf', 'document', { [one]: 'a\0b', [two]: ['\0\ud800'], xmin: 1 });
  await project.deliver();
  await query(
    process.env.WAREHOUSE_URL,
    "ALTER TABLE gold_document ADD note text; UPDATE gold_document SET note = 'mine'",
  );
  await project.correct(entry, 'xmin', 2);
  await project.deliver();
  const [row] = (await read()).gold_document;
  expect(Object.values(row)).toEqual(expect.arrayContaining(['a\ufffdb', ['\ufffd\ufffd']]));
  expect(row).toMatchObject({ field_xmin: 2, note: 'mine' });

  vi.stubEnv('WAREHOUSE_URL', process.env.WAREHOUSE_URL.replace(/\w+$/, 'absent'));
  await expect(project.deliver()).rejects.toThrow(/^(?!.*hunter2).*create the database/);
  expect(await project.status()).toMatchObject({ owed: 'all', error: { code: 'output_refused' } });
});

test('a Delta table stays small through months of single drops, and a drop rewrites nothing', async () => {
  const lake = scratchFolder();
  const table = join(lake, 'gold_document');
  const project = setUp(deltaAt(lake), 'name: bills\nfields: { n: int }\n');
  vi.useFakeTimers({ toFake: ['Date'] });
  const first = await project.add('0.pdf', 'document', { n: 0 });
  for (let n = 1; n <= 112; n++) {
    vi.setSystemTime(Date.now() + 86_400_000);
    await project.add(`${n}.pdf`, 'document', { n });
    if (n === 50) await project.remove(first);
    if (n % 10 === 0) await compactCatalog(project.store, 'bills');
    await project.deliver();
  }
  const found = await python(
    `table = deltalake.DeltaTable(args[0])
result = [sorted(table.to_pyarrow_table()['n'].to_pylist()), len(table.file_uris()), deltalake.DeltaTable(args[0], version=table.version() - 3).to_pyarrow_table().num_rows]
table.optimize.compact()
table.create_checkpoint()`,
    table,
  );
  expect(found[0]).toEqual(Array.from({ length: 112 }, (_, i) => i + 1));
  expect(found[1]).toBeLessThan(20);
  expect(found[2]).toBeLessThan(112);
  expect(readdirSync(table).length).toBeLessThan(45);
  const commits = readdirSync(join(table, '_delta_log')).filter((name) => name.endsWith('.json'));
  expect(commits.length).toBeLessThan(80);
  const drop = commits
    .map((name) => readFileSync(join(table, '_delta_log', name), 'utf8'))
    .findLast((text) => text.includes('"MERGE"'));
  expect(drop.match(/^\{"\w+/gm)).toEqual(['{"commitInfo', '{"add']);

  // Delta's own writer has compacted the table, and has written the checkpoint.
  await project.add('7.pdf', 'document', { n: -7 });
  await project.deliver();
  const rows = (await readLake(lake)).gold_document;
  expect([rows.length, rows.find(({ path }) => path === '7.pdf').n, rows.every((row) => row._updated_at)]).toEqual([
    112,
    -7,
    true,
  ]);
});

test('deliveries that overlap leave each row in a Delta table once', async () => {
  const lake = scratchFolder();
  const project = setUp(deltaAt(lake), 'name: bills\nfields: { n: int }\n');
  for (const n of [1, 2]) {
    await project.add(`${n}.pdf`, 'document', { n });
    await Promise.all([project.deliver(), project.deliver(), project.deliver()]);
  }
  expect(byPath((await readLake(lake)).gold_document).map(({ n }) => n)).toEqual([1, 2]);
});

test('each webhook arrives once, and keeps its id while the receiver is down', async () => {
  const receiver = await startReceiver();
  for (const [name, value] of Object.entries(receiver.env)) vi.stubEnv(name, value);
  const project = setUp('{ type: webhook, url_env: HOOK_URL, secret_env: HOOK_SECRET }');
  const news = () => receiver.received.splice(0).map(({ type, data }) => `${type} ${data.path ?? ''}`.trim());
  const a = await project.add('a.pdf', 'bill', BILL);
  const b = await project.add('b.pdf', 'letter', { sender: 'Ada' });
  const failure = { stage: 'parse', code: 'pdf_damaged', message: 'damaged', final: true };
  await addEntries(project.store, 'bills', [{ ...entryWith(project.version, 'c.pdf', 'letter', {}), failure }]);

  receiver.answer = ({ data }) => (data.path === 'a.pdf' ? 200 : 503);
  await expect(project.deliver()).rejects.toThrow(/^(?!.*private-token).*answered 503/);
  expect((await project.status()).error.code).toBe('output_unavailable');
  receiver.answer = ({ data }) => (data.path === 'b.pdf' ? 413 : 200);
  await expect(project.deliver()).rejects.toThrow(/answered 413/);
  receiver.answer = () => 200;
  await project.deliver();
  expect(news()).toEqual(['document.needs_review a.pdf', 'document.failed c.pdf', 'document.done b.pdf']);
  const ids = receiver.tries.filter(({ data }) => data.path === 'b.pdf').map(({ id }) => id);
  expect(ids).toEqual([ids[0], ids[0], ids[0]]);

  await project.correct(a, 'total', 7);
  await project.remove(b);
  await project.ledger().addFailedRun({ run: 'nightly', at: Date.now(), code: 'budget_spent', message: 'spent' });
  await project.deliver();
  expect(receiver.received[1].data).toMatchObject({ needs_review: false, fields: { total: { value: 7 } } });
  expect(news()).toEqual(['document.removed', 'document.corrected a.pdf', 'run.failed']);
  project.use(BILLS.replace('[sender]', '[sender, place]'));
  await project.deliver();
  expect([news(), (await project.status()).owed]).toEqual([[], 0]);
});
