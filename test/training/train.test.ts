import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { startModelServer } from '../support/model-server.ts';
import { jsonLines, project } from '../support/project.ts';
import { TICKETS, TRAIN, ticketsCsv } from './tickets.ts';

const MARKUP = '<img src=x onerror=alert(1)> the parcel never arrived';
const NEW_TEXTS = ['You took too much money from my card', 'Where is my package?', 'Reset my password'];
const CLASSIFY = ['classify', 'new.csv', '--input-col', 'text', '--out', 'out.jsonl', '--classifier'];

const everythingIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => (name.endsWith('.gz') ? gunzipSync : String)(readFileSync(join(parentPath, name))))
    .join();

async function openReport(path: string) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`file://${path}`);
  return { page, requests };
}

test('one command trains, tests on unseen rows, and writes a report that needs no other file', async () => {
  const user = project();
  user.write('tickets.csv', ticketsCsv([...TICKETS, TICKETS[0], { text: '', label: 'login' }]));
  const unseen = ['billing', 'delivery', 'login'].map((label, index) => ({ text: NEW_TEXTS[index], label }));
  user.write('test.csv', ticketsCsv([...unseen, { text: MARKUP, label: 'login' }]));

  const trained = await user.json([...TRAIN, '--test', 'test.csv', '--report', 'report.html']);
  expect(trained).toMatchObject({
    name: 'topics',
    version: 1,
    metrics: { accuracy: 0.75, f1: expect.closeTo(7 / 9), aucRoc: expect.any(Number), auprc: expect.any(Number) },
    data: { trainRows: 60, testRows: 4, dropped: { empty: 1, duplicates: 1 } },
  });
  expect(everythingIn(user.path('.goldleaf'))).not.toContain('courier');
  expect(await user.serverIsRunning()).toBe(false);

  const { page, requests } = await openReport(user.path('report.html'));
  const section = (title: string) => page.locator('section', { has: page.getByRole('heading', { name: title }) });
  const cells = (title: string) => section(title).locator('tbody tr').first().locator('td, th').allInnerTexts();
  expect((await cells('Class counts')).slice(0, 3)).toEqual(['billing', '20', '1']);
  expect(await section('Word clouds').locator('figure').allTextContents()).toEqual(
    ['invoice', 'parcel', 'password'].map((word) => expect.stringContaining(word)),
  );
  expect(await section('Curves').locator('svg').count()).toBe(2);
  expect(await section('Confusion matrix').textContent()).toContain('delivery');
  expect(await section('Grid search').locator('tbody tr').count()).toBe(trained.grid.length);
  expect(await cells('Worst mistakes')).toEqual([
    MARKUP,
    'login',
    'delivery',
    expect.stringMatching(/%$/),
    'line\u00a05',
  ]);
  expect(requests).toHaveLength(1);
});

test('each training adds a version, which scores a table or makes the shortlist for a model', async () => {
  const user = project();
  user.write('tickets.csv', ticketsCsv());
  user.write('new.csv', `text\n${NEW_TEXTS.join('\n')}\n`);
  const first = await user.run(TRAIN);
  expect(first.stdout, first.stderr).toMatch(/On 12 unseen rows.*Registered topics@1/s);
  const second = await user.json([...TRAIN, '--labels', 'billing,login']);

  const listed = await user.json(['models', 'list']);
  expect(listed).toMatchObject([{ version: 1 }, { version: 2, metrics: second.metrics, data: second.data }]);
  expect(listed[0].data.hash).not.toBe(second.data.hash);
  const shown = await user.run(['models', 'show', 'topics@1']);
  expect(shown.stdout).toMatch(new RegExp(`^topics@1.*${listed[0].data.hash}.*chosen.*delivery +16`, 's'));

  async function classify(args: string[], env = {}) {
    await user.json([...CLASSIFY, ...args], 0, env);
    return jsonLines(user.read('out.jsonl')).map(({ label }) => label);
  }
  expect(await classify(['topics@1'])).toEqual(['billing', 'delivery', 'login']);
  expect(await classify(['topics'])).toEqual(['billing', expect.stringMatching(/billing|login/), 'login']);

  const shortlists = new Map<string, string[]>();
  const server = await startModelServer(({ prompt }) => {
    const rows = jsonLines(prompt.match(/^\{"id".*$/gm)?.join('\n') ?? '');
    for (const { text, candidates } of rows) shortlists.set(text, candidates);
    return { json: Object.fromEntries(rows.map(({ id, candidates }) => [id, candidates[1]])) };
  });
  const chosen = await classify(['topics@1', '--model', 'm', '--top-k', '2'], server.env);
  expect(NEW_TEXTS.map((text) => shortlists.get(text))).toEqual(
    ['billing', 'delivery', 'login'].map((label, row) => [label, chosen[row]]),
  );
});

test('wrong use says what is needed, and leaves nothing behind', async () => {
  const user = project();
  user.write('tickets.csv', ticketsCsv());
  const refusals: [string[], RegExp, Record<string, string>?][] = [
    [[...TRAIN, '--label-col', 'subject'], /"tickets.csv".*"subject".*topic/],
    [[...TRAIN, '--labels', 'login,returns'], /one_class.*only the label "login"/],
    [[...TRAIN, '--report', 'tickets.csv'], /would overwrite "tickets.csv"/],
    [[...TRAIN, '--name', 'topics@2'], /letters, digits/],
    [['train', 'tickets.csv', '--name', 'topics'], /give --input-col/],
    [TRAIN, /MLFLOW_TRACKING_URI is not an http/, { MLFLOW_TRACKING_URI: 'sqlite:///mlflow.db' }],
    [['models', 'show', 'topics'], /no classifier "topics"; make one/],
  ];
  for (const [args, message, env] of refusals)
    expect(await user.run(args, env)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(user.path('.goldleaf'))).toBe(false);
});
