import { expect, test } from 'vitest';
import { z } from 'zod';
import { openAiEmbedder } from '../../core/embeddings/openai-embedder.ts';
import { admissionTime, admit, type Budget, noTraffic, release } from '../../core/llm/admission.ts';
import { strictObject } from '../../core/llm/chat.ts';
import { localGates } from '../../core/llm/local-gates.ts';
import { openAiChat } from '../../core/llm/openai-chat.ts';
import { withRetries } from '../../core/llm/retry.ts';
import type { ModelSettings } from '../../core/llm/settings.ts';
import { type ModelReply, type ModelRequest, startModelServer } from '../support/model-server.ts';

const QUESTION = {
  messages: [{ role: 'user' as const, content: 'Say nothing at all. '.repeat(20) }],
  schema: strictObject({}),
  check: z.object({}),
  maxOutputTokens: 10,
};
const slowly = (reply: ModelReply) => new Promise<ModelReply>((resolve) => setTimeout(resolve, 15, reply));

async function setUp(
  script: (request: ModelRequest) => ModelReply | Promise<ModelReply>,
  settings: ModelSettings = {},
  budget?: Budget,
) {
  const server = await startModelServer(script);
  const options = { name: 'm', endpoint: server.endpoint, settings, gate: localGates(budget)('m', settings) };
  const askMany = (length: number) =>
    Promise.allSettled(Array.from({ length }, () => withRetries(() => openAiChat(options).ask(QUESTION))));
  return { server, askMany, embedder: openAiEmbedder(options) };
}

test('with a third of the replies 429, 500 or dropped, all is answered within the set concurrency', async () => {
  const trouble: ModelReply[] = [
    { status: 429, headers: { 'retry-after-ms': '5' } },
    { status: 500, headers: { 'retry-after-ms': '5' } },
    'drop',
  ];
  const { server, askMany } = await setUp(
    ({ number }) => slowly(number % 3 === 2 ? trouble[((number - 2) / 3) % 3] : { json: {} }),
    { concurrency: 3 },
  );
  expect((await askMany(20)).filter(({ status }) => status === 'fulfilled')).toHaveLength(20);
  expect(server.load.peak).toBeLessThanOrEqual(3);
});

test('no minute holds more requests or tokens than are set, and the rate is nearly reached', () => {
  const limits = { concurrency: 4, requestsPerMinute: 30, tokensPerMinute: 20_000 };
  const traffic = noTraffic();
  const sent: { at: number; tokens: number }[] = [];
  for (let i = 0, at = 0; i < 400; i += 1) {
    const tokens = i < 200 ? 100 : 500 + (i % 5) * 700;
    at = Math.max(at, admissionTime(traffic, limits, tokens + 50));
    admit(traffic, limits, { id: `${i}`, at, tokens: tokens + 50 });
    release(traffic, `${i}`, { at, tokens });
    sent.push({ at, tokens });
  }
  const minutes = sent.map((first) => sent.filter(({ at }) => at >= first.at && at <= first.at + 60_000));
  const mostTokens = Math.max(...minutes.map((minute) => minute.reduce((sum, { tokens }) => sum + tokens, 0)));
  expect(Math.max(...minutes.map(({ length }) => length))).toBe(29);
  expect(mostTokens).toBeLessThanOrEqual(20_000);
  expect(mostTokens).toBeGreaterThan(18_000);
});

test('a 429 holds everyone back, halves the concurrency, and backs off when it names no time', () => {
  const limits = { concurrency: 8 };
  const traffic = noTraffic();
  for (const id of 'abcd') admit(traffic, limits, { id, at: 0, tokens: 1 });
  release(traffic, 'a', { at: 0, tokens: 0, pauseMs: 7000 });
  expect(admissionTime(traffic, limits, 1)).toBe(Infinity);
  for (const id of 'bc') release(traffic, id, { at: 1, tokens: 0, pauseMs: 0 });
  expect(admissionTime(traffic, limits, 1)).toBe(7000);
  release(traffic, 'd', { at: 8000, tokens: 0, pauseMs: 0 });
  expect(admissionTime(traffic, limits, 1)).toBe(9000);
});

test.each<[Budget, number | undefined]>([
  [{ maxTokens: 1500 }, undefined],
  [{ maxCost: 0.003 }, undefined],
  [{ maxTokens: 1500 }, 600],
])(
  'the budget %j is mostly used and never passed (the server counting %s tokens a prompt)',
  async (budget, promptTokens) => {
    const { server, askMany } = await setUp(
      () => slowly({ json: {}, promptTokens }),
      { input_price: 2, output_price: 2 },
      budget,
    );
    expect((await askMany(30)).at(-1)).toMatchObject({ reason: { kind: 'settings', code: 'budget_spent' } });
    const spent = server.usage.inputTokens + server.usage.outputTokens;
    expect(spent).toBeLessThanOrEqual(1500);
    expect(spent).toBeGreaterThan(1100);
  },
);

test('a cost limit on a model without prices is refused', () => {
  expect(() => localGates({ maxCost: 1 })('m', {})).toThrow('input_price');
});

test("embeddings are asked for as floats, within OpenAI's limits and a smaller server's, and have length 1", async () => {
  const { server, embedder } = await setUp(({ body }) =>
    body.input.length > 1100
      ? { status: 413 }
      : { vectors: body.input.map((text: string) => (text === 'last' ? [0, 2] : [3, 4])) },
  );
  const vectors = await embedder.embed(['', '7 '.repeat(20_000), ...new Array(2100).fill('text'), 'last']);
  expect(vectors).toHaveLength(2103);
  expect([vectors[0], vectors[2102]]).toEqual([Float32Array.of(0.6, 0.8), Float32Array.of(0, 1)]);
  const [{ body }] = server.requests;
  expect(body.encoding_format).toBe('float');
  expect(body.input).toHaveLength(2048);
  expect(body.input[0]).not.toBe('');
  expect(body.input[1].length).toBeLessThanOrEqual(8192);
});

test('zero vectors are an error, not a result', async () => {
  const { embedder } = await setUp(() => ({ vectors: [[0, 0]] }));
  await expect(embedder.embed(['text'])).rejects.toMatchObject({ code: 'embeddings_invalid' });
});
