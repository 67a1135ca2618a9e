import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { flowInOrder } from '../../core/classify/rows/stream.ts';
import { scratchFolder, startGoldleaf } from '../support/cli.ts';
import { startModelServer } from '../support/model-server.ts';
import { eventually, jsonLines } from '../support/project.ts';
import { byParity, numbered, parity, textsIn } from './model.ts';

function startStream(flags: string, env = {}) {
  const stream = startGoldleaf(`classify - --input-col text ${flags}`.split(' '), { cwd: scratchFolder(), env });
  onTestFinished(async () => void (await stream.stop('SIGKILL')));
  return stream;
}

test('each line is answered before the next is sent, and a bad one stops nothing', async () => {
  const { child, output, done } = startStream('--labels positive,negative');
  const lines = [
    '{"id":12345678901234567890,"text":"I love it, it works perfectly"}',
    '{"text": oops',
    '{"text":null}',
    '{"label":"mine","text":"Awful. It broke in a day."}',
  ];
  for (const [index, line] of lines.entries()) {
    child.stdin.write(`${line}\n`);
    await eventually(() => expect(jsonLines(output.stdout)).toHaveLength(index + 1));
  }
  child.stdin.end();
  expect((await done).status).toBe(1);
  expect(output.stdout).toContain('12345678901234567890');
  expect(jsonLines(output.stdout)).toMatchObject([
    { label: 'positive', error: null },
    { label: null, error: expect.stringMatching(/row_malformed.*line 2/) },
    { label: null, confidence: null, error: null },
    { label: 'mine', label_2: 'negative' },
  ]);
});

test('a slow model stops the reading, and its answers come out in order', async () => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const server = await startModelServer(async (request) => {
    if (request.number === 0) await released;
    return byParity(request);
  });
  const { child, output, done } = startStream('--labels even,odd --model m', server.env);
  const texts = [...numbered(1000), ...numbered(10)];
  const padding = 'x'.repeat(4000);
  let taken = 0;
  const sending = (async () => {
    for (const text of texts) {
      await new Promise((resolve) => child.stdin.write(`${JSON.stringify({ text, padding })}\n`, resolve));
      taken++;
    }
    child.stdin.end();
  })();

  await eventually(() => expect(server.requests.length).toBeGreaterThan(8));
  for (let seen = -1; seen !== taken; await sleep(500)) seen = taken;
  expect(taken).toBeLessThan(600);
  expect(output.stdout).not.toContain(JSON.stringify(textsIn(server.requests)[0]));

  release();
  await sending;
  expect((await done).status).toBe(0);
  expect(jsonLines(output.stdout).map(({ text, label }) => [text, label])).toEqual(texts.map((t) => [t, parity(t)]));
  expect(textsIn(server.requests)).toHaveLength(1000);
});

test('a wrong key ends a stream whose input is still open', async () => {
  const server = await startModelServer(() => ({ status: 401 }));
  const { child, done } = startStream('--labels even,odd --model m', server.env);
  child.stdin.write('{"text":"Note 1"}\n');
  expect(await done).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('OPENAI_API_KEY') });
});

test('a reader that takes nothing stops the source too', async () => {
  let given = 0;
  async function* source() {
    while (given < 1000) yield [given++];
  }
  void flowInOrder(source(), { batchSize: 1, window: 4, work: async () => {}, deliver: () => new Promise(() => {}) });
  await turn();
  expect(given).toBe(4);
});
