import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readSource } from '../../core/ingest/read.ts';
import { scanSources } from '../../core/ingest/scan.ts';
import { settling } from '../../worker/watch/settling.ts';
import { scratchFolder } from '../support/cli.ts';

function folderOf(files: Record<string, string>) {
  const root = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text, 'latin1');
  }
  return root;
}

test('a scan finds each document once, and leaves out litter, the store and the tables', async () => {
  const litter = [
    '._a.pdf',
    '~$a.docx',
    'a.pdf.part',
    'a.pdf.crdownload',
    '@eaDir/a.pdf',
    '__MACOSX/a.pdf',
    'notes.txt',
  ];
  const names = ['a.PDF', 'deep/b.pdf', 'store/c.pdf', 'bare', ...litter];
  const root = folderOf(Object.fromEntries(names.map((name) => [name, 'x'])));
  symlinkSync(root, join(root, 'deep/loop'));
  symlinkSync(join(root, 'a.PDF'), join(root, 'link.pdf'));
  symlinkSync(join(root, 'gone'), join(root, 'broken.pdf'));

  const { files, problems } = await scanSources([root, `${root}/./deep/`, join(root, 'bare')], [join(root, 'store')]);
  expect(files.map(({ uri }) => uri)).toEqual(
    ['a.PDF', 'bare', 'deep/b.pdf', 'notes.txt'].map((name) => join(root, name)),
  );
  expect(problems).toEqual([expect.stringContaining('broken.pdf')]);
  await expect(scanSources([join(root, 'nowhere')], [])).rejects.toThrow(/nowhere": it does not exist/);
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 can be read', async () => {
  const root = scratchFolder();
  writeFileSync(Buffer.from(`${root}/caf\xe9.pdf`, 'latin1'), 'inside');
  const [file] = JSON.parse(JSON.stringify((await scanSources([root], [])).files));
  expect(Buffer.from((await readSource(file, 100)).bytes).toString()).toBe('inside');
  await expect(readSource(file, 5)).rejects.toMatchObject({ code: 'file_too_large' });
});

test('a watched file is ready once it has held still, and much later if it lacks its end', async () => {
  const root = folderOf({ 'whole.pdf': '%PDF-1.7 body %%EOF\n', 'half.pdf': '%PDF-1.7 body', 'empty.pdf': '' });
  const { files } = await scanSources([root], []);
  const pick = settling(1000);
  const readyAt = async (observedAt: number, stamp = 'first') =>
    (await pick(files.map((file) => ({ ...file, observedAt, stamp })))).ready.map(({ uri }) =>
      uri.slice(root.length + 1),
    );

  expect(await readyAt(0)).toEqual([]);
  expect(await readyAt(1000, 'changed')).toEqual([]);
  expect(await readyAt(2000, 'changed')).toEqual(['whole.pdf']);
  expect(await readyAt(21_000, 'changed')).toEqual(['empty.pdf', 'half.pdf', 'whole.pdf']);
});
