import { cpSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { correctionsLog } from '../../core/catalog/corrections.ts';
import { folderStore } from '../../core/store/folder.ts';
import { appendToLog } from '../../core/store/log.ts';
import { sha256 } from '../../core/util/hash.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { goldleaf } from '../support/cli.ts';
import { computed, DEALS, dealPdf, project } from '../support/project.ts';
import { mail, zip } from './containers.ts';

const packet = (...days: number[]) =>
  makePdf(
    days.flatMap((day, i) => [
      ...(i > 0 ? [{ pageBreak: true as const }] : []),
      { title: 'SERVICES AGREEMENT' },
      `This Agreement is effective as of March ${day}, 2024, between Larkfield Tools, Inc. and Osprey Yard LLC.`,
    ]),
  );

const summary = ({ path, page_range, fields }) =>
  [path, page_range?.join('-'), fields.effective_date?.value.slice(-2)].filter(Boolean).join(' ');

const review = (store: string, correction: object) =>
  appendToLog(correctionsLog(folderStore(store), 'deals'), [
    { id: `${Math.random()}`, at: Date.now(), ...correction } as never,
  ]);

test('containers and packets give one row for each document, are computed once, and are forgotten whole', async () => {
  const { write, json, records, read, path } = project();
  const rows = () => records().map(summary);
  const [one, three] = [await dealPdf(1), await packet(4, 5, 6)];
  write('goldleaf.yaml', `${DEALS}split: 1\n`);
  write(
    'inbox/batch.zip',
    zip({ 'a.pdf': one, 'b.pdf': await dealPdf(2), 'packet.pdf': three, 'rows.csv': 'a,b\n1,2\n3,4\n' }),
  );
  write('inbox/mail.eml', mail('Please see attached.', [{ name: 'c.pdf', bytes: await dealPdf(3) }]));
  write('inbox/film.bin', Buffer.alloc(500, 1));

  const first = await json(['run', 'inbox']);
  expect(first.documents).toMatchObject({ total: 6, ok: 6 });
  expect(first.skipped.map(({ path }) => path)).toEqual([
    'inbox/batch.zip!/rows.csv',
    'inbox/film.bin',
    'inbox/mail.eml',
  ]);
  expect((await json(['status'])).skipped).toEqual(first.skipped);
  expect(rows()).toEqual([
    'inbox/batch.zip!/a.pdf 1-1 01',
    'inbox/batch.zip!/b.pdf 1-1 02',
    'inbox/batch.zip!/packet.pdf 1-1 04',
    'inbox/batch.zip!/packet.pdf 2-2 05',
    'inbox/batch.zip!/packet.pdf 3-3 06',
    'inbox/mail.eml!/c.pdf 1-1 03',
  ]);
  expect(records()[4]).toMatchObject({
    sha256: sha256(three),
    fields: { effective_date: { citations: [{ page: 3 }] } },
  });
  expect(read('gold/gold_deal.csv')).toContain('first_page,last_page');
  const again = await json(['run', 'inbox']);
  expect([again.documents.total, ...new Set(computed(again))]).toEqual([6, 0]);

  // The archive loses a member, and a reviewer joins the packet's last two pages.
  write('inbox/batch.zip', zip({ 'a.pdf': one, 'packet.pdf': three }));
  await review(path('.goldleaf'), { kind: 'split', sha256: sha256(three), starts: [2] });
  expect((await json(['run', 'inbox'])).stages).toMatchObject({ parse: { computed: 0 }, extract: { computed: 1 } });
  expect(records().map(({ page_range }) => page_range.join('-'))).toEqual(['1-1', '1-1', '2-3', '1-1']);

  await json(['forget', 'inbox/batch.zip']);
  expect(rows()).toEqual(['inbox/mail.eml!/c.pdf 1-1 03']);
  const store = folderStore(path('.goldleaf'));
  expect(await store.list('bronze/')).toHaveLength(2);
  expect(new Set((await store.list('silver/documents/')).map(({ key }) => key.split('/')[2])).size).toBe(1);
});

test('rows follow a renamed file and a moved project, and are marked and pruned when their file is gone', async () => {
  const { write, json, run, records, path } = project();
  const renamed = await dealPdf(1);
  write('goldleaf.yaml', DEALS);
  write('inbox/a.pdf', renamed);
  write('inbox/b.pdf', await dealPdf(2));
  write('inbox/c.pdf', await dealPdf(3));
  cpSync(path('inbox/c.pdf'), path('inbox/copy.pdf'));
  await json(['run', 'inbox']);
  expect(records()[3].warnings).toEqual(['the file has the same content as "inbox/c.pdf"']);
  const correction = {
    kind: 'field',
    field: 'effective_date',
    value: '2024-03-09',
    text: null,
    citations: [],
    replaced: null,
  };
  await review(path('.goldleaf'), { ...correction, sha256: sha256(renamed) });

  mkdirSync(path('done'));
  renameSync(path('inbox/a.pdf'), path('done/z.pdf'));
  for (const name of ['b', 'copy']) rmSync(path(`inbox/${name}.pdf`));
  expect(await json(['run', 'done'])).toMatchObject({ moved: 1, missing: 0, stages: { parse: { computed: 0 } } });
  expect(await json(['run', 'inbox'])).toMatchObject({ moved: 1, missing: 1 });
  expect(records().map(summary)).toEqual(['done/z.pdf 09', 'inbox/b.pdf 02', 'inbox/c.pdf 03']);
  expect(records().map(({ missing, warnings }) => [missing, warnings.length])).toEqual([
    [undefined, 0],
    [true, 1],
    [undefined, 0],
  ]);

  renameSync(path('inbox'), path('unmounted'));
  expect((await run(['run', 'inbox', '--prune'])).status).toBe(2);
  mkdirSync(path('inbox'));
  expect((await run(['run', 'inbox', '--prune'])).stdout).toContain('Nothing was pruned');
  expect(records()).toHaveLength(3);
  renameSync(path('unmounted'), path('inbox'));
  expect(await json(['run', 'inbox', '--prune'])).toMatchObject({ pruned: 1, missing: 0 });
  expect(records().map(({ path, missing }) => [path, missing])).toEqual([
    ['done/z.pdf', undefined],
    ['inbox/c.pdf', undefined],
  ]);

  // From a subfolder of the project's new place, with no server: nothing needs a workflow.
  const moved = project();
  for (const name of readdirSync(path('.'))) renameSync(path(name), moved.path(name));
  const { stdout, stderr } = await goldleaf(['run', '.', '../done', '--json'], { cwd: moved.path('inbox') });
  expect(stderr).toMatch(/has moved here.*Pipeline deals \(\.\.\/goldleaf\.yaml\)/s);
  expect(stderr).not.toContain('Processing');
  expect(JSON.parse(stdout)).toMatchObject({ documents: { total: 2 }, out: moved.path('gold') });
  expect(moved.records().map(summary)).toEqual(['done/z.pdf 09', 'inbox/c.pdf 03']);
  expect(await moved.json(['forget', 'done/z.pdf'])).toMatchObject({ shared: 0 });
});
