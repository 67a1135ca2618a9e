import { afterAll, beforeAll, expect, test } from 'vitest';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { agreement, type Served, served } from './served.ts';

let server: Served;
beforeAll(async () => {
  server = await served();
});
afterAll(() => server.stop());

async function changesAfter(start: string) {
  const found = new Map();
  for (let cursor = start; ; ) {
    const page = await server.get(`changes?limit=2&cursor=${cursor}`);
    expect(page.changes.length).toBeLessThanOrEqual(2);
    for (const { id, record } of page.changes) found.set(id, record);
    cursor = page.cursor;
    if (!page.more) return { found, cursor };
  }
}

test('a cursor gives every document, and then what was added, corrected, rejected or forgotten', async () => {
  const lease = (rent: number) =>
    makePdf([{ title: 'LEASE' }, `Landlord lets the premises to Tenant. The rent is $${rent} per month.`]);
  await Promise.all([500, 600, 700].map(async (rent) => server.upload(`${rent}.pdf`, await lease(rent))));
  const { documents } = await server.get('documents');
  const all = await changesAfter('');
  expect([...all.found.values()]).toEqual(documents);
  expect((await changesAfter(all.cursor)).found.size).toBe(0);

  const [corrected, rejected, forgotten] = (await server.get('documents?type=lease')).documents;
  await server.change(corrected.id, { action: 'correct', field: 'rent', value: '$1' });
  await server.change(rejected.id, { action: 'reject' });
  const added = (await server.upload('added.pdf', await agreement(16))).id;
  const erased = await server.call(`documents/${forgotten.id}`, { method: 'DELETE' });
  expect(erased.body).toEqual({ forgotten: [forgotten.path], shared: 0 });
  expect(server.read('gold/gold_lease.csv').trim().split('\n').slice(1)).toEqual([expect.stringContaining('$1')]);
  expect(server.read('gold/documents.jsonl')).not.toContain(forgotten.path);

  const { found } = await changesAfter(all.cursor);
  expect(found.size).toBe(4);
  expect(Object.fromEntries(found)).toMatchObject({
    [corrected.id]: { fields: { rent: { value: '$1' } } },
    [rejected.id]: { rejected: true },
    [forgotten.id]: null,
    [added]: { status: 'ok' },
  });
  expect((await server.call('changes?cursor=guess')).status).toBe(400);
});
