import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../core/util/paths.ts';
import { computed, DEALS, dealPdf, jsonLines, project } from '../support/project.ts';

const filesUnder = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name}`)
    .filter((path) => statSync(path).isFile());

test('the samples become tables, and each change after that costs only what it must', async () => {
  const { path, run, json, records, read, write, serverIsRunning } = project();
  cpSync(packagePath('examples/contracts'), path('inbox'), { recursive: true });

  const first = await run(['run', 'inbox']);
  expect(first.status, first.stderr).toBe(0);
  expect(first.stdout).toMatch(
    /gold_hosting_agreement \(2 rows\).*Cirrostack Systems.*11 documents: 10 ok, 1 unclassified/s,
  );
  expect(first.stderr).toMatch(/Run: http:\/\/127.0.0.1:\d+\/namespaces\/default\/workflows\/run-contracts-/);
  expect(first.stderr).not.toMatch(/webpack|sdkComponent|warning/i);
  expect(await serverIsRunning()).toBe(false);
  expect(read('gold/gold_hosting_agreement.csv')).toContain(
    'inbox/EX-10.7.pdf,hosting_agreement,Ironvale Data Centers Corp.,"Gladwick Auctions, Inc.",2019-11-04,3 years',
  );
  expect(records().find((record) => record.path === 'inbox/EX-10.7.pdf')).toMatchObject({
    status: 'ok',
    error: null,
    fields: { effective_date: { value: '2019-11-04', source: 'local', citations: [{ page: 1 }] } },
  });

  const tables = read('gold/documents.jsonl');
  await run(['init']);
  const second = await json(['run', './inbox/']);
  expect(second.stages).toMatchObject({ parse: { computed: 0, reused: 11 }, extract: { computed: 0, reused: 10 } });
  expect([computed(second), read('gold/documents.jsonl')]).toEqual([[0, 0, 0, 0], tables]);

  write('goldleaf.yaml', read('goldleaf.yaml').replace('The initial term', 'The first term'));
  expect((await run(['plan'])).stdout).toContain('hosting_agreement.term_length changed: 2 to extract');
  cpSync(path('inbox/Source Code Escrow Agreement.pdf'), path('inbox/copy.pdf'));
  const planned = await json(['plan', 'inbox']);
  const third = await json(['run', 'inbox']);
  expect(computed(third)).toEqual([0, 0, 1, 2]);
  expect([planned.stages, planned.documents]).toEqual([third.stages, third.documents]);

  expect(await json(['status'])).toMatchObject({
    documents: { total: 12 },
    types: { escrow_agreement: 3 },
    outOfDate: 0,
  });
  await json(['export', '--layer', 'silver', '--format', 'jsonl']);
  expect(jsonLines(read('gold/silver.jsonl'))[0]).toMatchObject({
    type: 'hosting_agreement',
    elements: expect.arrayContaining([expect.objectContaining({ type: 'title', page: 1 })]),
  });
});

test('bad files fail with a remedy and stop nothing, and any file name works', async () => {
  const { path, json, run, records, write } = project();
  const names = [`it's "quoted" & spaced.PDF`, 'résumé 契約 عقد.pdf', `${'é'.repeat(123)}.pdf`, 'line\nbreak`$(x).pdf'];
  write('goldleaf.yaml', DEALS);
  for (const [i, name] of names.entries()) write(`inbox/${name}`, await dealPdf(i + 1));
  write('inbox/twin.pdf', await dealPdf(1));
  write('no-extension', await dealPdf(9));
  write('inbox/empty.pdf', '');
  write('inbox/page.pdf', '<html>Not found</html>');
  write('inbox/truncated.pdf', (await dealPdf(1)).subarray(0, 200));

  const report = await json(['run', 'inbox', 'no-extension'], 1);
  expect(report.documents).toEqual({ total: 9, ok: 6, partial: 0, unclassified: 0, failed: 3 });
  expect(report.stages.parse).toEqual({ computed: 5, reused: 1 });
  const byName = Object.fromEntries(records().map((record) => [record.path.replace('inbox/', ''), record]));
  for (const [i, name] of names.entries()) expect(byName[name].fields.effective_date.value).toBe(`2024-03-0${i + 1}`);
  for (const name of ['empty.pdf', 'page.pdf', 'truncated.pdf']) {
    expect(byName[name]).toMatchObject({
      status: 'failed',
      error: { message: expect.stringMatching(`"${name}".*; `) },
    });
  }
  expect((await run(['status'])).stdout).toContain('failed: inbox/empty.pdf');

  // A mended file replaces its row, a vanished one keeps it until it is forgotten.
  write('inbox/empty.pdf', await dealPdf(20));
  rmSync(path('inbox/page.pdf'));
  rmSync(path('inbox/truncated.pdf'));
  expect(computed(await json(['run', 'inbox']))).toEqual([1, 1, 1, 1]);
  expect((await json(['export', '--layer', 'bronze', '--all-versions'])).documents).toBe(10);
  await json(['forget', 'inbox']);
  expect(records().map((record) => record.path)).toEqual(['no-extension']);
  for (const [folder, left] of [
    ['bronze', 1],
    ['silver', 3],
    ['gold', 1],
  ] as const) {
    expect(filesUnder(path(`.goldleaf/${folder}`))).toHaveLength(left);
  }
});

test('reprocessing needs only bronze, rebuilds damaged results and names a damaged original', async () => {
  const { path, json, records, write } = project();
  write('goldleaf.yaml', DEALS);
  for (const day of [1, 2]) write(`inbox/${day}.pdf`, await dealPdf(day));
  await json(['run', 'inbox']);
  const [intact, damaged] = records();
  const original = readFileSync(path('inbox/2.pdf'));
  rmSync(path('inbox'), { recursive: true });

  for (const file of filesUnder(path('.goldleaf/silver/documents'))) writeFileSync(file, 'rubbish');
  write(`.goldleaf/bronze/${damaged.sha256.slice(0, 2)}/${damaged.sha256}`, 'rubbish');
  write('goldleaf.yaml', DEALS.replace('takes effect', 'becomes effective'));
  expect(computed(await json(['reprocess'], 1))).toEqual([0, 1, 1, 1]);
  expect(records()).toMatchObject([
    { status: 'ok', warnings: [], fields: { effective_date: { value: intact.fields.effective_date.value } } },
    { status: 'failed', error: { code: 'bronze_damaged', message: expect.stringContaining('"2.pdf"') } },
  ]);

  write('inbox/2.pdf', original);
  expect((await json(['run', 'inbox'])).documents.ok).toBe(1);
  // A forced parse that comes out the same costs nothing more.
  expect(computed(await json(['reprocess', '--force', 'parse']))).toEqual([0, 2, 0, 0]);
});

test('a refused write stops the run with its cause, and the next run finishes', async () => {
  const { path, run, json, write } = project();
  write('goldleaf.yaml', DEALS);
  write('inbox/a.pdf', await dealPdf(1));
  write('.goldleaf/gold', 'in the way');
  const refused = await run(['run', 'inbox']);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/store_refused: .*move it/)]);
  rmSync(path('.goldleaf/gold'));
  expect(computed(await json(['run', 'inbox']))).toEqual([0, 0, 0, 1]);
});

test('wrong usage and settings end with status 2 and touch nothing', async () => {
  const { path, run } = project();
  for (const [args, message] of [
    [['run'], /missing required argument/],
    [['run', 'nowhere'], /"nowhere": it does not exist/],
    [['run', '.', '--engine', 'llm'], /needs a model/],
    [['run', '.', '--pipeline', 'none.yaml'], /goldleaf init/],
    [['export'], /there is no store/],
  ] as const) {
    expect(await run([...args])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  }
  expect((await run(['plan', '.'])).status).toBe(0);
  expect(existsSync(path('.goldleaf'))).toBe(false);
});
