import { rmSync } from 'node:fs';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { DEALS, dealPdf, eventually, project } from '../support/project.ts';
import { query, readDatabase, startPostgres } from './postgres-server.ts';
import { readLake } from './python.ts';
import { startReceiver } from './receiver.ts';

const OUTPUTS = `checks: { early: 'effective_date < "2024-03-10"' }
outputs:
  - { type: delta, path: lake }
  - { type: postgres, url_env: WAREHOUSE_URL }
  - { type: webhook, url_env: HOOK_URL, secret_env: HOOK_SECRET }
`;

test('the lake and the database hold the rows of documents.jsonl after each command, and after kill -9', async () => {
  const [postgres, receiver] = await Promise.all([startPostgres(), startReceiver()]);
  onTestFinished(postgres.stop);
  const url = await postgres.newDatabase();
  const { write, path, json, run, start, records } = project({ WAREHOUSE_URL: url, ...receiver.env });
  async function expectSameRows(dates: string[]) {
    const expected = records().map(({ path, sha256, needs_review, fields }) => ({
      ...{ path, _sha256: sha256, _needs_review: needs_review },
      ...Object.fromEntries(Object.entries(fields).map(([name, { value }]) => [name, value])),
    }));
    expect(expected.map((row) => row.effective_date)).toEqual(dates);
    for (const { gold_deal } of [await readLake(path('lake')), await readDatabase(url)]) {
      expect(gold_deal.toSorted((a, b) => a.path.localeCompare(b.path))).toMatchObject(expected);
    }
  }
  write('goldleaf.yaml', DEALS + OUTPUTS);
  write('inbox/a.pdf', await dealPdf(1));
  write('inbox/b.pdf', await dealPdf(20));

  receiver.answer = () => 503;
  const first = await json(['run', 'inbox'], 1);
  expect(first.outputs.map(({ owed }) => owed)).toEqual([0, 0, 'all']);
  expect((await run(['status'])).stdout).toMatch(/webhook \$HOOK_URL: still owed all rows\n.*answered 503/);
  expect(records().map((record) => record.failed_checks)).toEqual([[], ['early']]);
  await expectSameRows(['2024-03-01', '2024-03-20']);
  expect(await json(['export', '--only', 'trusted', '--out', 'trusted'])).toMatchObject({
    documents: records().filter((record) => !record.needs_review).length,
  });

  // A changed file and a new field. The command is killed while it waits for a lock in mid-transaction.
  receiver.answer = () => 200;
  write('inbox/a.pdf', await dealPdf(2));
  write('goldleaf.yaml', `${DEALS}      parties: { items: party }\n${OUTPUTS}`);
  const blocker = new pg.Client(url);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK gold_deal');
  const killed = start(['run', 'inbox']);
  await eventually(async () => expect(await query(url, 'SELECT FROM pg_locks WHERE NOT granted')).toHaveLength(1));
  await killed.stop('SIGKILL');
  await blocker.end();
  await json(['run', 'inbox']);
  await expectSameRows(['2024-03-02', '2024-03-20']);
  expect(new Set(receiver.received.map(({ data }) => data.path))).toEqual(new Set(['inbox/a.pdf', 'inbox/b.pdf']));

  rmSync(path('inbox/a.pdf'));
  const serve = start(['serve', '--port', '0']);
  const page = await eventually(() => /http:\/\/\S+/.exec(serve.output.stdout)[0]);
  const { documents } = await (await fetch(new URL('api/documents', page))).json();
  const changes = [{ action: 'correct', field: 'effective_date', value: '2024-03-05' }];
  const saved = await fetch(new URL(`api/documents/${documents[1].id}/review`, page), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ changes }),
  });
  expect(saved.status).toBe(200);
  await eventually(() =>
    expect(receiver.received.at(-1)).toMatchObject({ type: 'document.corrected', data: { failed_checks: [] } }),
  );
  await json(['forget', 'inbox/a.pdf']);
  await serve.stop();
  await expectSameRows(['2024-03-05']);
  expect(receiver.received.at(-1)).toMatchObject({ type: 'document.removed', data: { id: documents[0].id } });
});
