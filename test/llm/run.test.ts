import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { loadImage } from '@napi-rs/canvas';
import { expect, test, vi } from 'vitest';
import { totalUsage } from '../../core/llm/spend.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { goldleaf, scratchFolder, startGoldleaf } from '../support/cli.ts';
import { type ModelReply, type ModelRequest, startModelServer, TEST_KEY } from '../support/model-server.ts';
import { boilerplate } from './documents.ts';

async function project(documents: number, pipelines: Record<string, object>) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'inbox'));
  for (let i = 0; i < documents; i += 1) {
    const pdf = await makePdf([
      { title: 'OFFICE LEASE' },
      `The tenant takes the marigold suite for $${900 + i} per month.`,
    ]);
    writeFileSync(join(cwd, 'inbox', `${i}.pdf`), pdf);
  }
  for (const [name, settings] of Object.entries(pipelines)) {
    const types = { lease: { fields: { rent: { type: 'money', description: name } } }, loan: {} };
    writeFileSync(join(cwd, `${name}.json`), JSON.stringify({ name, types, ...settings }));
  }
  return cwd;
}

function answer({ prompt }: ModelRequest): ModelReply {
  const quote = /\$\d+ per month/.exec(prompt)?.[0];
  return { json: prompt.includes('Types:') ? { type: 'lease' } : { rent: { quote, value: quote } } };
}

/** Every file of a project, Temporal's database and the store's compressed objects included. */
const everythingIn = (folder: string, only = /./) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && only.test(entry.name))
    .map(({ parentPath, name }) =>
      (name.endsWith('.gz') ? gunzipSync : Buffer.from)(readFileSync(join(parentPath, name))),
    )
    .map((bytes) => bytes.toString('latin1'))
    .join();

test('two commands share the limits, and finish every document though a third of the replies fail', async () => {
  const settings = {
    model: 'm',
    models: { m: { requests_per_minute: 240, concurrency: 2, input_price: 2, output_price: 10 } },
  };
  const cwd = await project(3, { a: settings, b: { ...settings, classify: { instructions: 'Take care.' } } });
  const error = { message: `Trouble for ${TEST_KEY}` };
  const trouble: ModelReply[] = [
    { status: 429, error, headers: { 'retry-after': '1' } },
    { status: 500, error },
    'drop',
  ];
  const server = await startModelServer(async (request) => {
    await sleep(request.number < 9 ? 0 : 700);
    return request.number % 3 === 2 ? trouble[((request.number - 2) / 3) % 3] : answer(request);
  });
  const runs = await Promise.all(
    ['a', 'b'].map((name) =>
      goldleaf(['run', 'inbox', '--pipeline', `${name}.json`, '--out', name, '--json'], { cwd, env: server.env }),
    ),
  );
  const reports = runs.map(({ stdout }) => JSON.parse(stdout));
  expect(reports.map(({ documents }) => documents.ok)).toEqual([3, 3]);
  expect(totalUsage(reports.map(({ model }) => model))).toEqual(server.usage);
  const [classify, extract] = reports[0].spend;
  expect([classify.stage, extract.stage]).toEqual(['classify', 'extract']);
  expect(extract.cost).toBeCloseTo((extract.inputTokens * 2 + extract.outputTokens * 10) / 1e6, 9);

  expect(server.load.peak).toBeLessThanOrEqual(2);
  const times = server.requests.map(({ at }) => at);
  // Four a second, and one more for a request that a busy machine sent late.
  for (const start of times)
    expect(times.filter((at) => at >= start && at < start + 2000).length).toBeLessThanOrEqual(9);

  const [record] = readFileSync(join(cwd, 'a/documents.jsonl'), 'utf8').split('\n');
  expect(JSON.parse(record).fields.rent).toMatchObject({
    value: '$900/month',
    text: '$900 per month',
    source: 'llm',
    citations: [{ page: 1 }],
  });
  const histories = everythingIn(cwd, /\.db/);
  expect(histories).toContain('Trouble for [key]');
  expect(histories).not.toMatch(/marigold|per month/);
  expect(everythingIn(cwd) + JSON.stringify(runs)).not.toContain(TEST_KEY);
});

test('a wrong key, a crash and a budget each stop a run, and the next one goes on without paying twice', async () => {
  const cwd = await project(6, {
    a: { classify: { model: 'small' }, extract: { model: 'large' }, models: { small: { concurrency: 1 } } },
  });
  let script: (request: ModelRequest) => ModelReply = () => ({
    status: 401,
    error: { message: `Bad key ${TEST_KEY}` },
  });
  const server = await startModelServer((request) => script(request));
  const args = ['run', 'inbox', '--pipeline', 'a.json'];
  const invocation = { cwd, env: server.env };

  const refused = await goldleaf(args, invocation);
  expect(refused.status).toBe(2);
  expect(refused.stderr.match(/model_key_rejected.*OPENAI_API_KEY/g)).toHaveLength(1);
  expect(server.requests).toHaveLength(1);

  // It dies holding the model's only lease.
  script = () => 'hang';
  const crashing = startGoldleaf(args, invocation);
  await vi.waitFor(() => expect(server.requests).toHaveLength(2), { timeout: 120_000 });
  await crashing.stop('SIGKILL');

  script = answer;
  const limited = await goldleaf([...args, '--max-tokens', '1500', '--json'], invocation);
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringContaining('--max-tokens 1500') });
  expect(JSON.parse(limited.stdout).model).toEqual({ ...server.usage, calls: server.usage.calls - 2 });
  expect(server.usage.inputTokens).toBeGreaterThan(400);
  expect(server.usage.inputTokens + server.usage.outputTokens).toBeLessThanOrEqual(1500);

  const planned = JSON.parse((await goldleaf(['plan', ...args.slice(1), '--json'], invocation)).stdout).model;
  const before = { ...server.usage };
  const resumed = await goldleaf(args, invocation);
  expect(resumed).toMatchObject({ status: 0, stdout: expect.stringMatching(/extract +large +\d+ .*6 ok/s) });
  expect(planned.calls).toBe(server.usage.calls - before.calls);
  // The estimate counts the schema, for which this server does not charge.
  expect(planned.inputTokens / (server.usage.inputTokens - before.inputTokens)).toSatisfy(
    (ratio) => ratio > 1 && ratio < 2,
  );
  const { model } = JSON.parse((await goldleaf(['status', '--json'], invocation)).stdout);
  expect(model).toMatchObject({ inputTokens: server.usage.inputTokens, outputTokens: server.usage.outputTokens });
  const models = server.requests.slice(2).map(({ body }) => body.model);
  expect(models.toSorted()).toEqual([...new Array(6).fill('large'), ...new Array(6).fill('small')]);
});

test('with extract.images, a real page is drawn and sent, once, and plan counts it', async () => {
  const fields = { deposit: { type: 'money' } };
  const cwd = await project(1, { a: { model: 'm', types: {}, fields, extract: { images: 'always' } } });
  const server = await startModelServer(() => ({ json: { deposit: { quote: 'Deposit $50', value: '$50', page: 1 } } }));
  const json = async (...args: string[]) =>
    JSON.parse((await goldleaf([...args, '--pipeline', 'a.json', '--json'], { cwd, env: server.env })).stdout);
  expect((await json('plan', 'inbox')).model.inputTokens).toBeGreaterThan(2000);
  await json('run', 'inbox');
  expect(server.requests.map(({ images }) => images.length)).toEqual([1]);
  const picture = await loadImage(server.requests[0].images[0]);
  expect(picture.height).toBe(1500);
  const record = JSON.parse(readFileSync(join(cwd, 'gold/documents.jsonl'), 'utf8'));
  expect(record.fields.deposit).toMatchObject({ value: '$50', citations: [{ page: 1 }] });
  expect(record.warnings).toEqual([expect.stringContaining('image of page 1')]);
  expect(everythingIn(cwd)).not.toContain('base64,');
});

test('a long list outlasts more outages than a stage has attempts, and pays for no reply twice', async () => {
  const fields = { names: { type: 'array', items: { type: 'party' } } };
  const cwd = await project(0, { a: { model: 'm', types: {}, fields } });
  writeFileSync(join(cwd, 'inbox/long.pdf'), await makePdf(boilerplate(1000)));
  const answered: string[] = [];
  let turns = 0;
  const server = await startModelServer(({ prompt }) => {
    // Four parts are asked at a time, so most attempts get one further.
    if (turns++ % 4 > 0) return { status: 503, headers: { 'retry-after-ms': '1' } };
    answered.push(prompt);
    return { json: { names: [] } };
  });
  const { status } = await goldleaf(['run', 'inbox', '--pipeline', 'a.json'], { cwd, env: server.env });
  expect([status, new Set(answered).size]).toEqual([0, answered.length]);
  expect(answered.length).toBeGreaterThan(12);
});
