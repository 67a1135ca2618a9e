import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { readSource } from '../../core/ingest/read.ts';
import { scanSources } from '../../core/ingest/scan.ts';
import { getCached, getJson, putJson } from '../../core/store/json.ts';
import { appendToLog, compactLog, followLog, readLog } from '../../core/store/log.ts';
import { connectStore, openStore } from '../../core/store/open.ts';
import { sdk, sharedClient } from '../../core/store/s3-client.ts';
import { deleteFolder } from '../../core/store/store.ts';
import { mapLimited } from '../../core/util/concurrency.ts';
import { scratchFolder } from '../support/cli.ts';
import { type S3Server, startS3Server } from '../support/s3-server.ts';

let s3: S3Server;
beforeAll(async () => {
  s3 = await startS3Server();
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
});
afterAll(() => s3.stop());

const bytes = (text: string) => Buffer.from(text);
const text = (data: Uint8Array | undefined) => data && Buffer.from(data).toString();
const onS3 = () => `s3://goldleaf/${randomUUID()}`;

describe.each([
  ['a folder', scratchFolder],
  ['S3', onS3],
])('a store in %s', (_name, newLocation) => {
  test('gives back what was put, and nothing for a missing key', async () => {
    const store = await connectStore(newLocation());
    for (const key of ['a/b', 'a/sp ace+%20?#&é語', 'empty']) {
      expect([await store.get(key), await store.has(key)]).toEqual([undefined, false]);
      await store.put(key, bytes('first'));
      await store.put(key, bytes(key === 'empty' ? '' : key));
      expect([text(await store.get(key)), await store.has(key)]).toEqual([key === 'empty' ? '' : key, true]);
    }
    await store.delete(['a/b', 'never/there']);
    expect(await store.list('a/')).toEqual([{ key: 'a/sp ace+%20?#&é語', size: 20 }]);
    expect(await store.list('', { shallow: true })).toEqual([{ key: 'empty', size: 0 }]);
  });

  test('takes a large file, and a key only once where that is asked', async () => {
    const store = await connectStore(newLocation());
    const [path, large] = [join(scratchFolder(), 'large'), Buffer.alloc(33 * 2 ** 20, 'abcdefg')];
    writeFileSync(path, large);
    await store.putFile('large', path);
    expect(large.equals((await store.get('large')) ?? bytes(''))).toBe(true);
    expect([await store.putIfAbsent('a', bytes('1')), await store.putIfAbsent('a', bytes('2'))]).toEqual([true, false]);
    expect(text(await store.get('a'))).toBe('1');
  });

  test('lists and deletes past a thousand keys, in order, and only the folder asked for', async () => {
    const store = await connectStore(newLocation());
    const keys = Array.from({ length: 1005 }, (_, i) => `many/${i % 3}/${i}`);
    await mapLimited([...keys, 'many-more/x'], 32, (key) => store.put(key, bytes('x')));
    expect((await store.list('many/')).map(({ key }) => key)).toEqual(keys.toSorted());
    await deleteFolder(store, 'many/');
    expect((await store.list('')).map(({ key }) => key)).toEqual(['many-more/x']);
  });

  test('never shows half of a write', async () => {
    const store = await connectStore(newLocation());
    const versions = ['a', 'b', 'c', 'd'].map((letter) => letter.repeat(300_000));
    await store.put('key', bytes(versions[0] ?? ''));
    const seen = await Promise.all(
      versions.flatMap((version) => [store.put('key', bytes(version)).then(() => store.get('key')), store.get('key')]),
    );
    expect(seen.every((data) => versions.includes(text(data) ?? ''))).toBe(true);
  });

  test('notices one changed bit', async () => {
    const store = await connectStore(newLocation());
    await putJson(store, 'x.json.gz', { total: 1250 });
    const stored = Buffer.from((await store.get('x.json.gz')) ?? []);
    stored[20] ^= 1;
    await store.put('x.json.gz', stored);
    expect(await getCached(store, 'x.json.gz', z.unknown())).toBeUndefined();
    await expect(getJson(store, 'x.json.gz', z.unknown())).rejects.toThrow(/"x.json.gz" in .* is damaged/);
  });

  test('loses no item of a log that is written, compacted and read all at once', async () => {
    const store = await connectStore(newLocation());
    const merge = (items: number[]) => [...new Set(items)].sort((a, b) => a - b);
    const log = { store, folder: 'log/', schema: z.number(), merge };
    const follow = followLog(log);
    const all = Array.from({ length: 60 }, (_, i) => i);
    await mapLimited(all, 4, async (i) => {
      await appendToLog(log, [i]);
      if (i % 5 === 0) await compactLog(log);
      if (i % 3 === 0) expect(await readLog(log)).toContain(i);
    });
    expect(merge(await follow())).toEqual(all);
    expect(await follow()).toEqual([]);
    await compactLog(log);
    expect(await readLog(log)).toEqual(all);
    expect((await store.list('log/')).length).toBeLessThan(20);
  });

  test('is made only when asked, keeps its id in a copy, and refuses a later format', async () => {
    const [location, elsewhere] = [newLocation(), newLocation()];
    expect(await (await openStore(location)).list('')).toEqual([]);
    const store = await openStore(location, { create: true });
    await (await connectStore(elsewhere)).put('format.json', (await store.get('format.json')) ?? bytes(''));
    expect((await openStore(elsewhere)).id).toBe(store.id);
    await store.put('format.json', bytes('{"version": 99, "id": "x"}'));
    await expect(openStore(location)).rejects.toThrow(/format 99.*upgrade Goldleaf/);
  });
});

test('a write that a folder refuses is an error that stops the run', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'bronze'), '');
  await expect((await connectStore(folder)).put('bronze/ab/c', bytes('x'))).rejects.toMatchObject({
    kind: 'settings',
    code: 'store_refused',
  });
});

test('a missing bucket and a wrong key stop the run, and a server that is away is waited for', async () => {
  const store = await connectStore(onS3());
  await expect((await connectStore('s3://no-such-bucket/x')).get('a')).rejects.toMatchObject({
    kind: 'settings',
    message: expect.stringContaining('create the bucket'),
  });
  s3.proxy.down = true;
  await expect(store.put('a', bytes('x'))).rejects.toMatchObject({ kind: 'outage', code: 'store_unavailable' });
  s3.proxy.down = false;

  // Another spelling of the address gets a client of its own, which reads the keys again.
  vi.stubEnv('AWS_ENDPOINT_URL_S3', `${s3.env.AWS_ENDPOINT_URL}/`).stubEnv('AWS_SECRET_ACCESS_KEY', 'wrong');
  onTestFinished(() => {
    for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
  });
  await expect((await connectStore(onS3())).put('a', bytes('x'))).rejects.toMatchObject({ code: 'store_refused' });
});

test('an S3 prefix is scanned as a folder, without the store inside it', async () => {
  const root = onS3();
  const bucket = await connectStore(root);
  for (const key of ['in/a+b ?.PDF', 'in/._a.pdf', 'in/notes.txt', 'in/store/x.pdf', 'inbox/other.pdf', 'bare']) {
    await bucket.put(key, bytes(key));
  }
  const { files } = await scanSources([`${root}/in`, `${root}/bare`], [`${root}/in/store`]);
  expect(files.map(({ uri }) => uri)).toEqual([`${root}/bare`, `${root}/in/a+b ?.PDF`, `${root}/in/notes.txt`]);
  const read = await readSource(files[1], 1000);
  expect([text(read.bytes), read.stamp]).toEqual(['in/a+b ?.PDF', files[1].stamp]);
});

test('on a versioned bucket, what was deleted or replaced can be erased for good', async () => {
  const [client, Bucket] = [sharedClient(), 'versioned'];
  await client.send(new sdk.CreateBucketCommand({ Bucket }));
  await client.send(new sdk.PutBucketVersioningCommand({ Bucket, VersioningConfiguration: { Status: 'Enabled' } }));
  const store = await connectStore(`s3://${Bucket}/store`);
  for (const key of ['deleted', 'replaced', 'replaced', 'other', 'other']) await store.put(key, bytes(key));
  await store.delete(['deleted']);
  await store.deleteOldVersions(/^(deleted|replaced)$/);
  const { Versions = [], DeleteMarkers = [] } = await client.send(new sdk.ListObjectVersionsCommand({ Bucket }));
  expect([...Versions, ...DeleteMarkers].map(({ Key }) => Key)).toEqual([
    'store/other',
    'store/other',
    'store/replaced',
  ]);
});
