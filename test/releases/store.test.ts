import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listDeployments } from '../../core/pipeline/deployment.ts';
import { connectStore } from '../../core/store/open.ts';
import { jsonLines, project } from '../support/project.ts';
import { RELEASES, readStore } from './reading.ts';

test.each(readdirSync(RELEASES))('the store of release %s opens whole, and can be worked on', async (release) => {
  const folder = project();
  const { path, json, write, read, records } = folder;
  cpSync(join(RELEASES, release, 'store'), path('.goldleaf'), { recursive: true });
  // A later release may add keys, but takes none away.
  expect(await readStore(folder)).toMatchObject(
    JSON.parse(readFileSync(join(RELEASES, release, 'contents.json'), 'utf8')),
  );

  // Without the outputs, whose server is gone.
  const [{ pipeline }] = await listDeployments(await connectStore(path('.goldleaf')));
  write('goldleaf.json', JSON.stringify({ ...pipeline, outputs: undefined }));
  const before = records('read').map(({ path, page_range }) => [path, page_range]);
  await json(['reprocess', '--engine', 'local', '--verify'], 1);
  expect(records().map(({ path, page_range }) => [path, page_range])).toEqual(before);
  expect(records().filter(({ path }) => !path.includes('!/'))).toMatchObject([
    { path: 's3://goldleaf/inbox/broken.pdf', error: { code: 'file_unsupported' } },
    { path: 's3://goldleaf/inbox/changed.pdf', status: 'ok', fields: { rent: { source: 'local' } } },
    { path: 's3://goldleaf/inbox/loan.pdf', type: 'loan' },
    { path: 'upload://uploaded.pdf', fields: { rent: { source: 'review', value: '$750/month' } } },
  ]);

  write('new.csv', 'text\nThe invoice is wrong\nThe parcel is late\n');
  await json(['classify', 'new.csv', '--input-col', 'text', '--classifier', 'topics', '--out', 'new.jsonl']);
  expect(jsonLines(read('new.jsonl')).map(({ label }) => label)).toEqual(['billing', 'delivery']);
});
