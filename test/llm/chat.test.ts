import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { labelOrNull, strictObject } from '../../core/llm/chat.ts';
import { endpointFromEnv } from '../../core/llm/endpoint.ts';
import { allGates, usageMeter } from '../../core/llm/gate.ts';
import { localGates } from '../../core/llm/local-gates.ts';
import { probabilityAt, tokensToProbabilities } from '../../core/llm/logprobs.ts';
import { openAiChat } from '../../core/llm/openai-chat.ts';
import { withStoredReplies } from '../../core/llm/stored-replies.ts';
import { folderStore } from '../../core/store/folder.ts';
import { scratchFolder } from '../support/cli.ts';
import { type ModelReply, type ModelRequest, startModelServer, TEST_KEY } from '../support/model-server.ts';

const GOOD = { json: { colour: 'red' } };
const question = (content = 'What colour is a ripe tomato?') => ({
  messages: [
    { role: 'system' as const, content: 'Name the colour.' },
    { role: 'user' as const, content },
  ],
  schema: strictObject({ colour: labelOrNull(['red', 'green']) }),
  check: z.object({ colour: z.enum(['red', 'green']).nullable() }),
  maxOutputTokens: 40,
});

async function modelThat(script: (request: ModelRequest) => ModelReply, settings = {}) {
  const server = await startModelServer(script);
  const meter = usageMeter();
  const options = {
    name: 'm',
    endpoint: server.endpoint,
    settings,
    gate: allGates(meter, localGates()('m', settings)),
  };
  return { server, meter, options, model: openAiChat(options) };
}
const inOrder =
  (...replies: ModelReply[]) =>
  ({ number }: ModelRequest) =>
    replies[Math.min(number, replies.length - 1)];
const rejects = (message: string) => ({ status: 400, error: { message } });

test('a question goes out with a strict schema, and its answer comes back with its probabilities', async () => {
  const { model, server, meter } = await modelThat(() => ({ ...GOOD, probability: 0.8 }));
  const answer = await model.ask(question());
  expect(answer.value).toEqual({ colour: 'red' });
  expect(probabilityAt(answer, 'colour')).toBe(0.8);
  expect(server.requests[0].body.response_format.json_schema).toMatchObject({
    strict: true,
    schema: { properties: { colour: { anyOf: [{ type: 'string', enum: ['red', 'green'] }, { type: 'null' }] } } },
  });
  expect(server.requests[0].headers.authorization).toBe(`Bearer ${TEST_KEY}`);
  expect(meter.usage()).toEqual(server.usage);
});

test('each value of a nested reply gets the probability of its own tokens', () => {
  const parts = ['{"a":[{"b":', '"x,}"', '},', '7', '],"c":', 'null', '}'];
  const probabilities = [1, 0.5, 1, 0.25, 1, 0.75, 1];
  const tokens = parts.map((token, i) => ({ token, logprob: Math.log(probabilities[i]) }));
  expect(tokensToProbabilities(tokens, parts.join(''))).toEqual({ '["a",0,"b"]': 0.5, '["a",1]': 0.25, '["c"]': 0.75 });
});

describe('a server that rejects part of a request', () => {
  test('a reasoning model: each parameter is rejected once, however many ask at a time', async () => {
    const { model, server } = await modelThat(({ body }) => {
      if ('max_tokens' in body) return rejects("'max_tokens' is not supported. Use 'max_completion_tokens' instead.");
      if ('temperature' in body) return rejects("Unsupported value: 'temperature' does not support 0 with this model.");
      if ('logprobs' in body) return { status: 403, error: { message: 'You are not allowed to request logprobs' } };
      return body.max_completion_tokens < 1000 ? { content: '', finish: 'length' } : GOOD;
    });
    await Promise.all([1, 2, 3].map(() => model.ask(question())));
    expect(server.requests.filter(({ body }) => body.logprobs)).toHaveLength(3);
    const before = server.requests.length;
    await model.ask(question());
    expect(server.requests).toHaveLength(before + 1);
  });

  test('old Azure: the key and version go where it wants them, and the schema moves into the prompt', async () => {
    const { options, server } = await modelThat(({ body }) =>
      body.response_format.type === 'json_schema'
        ? rejects('response_format json_schema needs a later api version')
        : GOOD,
    );
    const endpoint = endpointFromEnv({ ...server.env, OPENAI_BASE_URL: `${server.url}/?api-version=2024-02-01` });
    await openAiChat({ ...options, endpoint }).ask(question());
    await openAiChat({ ...options, endpoint }).ask(question());
    expect(server.requests.map(({ body }) => body.response_format.type).join()).toBe(
      'json_schema,json_object,json_object',
    );
    expect(server.requests[1].prompt).toContain('"enum":["red","green"]');
    expect(server.requests[1].url).toMatch(/\/v1\/chat\/completions\?api-version=2024-02-01$/);
    expect(server.requests[1].headers['api-key']).toBe(TEST_KEY);
  });

  test('no JSON mode and no system role, with reasons outside the usual key', async () => {
    const { model, server } = await modelThat(({ body }) => {
      if (body.response_format) return { status: 400, body: '{"object":"error","message":"no response_format here"}' };
      return body.messages[0].role === 'system' ? rejects('System role not supported') : GOOD;
    });
    expect((await model.ask(question())).value.colour).toBe('red');
    expect(server.requests.at(-1)?.prompt).toMatch(/Name the colour.*ripe tomato/s);
  });

  test('a server that rejects everything is not asked for ever', async () => {
    const { model, server } = await modelThat(() => rejects('logprobs temperature max_tokens response_format'));
    await expect(model.ask(question())).rejects.toMatchObject({ code: 'request_rejected' });
    expect(server.requests).toHaveLength(7);
  });
});

describe('a bad reply', () => {
  test.each([
    ['prose and fences', { content: 'Sure {ok}! Here:\n```json\n{"colour": "red",}\n```\nAnything else?' }],
    ['thoughts', { content: '<think>maybe {"colour":"green"}</think>{"colour":"red"}' }],
    ['white space up to the cap', { content: `{"colour":"red"}${' \n'.repeat(60)}`, finish: 'length' }],
  ])('with %s is repaired at no cost', async (_name, reply) => {
    const { model, server } = await modelThat(() => reply);
    expect((await model.ask(question())).value.colour).toBe('red');
    expect(server.requests).toHaveLength(1);
  });

  test.each([
    ['outside the schema', { json: { colour: 'blue' } }, 'reply_invalid', 3],
    ['endless white space', { content: `{"colour":${' '.repeat(150)}`, finish: 'length' }, 'reply_truncated', 3],
    ['cut short', { content: `{"colour":"${'red '.repeat(50)}`, finish: 'length' }, 'reply_truncated', 3],
    ['a refusal', { refusal: 'I cannot help with that.' }, 'model_refused', 2],
    ['filtered', { ...GOOD, finish: 'content_filter' }, 'model_refused', 2],
  ])('that is %s is asked for again a few times, counted, and never stored', async (_name, bad, code, calls) => {
    const once = await modelThat(inOrder(bad, GOOD));
    expect((await once.model.ask(question())).value.colour).toBe('red');

    const always = await modelThat(() => bad);
    const store = folderStore(scratchFolder());
    const asking = withStoredReplies(always.model, { store, folder: 'replies/' }).ask(question());
    await expect(asking).rejects.toMatchObject({ kind: 'input', code });
    expect(always.meter.usage()).toEqual({ ...always.server.usage, calls });
    expect(await store.list('replies/')).toEqual([]);
  });

  test('to a prompt that the server cut in silence is not used, nor paid for twice', async () => {
    const { model, server } = await modelThat(({ prompt }) => ({
      ...GOOD,
      promptTokens: Math.min(prompt.length, 2048),
    }));
    const long = question('A tomato. '.repeat(2000));
    await expect(model.ask(long)).rejects.toMatchObject({ code: 'prompt_too_long' });
    await expect(model.ask(long)).rejects.toThrow('OLLAMA_CONTEXT_LENGTH');
    await model.ask(question());
    // One more request confirmed the cut.
    expect(server.requests).toHaveLength(3);
  });
});

describe('providers', () => {
  const wide = (strings: number, numbers: number) => ({
    ...question(),
    schema: strictObject({
      ...Object.fromEntries(Array.from({ length: strings }, (_, i) => [`s${i}`, labelOrNull(['red', 'green'])])),
      ...Object.fromEntries(Array.from({ length: numbers }, (_, i) => [`n${i}`, { type: ['number', 'null'] }])),
    }),
    check: z.looseObject({}),
  });

  test.each([
    [16, 0, { s0: null, s1: 'red' }, { s0: null, s1: 'red' }],
    [20, 3, { s0: 'null', n0: 1.5 }, { s0: null, n0: 1.5 }],
    [2, 20, { s0: 'red', n0: '-1.5', n1: 'null' }, { s0: 'red', n0: -1.5, n1: null }],
  ])('%i labels and %i numbers fit the limits of Anthropic', async (strings, numbers, json, value) => {
    const { model, server } = await modelThat(() => ({ json }));
    expect((await model.ask(wide(strings, numbers))).value).toEqual(value);
    const sent = JSON.stringify(server.requests[0].body.response_format);
    expect((sent.match(/"anyOf"|"type":\[/g) ?? []).length).toBeLessThanOrEqual(16);
    expect(sent).not.toMatch(/\],"enum"/);
  });

  test.each(['Request contains an invalid argument.', 'The response_format schema has too many states for serving'])(
    'after "%s", large schemas go in the prompt and small ones stay strict',
    async (reason) => {
      const { model, server } = await modelThat(({ body }) =>
        JSON.stringify(body.response_format).length > 600 ? rejects(reason) : GOOD,
      );
      for (const each of [wide(10, 0), wide(12, 0), question()]) await model.ask(each);
      expect(server.requests.map(({ body }) => body.response_format.type).join()).toBe(
        'json_schema,json_object,json_object,json_schema',
      );
    },
  );

  test('an unexplained 400 fails one document if others pass, and stops the run if nothing does', async () => {
    const picky = await modelThat(({ prompt }) => (prompt.includes('odd') ? rejects('No.') : GOOD));
    await expect(picky.model.ask(question('odd'))).rejects.toMatchObject({ kind: 'input', code: 'request_rejected' });
    await picky.model.ask(question());
    expect(picky.server.requests.at(-1)?.body.response_format.type).toBe('json_schema');

    const closed = await modelThat(() => rejects(`Your region is not served, ${TEST_KEY}`));
    await expect(closed.model.ask(question())).rejects.toMatchObject({
      kind: 'settings',
      message: expect.stringContaining('Your region is not served, [key]'),
    });
    expect(closed.server.requests).toHaveLength(3);
  });

  test('a round token count from a server that cuts nothing is checked once, and fails nothing', async () => {
    const text = 'Договор аренды. '.repeat(300);
    const { model, server } = await modelThat(({ prompt }) => ({
      ...GOOD,
      promptTokens: 2048 + Math.floor((prompt.length - text.length - 17) / 3),
    }));
    for (const content of [text, `${text}.`, text + text]) await model.ask(question(content));
    expect(server.requests).toHaveLength(4);
  });

  test('a 400 for a small output cap is a truncated reply, and the cap stays in later requests', async () => {
    const { model, server } = await modelThat(({ body }) =>
      body.max_tokens < 1000 ? rejects('Could not finish: max_tokens or model output limit was reached.') : GOOD,
    );
    await model.ask(question());
    expect(server.requests.map(({ body }) => body.max_tokens)).toEqual([40, 4136]);
  });

  test('thoughts that show only in total_tokens are counted, and use up a budget', async () => {
    const { options, server, meter } = await modelThat(() => ({ ...GOOD, thinkingTokens: 900 }));
    const model = openAiChat({ ...options, gate: allGates(meter, localGates({ maxTokens: 2000 })('m', {})) });
    for (const _ of [1, 2]) await model.ask(question());
    await expect(model.ask(question())).rejects.toMatchObject({ code: 'budget_spent' });
    expect(meter.usage()).toEqual(server.usage);
  });

  test('a model that takes no images stops the run, with the remedy', async () => {
    const { model } = await modelThat(() => ({ status: 500, error: { message: 'image input is not supported' } }));
    const images = [{ id: 'a', caption: 'Page 1', tokens: 9, jpeg: async () => new Uint8Array(3) }];
    await expect(model.ask({ ...question(), images })).rejects.toMatchObject({
      kind: 'settings',
      message: expect.stringContaining('extract.images'),
    });
  });
});

const echo = { message: `You sent ${TEST_KEY}` };
test.each<[ModelReply, object]>([
  [
    { status: 401, error: echo },
    { kind: 'settings', code: 'model_key_rejected' },
  ],
  [
    { status: 403, error: echo },
    { kind: 'settings', code: 'model_forbidden' },
  ],
  [
    { status: 404, error: echo },
    { kind: 'settings', code: 'model_unknown' },
  ],
  [
    { status: 429, error: { type: 'insufficient_quota', code: 'other' } },
    { kind: 'settings', code: 'model_quota_spent' },
  ],
  [
    { status: 429, headers: { 'retry-after-ms': '20', 'retry-after': '9' } },
    { code: 'rate_limited', retryAfterMs: 20 },
  ],
  [
    { status: 429, headers: { 'retry-after': '9' } },
    { kind: 'outage', retryAfterMs: 9000 },
  ],
  [
    { status: 400, error: { type: 'exceed_context_size_error' } },
    { kind: 'input', code: 'prompt_too_long' },
  ],
  [
    { status: 429, body: '[{"error":{"message":"Quota exceeded for metric: requests, limit: 0, model: m"}}]' },
    { kind: 'settings', code: 'model_quota_spent', message: expect.stringContaining('requests, limit: 0') },
  ],
  [{ status: 429, error: { message: 'Quota exceeded for metric: requests, limit: 10' } }, { code: 'rate_limited' }],
  [
    rejects('Invocation of model ID m with on-demand throughput isn’t supported.'),
    { kind: 'settings', code: 'model_unknown', message: expect.stringContaining('on-demand throughput') },
  ],
  [{ status: 502, body: `<html>Bad gateway for ${TEST_KEY}</html>` }, { kind: 'outage' }],
  [{ status: 200, body: `{"choices": [${TEST_KEY}` }, { kind: 'outage' }],
  [{ status: 200, body: '{"choices": []}' }, { kind: 'outage' }],
  ['drop', { kind: 'outage' }],
])('%j is sent once and becomes %j, without the key', async (reply, expected) => {
  const { model, server } = await modelThat(() => reply);
  const error = await model.ask(question()).catch((thrown) => thrown);
  expect(error).toMatchObject(expected);
  expect(inspect(error, { depth: 9 })).not.toContain(TEST_KEY);
  expect(server.requests).toHaveLength(1);
});

test('a server that never answers is given up after timeout_seconds', async () => {
  const { model } = await modelThat(() => 'hang', { timeout_seconds: 0.1 });
  await expect(model.ask(question())).rejects.toMatchObject({
    kind: 'outage',
    message: expect.stringContaining('timeout_seconds'),
  });
});

test.each([
  [{}, 'OPENAI_API_KEY'],
  [{ OPENAI_BASE_URL: 'localhost:11434' }, 'no http'],
  [{ OPENAI_BASE_URL: 'http://me:secret@127.0.0.1/v1' }, 'password'],
  [{ OPENAI_API_KEY: 'sk-one\nsk-two' }, 'line break'],
])('the settings %j are refused with a remedy', (env, remedy) => {
  expect(() => endpointFromEnv(env)).toThrow(remedy);
});

test('a stored reply is not paid for again, unless forced, and then once', async () => {
  const { model, server } = await modelThat(() => ({ ...GOOD, probability: 0.7 }));
  const replies = { store: folderStore(scratchFolder()), folder: 'replies/' };
  const first = await withStoredReplies(model, replies).ask(question());
  expect(await withStoredReplies(model, replies).ask(question())).toEqual(first);
  expect(server.requests).toHaveLength(1);
  for (const _attempt of [1, 2]) await withStoredReplies(model, { ...replies, forcedBy: 'run' }).ask(question());
  expect(server.requests).toHaveLength(2);
});
