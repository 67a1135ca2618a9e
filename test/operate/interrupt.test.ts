import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { type ModelReply, startModelServer } from '../support/model-server.ts';
import { computed, DEALS, dealPdf, eventually, project } from '../support/project.ts';

const ABSENT: ModelReply = { json: { effective_date: { value: null, quote: null } } };

async function projectWithModel(script: () => ModelReply | Promise<ModelReply>) {
  const model = await startModelServer(script);
  const folder = project(model.env);
  folder.write('goldleaf.yaml', `${DEALS}model: m\n`);
  for (const day of [1, 2, 3]) folder.write(`inbox/${day}.pdf`, await dealPdf(day));
  return { ...folder, model };
}

test('Ctrl-C leaves no process, a killed command leaves no run, and the next run finishes the work', async () => {
  let reply: ModelReply = 'hang';
  const { start, json, write, model, serverIsRunning, records } = await projectWithModel(() => reply);

  const interrupted = start(['run', 'inbox']);
  await eventually(() => expect(model.requests).toHaveLength(3));
  expect(await interrupted.stop('SIGINT')).toMatchObject({ status: 130, stdout: expect.stringContaining('3 to do') });
  expect(await serverIsRunning()).toBe(false);

  const killed = start(['run', 'inbox']);
  await eventually(() => expect(model.requests).toHaveLength(6));
  await killed.stop('SIGKILL');
  expect(await serverIsRunning()).toBe(true);

  // Were the dead command's documents still running, this would wait for them, or the others would reach the model.
  reply = ABSENT;
  write('elsewhere/4.pdf', await dealPdf(4));
  expect(computed(await json(['run', 'inbox/1.pdf', 'elsewhere']))).toEqual([1, 1, 1, 2]);
  expect(model.requests.slice(6).filter(({ prompt }) => /March [23],/.test(prompt))).toEqual([]);
  expect(records().map(({ status }) => status)).toEqual(['ok', 'ok']);
  expect(await serverIsRunning()).toBe(false);
});

test('two commands given the same files at once do the work once, and a file forgotten meanwhile stays so', async () => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const { start, json, model, records, serverIsRunning } = await projectWithModel(() => released.then(() => ABSENT));

  const first = start(['run', 'inbox', '--json']);
  const second = start(['run', 'inbox/1.pdf', 'inbox/2.pdf', '--json', '--out', 'other']);
  await eventually(() => {
    expect(model.requests).toHaveLength(3);
    for (const { output } of [first, second]) expect(output.stderr).toContain('Run: ');
  });
  await json(['forget', 'inbox/3.pdf']);
  release();

  const [a, b] = await Promise.all([first, second].map(async ({ done }) => JSON.parse((await done).stdout)));
  expect([a.documents.ok, b.documents.ok]).toEqual([2, 2]);
  expect(computed(a).map((count, i) => count + computed(b)[i])).toEqual([2, 2, 2, 2]);
  expect(model.requests).toHaveLength(3);
  expect(records().map(({ path }) => path)).toEqual(['inbox/1.pdf', 'inbox/2.pdf']);
  expect(await serverIsRunning()).toBe(false);
});

test('a command that is done finishes the model calls that it took for another', async () => {
  const answers: (() => void)[] = [];
  const { start, write, model } = await projectWithModel(
    () => new Promise((resolve) => answers.push(() => resolve(ABSENT))),
  );
  const first = start(['run', 'inbox/1.pdf']);
  await eventually(() => expect(answers).toHaveLength(1));
  // The two commands' workers share these.
  for (let day = 4; day < 10; day++) write(`more/${day}.pdf`, await dealPdf(day));
  const second = start(['run', 'more']);
  await eventually(() => expect(answers).toHaveLength(7));

  answers.shift()?.();
  await eventually(() => expect(first.output.stderr).toContain('1.pdf'));
  await sleep(1500);
  for (const answer of answers) answer();
  await eventually(() => expect(second.child.exitCode ?? model.requests[7]).toBeDefined());
  expect([model.requests.length, second.child.exitCode, (await first.done).status]).toEqual([7, 0, 0]);
}, 60_000);
