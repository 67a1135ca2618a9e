import { expect, onTestFinished, test, vi } from 'vitest';
import { classify, extract, GoldleafError, parse } from '../../index.ts';
import { answering, byParity, numbered, TAXONOMY, textsIn } from '../rows/model.ts';
import { scratchFolder } from '../support/cli.ts';
import { startModelServer } from '../support/model-server.ts';
import { dealPdf } from '../support/project.ts';

async function useModel(script: Parameters<typeof startModelServer>[0]) {
  const server = await startModelServer(script);
  for (const [name, value] of Object.entries(server.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return server;
}

const labelsOf = async (...call: Parameters<typeof classify>) => (await classify(...call)).map(({ label }) => label);

test('classify answers in order, with null for an empty text', async () => {
  const labels = { X1: 'Fruit and vegetables', X2: 'Cars, vans and lorries' };
  expect(await labelsOf(['A ripe mango', null, ' ', 'A used pickup truck'], { labels })).toEqual([
    'X1',
    null,
    null,
    'X2',
  ]);
});

test("a text's answer does not depend on its neighbours", async () => {
  const [alone] = await classify(['We fix broken bikes'], { labels: TAXONOMY });
  const among = await classify([...numbered(30), 'We fix broken bikes'], { labels: TAXONOMY });
  expect(alone.label).toBe('Repairing bicycles');
  expect(among.at(-1)).toEqual(alone);
});

test('multilabel finds each subject of a text', async () => {
  const texts = ['I was charged twice, and my parcel never arrived.', 'I forgot my password'];
  const [two, one] = await labelsOf(texts, { labels: ['billing', 'delivery', 'login'], multilabel: true });
  expect([...(two ?? [])].sort()).toEqual(['billing', 'delivery']);
  expect(one).toEqual(['login']);
});

test('the cascade asks the model only where the local engine is unsure', async () => {
  const server = await useModel(answering(() => 'login'));
  const options = { labels: ['billing', 'delivery', 'login'], engine: 'cascade', model: 'm' } as const;
  expect(await labelsOf(['My parcel has not been delivered', 'Zq'], options)).toEqual(['delivery', 'login']);
  expect(textsIn(server.requests)).toEqual(['Zq']);
});

test('a label that the model invents is asked for again, and then is an error', async () => {
  await useModel(answering(({ text }) => (text === 'Note 1' ? 'prime' : 'even')));
  expect(await classify(numbered(2), { labels: ['even', 'odd'], model: 'm' })).toMatchObject([
    { label: 'even', error: null },
    { label: null, error: expect.any(String) },
  ]);
});

test('maxTokens stops a call before it is passed', async () => {
  const server = await useModel(byParity);
  const call = classify(numbered(400), { labels: ['even', 'odd'], model: 'm', maxTokens: 2000 });
  await expect(call).rejects.toMatchObject({ code: 'budget_spent' });
  expect(server.usage.inputTokens + server.usage.outputTokens).toBeLessThanOrEqual(2000);
});

test("an endpoint's embeddings decide the label, and the labels are embedded once", async () => {
  const server = await useModel(({ body }) => ({
    vectors: body.input.map((text: string) => [Number(/north|aaa/.test(text)), Number(/south|bbb/.test(text)), 0.01]),
  }));
  const options = { labels: ['north', 'south'], embeddingModel: 'openai:e', store: scratchFolder() };
  expect(await labelsOf(['bbb', 'aaa'], options)).toEqual(['south', 'north']);
  expect(await labelsOf(['aaa'], options)).toEqual(['north']);
  expect(server.requests.filter(({ body }) => body.input.includes('north'))).toHaveLength(1);
});

test('extract gives the same cited value from bytes and from a parse', async () => {
  const bytes = await dealPdf(5);
  const parsed = await parse(bytes);
  expect(parsed.elements[0]).toEqual({ type: 'title', text: 'SERVICES AGREEMENT', page: 1, box: expect.any(Array) });
  const options = { fields: { effective_date: { type: 'date' } } } as const;
  const { fields } = await extract(parsed, options);
  expect(fields.effective_date).toMatchObject({ value: '2024-03-05', source: 'local', citations: [{ page: 1 }] });
  expect((await extract(bytes, options)).fields).toEqual(fields);
});

test('extract asks a model when one is named', async () => {
  await useModel(() => ({ json: { buyer: { quote: 'Osprey Yard LLC', value: 'Osprey Yard LLC' } } }));
  const { fields } = await extract(await dealPdf(5), { fields: { buyer: { type: 'party' } }, model: 'm' });
  expect(fields.buyer).toMatchObject({ value: 'Osprey Yard LLC', source: 'llm' });
  expect(fields.buyer.citations[0].page).toBe(1);
});

test.each<[() => Promise<unknown>, RegExp]>([
  [() => classify('text' as never, { labels: ['a', 'b'] }), /texts: .*array/],
  [() => classify(['text'], { lables: ['a', 'b'] } as never), /lables/],
  [() => classify(['text'], { labels: ['a', 'b'], engine: 'llm' }), /needs a model/],
  [() => extract('a.pdf', { fields: {} }), /give options.fields/],
  [() => parse('missing.pdf'), /"missing.pdf": it does not exist/],
  [async () => parse(Buffer.alloc(100, 1)), /the given bytes/],
])('wrong use throws an error that names the cause (%#)', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(GoldleafError);
  expect(error.message).toMatch(message);
});
