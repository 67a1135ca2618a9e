import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesSince, cursorOf } from '../../core/catalog/changes.ts';
import { compactCatalog, purgeCatalog } from '../../core/catalog/compact.ts';
import { correctionsLog } from '../../core/catalog/corrections.ts';
import { type Entry, revised, rowId } from '../../core/catalog/entry.ts';
import { addTombstones } from '../../core/catalog/forget.ts';
import { openCatalog } from '../../core/catalog/reader.ts';
import { addEntries, appendItems } from '../../core/catalog/segments.ts';
import { folderStore } from '../../core/store/folder.ts';
import { keys } from '../../core/store/keys.ts';
import { appendToLog } from '../../core/store/log.ts';
import { scratchFolder } from '../support/cli.ts';

const entry = (uri: string, sha256: string, observedAt = 1, more: Partial<Entry> = {}): Entry => ({
  source: { uri, size: 1, stamp: sha256, observedAt },
  pipeline: 'hash',
  plannedAt: observedAt,
  recordedAt: Date.now(),
  workflow: { id: 'w', runId: randomUUID() },
  sha256,
  ...more,
});

async function all<T>(items: AsyncIterable<T>) {
  const found: T[] = [];
  for await (const item of items) found.push(item);
  return found;
}

/** Rows of 20 kB, so that a few hundred fill many blocks. */
const bulky = (count: number) =>
  Array.from({ length: count }, (_, i) =>
    entry(`/in/${String(i).padStart(4, '0')}`, `c${i}`, 1, { recordedAt: 1, pipeline: 'x'.repeat(20_000) }),
  );

test('whatever the order of writes and compactions, each path has its latest version, in order of path', async () => {
  const write = fc.tuple(fc.constantFrom('/a', '/a b', '/b', '/é', '/z'), fc.boolean());
  await fc.assert(
    fc.asyncProperty(fc.array(write, { maxLength: 25 }), async (writes) => {
      const store = folderStore(scratchFolder());
      const latest = new Map<string, number>();
      for (const [i, [uri, compact]] of writes.entries()) {
        const observedAt = 1 + ((i * 7) % 26);
        latest.set(uri, Math.max(observedAt, latest.get(uri) ?? 0));
        await appendItems(store, 'p', [entry(uri, `v${observedAt}`, observedAt)]);
        if (compact) await compactCatalog(store, 'p');
      }
      const rows = await all((await openCatalog(store, 'p')).rows());
      expect(rows.map(({ entry }) => [entry.source.uri, entry.source.observedAt])).toEqual(
        [...latest].sort(([a], [b]) => (a < b ? -1 : 1)),
      );
    }),
    { numRuns: 12 },
  );
});

test('one row is found by reading a few objects, and a scan goes on through a compaction', async () => {
  const store = folderStore(scratchFolder());
  await appendItems(store, 'p', bulky(300));
  await purgeCatalog(store, 'p');
  expect((await store.list(keys.catalogBlocks('p'))).length).toBeGreaterThan(10);

  const read: string[] = [];
  const get = (key: string) => store.get(key).finally(() => read.push(key));
  expect((await (await openCatalog({ ...store, get }, 'p')).row('/in/0123'))?.entry.sha256).toBe('c123');
  expect(read).toHaveLength(3);

  const seen: string[] = [];
  for await (const row of (await openCatalog(store, 'p')).rows()) {
    if (seen.push(row.entry.source.uri) === 5) await purgeCatalog(store, 'p');
  }
  expect(seen).toEqual(bulky(300).map(({ source }) => source.uri));
});

test('equal files name each other, until one of them changes or goes missing', async () => {
  const store = folderStore(scratchFolder());
  const copies = async () => (await all((await openCatalog(store, 'p')).rows())).map(({ entry }) => entry.sameAs);
  await addEntries(store, 'p', [entry('/a', 'x'), entry('/b', 'x'), entry('/c', 'y')]);
  await purgeCatalog(store, 'p');
  expect(await copies()).toEqual(['/b', '/a', undefined]);
  const changed = entry('/b', 'y', 2, { replaces: 'x' });
  await addEntries(store, 'p', [changed]);
  expect(await copies()).toEqual([undefined, '/c', '/b']);
  await addEntries(store, 'p', [revised(changed, { source: { ...changed.source, missing: true } })]);
  expect(await copies()).toEqual([undefined, undefined, undefined]);
});

test('the changes since a cursor are the rows added, corrected and removed, late writes too, and each only once', async () => {
  const store = folderStore(scratchFolder());
  const [kept, corrected, forgotten, pruned] = ['/a', '/b', '/c', '/d'].map((uri) => entry(uri, uri));
  await addEntries(store, 'p', [kept, corrected, forgotten, pruned]);
  const cursor = await cursorOf(await openCatalog(store, 'p'));

  const late = entry('/e', 'e', 1, { recordedAt: Date.now() - 30_000 });
  await addEntries(store, 'p', [late, revised(pruned, { kind: 'removed' })]);
  await addTombstones(store, 'p', ['/c']);
  const correction = { kind: 'type', id: '1', at: Date.now(), sha256: '/b', type: 't', replaced: null } as const;
  await appendToLog(correctionsLog(store, 'p'), [correction]);
  await purgeCatalog(store, 'p');

  const catalog = await openCatalog(store, 'p');
  const changes = await all(changesSince(catalog, cursor));
  expect(changes.map(({ id, row }) => [id, row?.entry.source.uri])).toEqual([
    [rowId(pruned), undefined],
    [rowId(late), '/e'],
    [rowId(forgotten), undefined],
    [rowId(corrected), '/b'],
  ]);
  expect(await all(changesSince(catalog, await cursorOf(catalog)))).toEqual([]);
  await expect(all(changesSince(catalog, 'nonsense'))).rejects.toThrow('not one that Goldleaf gave');
});
