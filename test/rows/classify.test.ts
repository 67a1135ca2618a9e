import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { type ModelReply, type ModelRequest, startModelServer } from '../support/model-server.ts';
import { eventually, jsonLines, project } from '../support/project.ts';
import { answering, askedIn, byParity, numbered, parity, TAXONOMY, textsIn } from './model.ts';

const rowsOf = (csv: string) => parse<Record<string, string>>(csv, { columns: true });
const tableOf = (texts: string[]) => `text\n${texts.join('\n')}\n`;
const withModel = (labels: string) => `classify t.csv --input-col text --model m --labels ${labels}`.split(' ');

test('the local engine labels a table in place and order, and classifies no text twice', async () => {
  const { write, read, json, run } = project();
  write(
    't.csv',
    `Tickets of May
Id;Ticket Text;Change
007;I was charged twice this month;-5
008;;=1+1
009;My parcel has not arrived;
010;I was charged twice this month;
011;I forgot my password;one;too many
012;I forgot my password;
`,
  );
  const args = ['classify', 't.csv', '--input-col', 'ticket_text', '--labels'];
  const first = await json([...args, 'billing,delivery,login', '--out', 'out.csv'], 1);
  expect(first).toMatchObject({ rows: { total: 6, labelled: 4, unlabelled: 1, failed: 1 }, model: { calls: 0 } });
  expect(first.texts).toEqual({ computed: 3, reused: 0 });
  const rows = rowsOf(read('out.csv'));
  expect(Object.keys(rows[0])).toEqual(['Id', 'Ticket Text', 'Change', 'label', 'confidence', 'error']);
  expect(rows.map(({ Id, Change, label }) => [Id, Change, label])).toEqual([
    ['007', '-5', 'billing'],
    ['008', "'=1+1", ''],
    ['009', '', 'delivery'],
    ['010', '', 'billing'],
    ['011', 'one;too many', ''],
    ['012', '', 'login'],
  ]);
  expect(rows[4].error).toMatch(/row_malformed.*line 7/);

  // Neither the labels' order nor the threshold is part of a result.
  const strict = await run([...args, 'login,billing,delivery', '--min-confidence', '1']);
  expect(strict.stderr).toContain('3 already done');
  expect(rowsOf(strict.stdout).map(({ label, confidence }) => [label, confidence])).toEqual(
    rows.map(({ label, confidence }) => [confidence === '1' ? label : '', confidence]),
  );
  expect(rows.some(({ label, confidence }) => label && Number(confidence) < 1)).toBe(true);
});

test('rows share requests within the limits, and one that the model refuses fails alone', async () => {
  let refusing = true;
  const server = await startModelServer(async (request) => {
    if (request.number === 1) await eventually(() => expect(server.load.peak).toBe(2));
    await sleep(30);
    if (refusing && textsIn([request]).includes('Note 13')) return { refusal: 'I cannot help with that.' };
    return answering(({ text }) => (text === 'Note 7' ? null : parity(text)))(request);
  });
  const { write, read, json } = project(server.env);
  const texts = numbered(100);
  write('t.csv', tableOf([...texts, ...texts]));
  write('labels.csv', 'label,description\neven,Divisible by two\nodd,\n');
  write('goldleaf.yaml', 'name: n\ntypes: { a: {} }\nmodels: { m: { concurrency: 2 } }');
  const args = [...withModel('labels.csv'), '--instructions', 'Mind the number.', '--out', 'out.jsonl'];

  const report = await json(args, 1);
  const rows = jsonLines(read('out.jsonl'));
  const expected = texts.map((text) => [text, ['Note 7', 'Note 13'].includes(text) ? null : parity(text)]);
  expect(rows.map(({ text, label }) => [text, label])).toEqual([...expected, ...expected]);
  expect(rows.filter(({ error }) => error).map(({ text }) => text)).toEqual(['Note 13', 'Note 13']);
  expect(server.requests[0].prompt).toMatch(/Mind the number.*even: Divisible by two/s);
  expect(askedIn(server.requests[0])).toHaveLength(20);
  expect(server.load.peak).toBe(2);
  expect(report.model).toEqual(server.usage);

  refusing = false;
  const before = server.requests.length;
  write('t.csv', tableOf(['Note 100', ...texts]));
  expect((await json(args)).texts).toEqual({ computed: 2, reused: 99 });
  expect(textsIn(server.requests.slice(before)).sort()).toEqual(['Note 100', 'Note 13']);
});

test('after a crash and a spent budget, the next run pays only for what is left', async () => {
  const answered: ModelRequest[] = [];
  let allowed = 3;
  const server = await startModelServer((request): ModelReply => {
    if (answered.length === allowed) return 'hang';
    answered.push(request);
    return byParity(request);
  });
  const { write, read, path, start, run, json } = project(server.env);
  // Both chunks need more than three requests, so that neither has merged its replies at the crash.
  const texts = numbered(270);
  write('t.csv', tableOf(texts));
  write('goldleaf.yaml', 'name: n\ntypes: { a: {} }\nmodels: { m: { concurrency: 1 } }');
  const args = [...withModel('even,odd'), '--out', 'out.csv'];

  const crashing = start(args);
  const stored = () => readdirSync(path('.goldleaf'), { recursive: true, encoding: 'utf8' });
  await eventually(() => expect(stored().filter((key) => /\/\w{12}-\w{12}\/[^.].*gz$/.test(key))).toHaveLength(3));
  await eventually(() => expect(server.requests).toHaveLength(4));
  await crashing.stop('SIGKILL');
  expect(existsSync(path('out.csv'))).toBe(false);

  allowed = Number.POSITIVE_INFINITY;
  const tokens = () => server.usage.inputTokens + server.usage.outputTokens;
  const spent = tokens();
  const limited = await run([...args, '--max-tokens', '2000']);
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/60 already done.*budget_spent/s) });
  expect(tokens() - spent).toSatisfy((more) => more > 0 && more <= 2000);
  const partial = rowsOf(read('out.csv'));
  expect(partial.filter(({ label }) => label)).toHaveLength(textsIn(answered).length);
  expect(partial.filter(({ error }) => /not_classified/.test(error))).toHaveLength(
    texts.length - textsIn(answered).length,
  );

  await json(args);
  expect(rowsOf(read('out.csv')).map(({ text, label }) => [text, label])).toEqual(texts.map((t) => [t, parity(t)]));
  expect(textsIn(answered).sort()).toEqual(texts.toSorted());
});

test('a separate worker does the work, and shows a model a shortlist of a large taxonomy', async () => {
  const server = await startModelServer(answering(({ candidates }) => candidates?.slice(0, 2)));
  const { write, read, start, json } = project();
  write('t.csv', tableOf(['We fix broken bikes', 'Boat rentals by the day']));
  write('labels.txt', TAXONOMY.join('\n'));
  start(['worker'], server.env);
  await json([...withModel('labels.txt'), '--multilabel', '--no-worker', '--output-col', 'trades', '--out', 'o.jsonl']);
  expect(server.requests.flatMap(askedIn).map(({ candidates }) => candidates?.length)).toEqual([30, 30]);
  expect(server.requests[0].prompt.match(/^- /gm)?.length).toBeLessThanOrEqual(60);
  expect(jsonLines(read('o.jsonl')).map(({ trades }) => trades)).toEqual([
    ['Repairing bicycles', expect.any(String)],
    ['Renting boats', expect.any(String)],
  ]);
});

test.each([
  ['--input-col body --labels a,b', /no column "body"; its columns are "id", "text"/],
  ['--input-col text --labels a', /two or more labels/],
  ['--input-col text --labels a,b --output-col id', /column "id" already/],
  ['--input-col text --labels a,b --out out.pdf', /names no format/],
])('%s is refused before any work', async (flags, message) => {
  const { write, run, path } = project();
  write('t.csv', 'id,text\n1,Hello\n');
  expect(await run(['classify', 't.csv', ...flags.split(' ')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(path('.goldleaf'))).toBe(false);
});
