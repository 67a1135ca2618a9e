import { expect, test } from 'vitest';
import { readColumns } from '../../core/tabular/read.ts';
import { startModelServer } from '../support/model-server.ts';
import { project } from '../support/project.ts';
import { answering, numbered, TAXONOMY } from './model.ts';

const ANSWERS: Record<string, string> = {
  'We fix broken bikes': 'Repairing bicycles',
  'Boat rentals by the day': 'Renting boats',
  // The first points to a neighbour of its label, and the second to no label near it.
  'Making pianos': 'Designing pianos',
  '<script>cheese</script>': 'Insuring tractors',
};

function tuning(env = {}) {
  const folder = project(env);
  const rows = Object.entries(ANSWERS).map(([text, label]) => `${text},${label.toUpperCase()}`);
  folder.write('t.csv', ['text,answer', ...rows, 'Hats,Millinery', 'Not yet labelled,'].join('\n'));
  folder.write('labels.txt', TAXONOMY.join('\n'));
  return folder;
}
const ARGS = 'tune-k t.csv --input-col text --labels labels.txt'.split(' ');

test('K is the smallest at which accuracy stops improving, and a second run pays only for a new K', async () => {
  const server = await startModelServer(
    answering(({ text, candidates = [] }) => (candidates.includes(ANSWERS[text]) ? ANSWERS[text] : candidates[0])),
  );
  const { json, read } = tuning(server.env);
  const args = [...ARGS, '--label-col', 'answer', '--model', 'm'];
  const { results, chosenK, model } = await json([...args, '--k', '20,1,10', '--report', 'k.html']);
  expect(results).toMatchObject([
    { k: 1, recall: 0.5, accuracy: 0.5 },
    { k: 10, recall: 0.75, accuracy: 0.75 },
    { k: 20, recall: 0.75, accuracy: 0.75 },
  ]);
  expect(chosenK).toBe(10);
  expect(model).toEqual(server.usage);
  expect(results[2].inputTokens).toBeGreaterThan(results[1].inputTokens);

  const report = read('k.html');
  expect(report.match(/<svg/g)?.length).toBeGreaterThanOrEqual(2);
  expect(report).toMatch(/Missed at every K.*script&#62;cheese.*Insuring tractors/s);
  expect(report).not.toContain('<script>cheese');

  const again = await json([...args, '--k', '1,5,10,20']);
  expect(again.model.calls).toBe(1);
  expect(again.results[2]).toEqual(results[1]);
});

test('without a model it measures recall, calls nothing, and names the answers that are no labels', async () => {
  const server = await startModelServer(() => ({ status: 500 }));
  const { status, stdout, stderr } = await tuning(server.env).run([...ARGS, '--label-col', 'answer', '--k', '1,110']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\b1 +50\.0% +50\.0%\n *110 +100\.0% +50\.0%/);
  expect(stderr).toMatch(/1 of the rows.*"Millinery"/);
  expect(server.requests).toEqual([]);
});

test('--sample draws distinct rows from the whole table, with room for the answer', async () => {
  const { write, run, path } = tuning();
  const texts = numbered(200);
  write('t.csv', ['text', ...texts, ...texts].join('\n'));
  expect((await run([...ARGS, '--sample', '20', '--out', 's.xlsx'])).status).toBe(0);
  const rows = await readColumns(path('s.xlsx'), { text: 'text', label: 'label', suggestions: 'suggestions' });
  const places = rows.map(({ text }) => texts.indexOf(text));
  expect(new Set(places).size).toBe(20);
  expect(Math.max(...places) - Math.min(...places)).toBeGreaterThan(100);
  expect(rows.map(({ label }) => label).join('')).toBe('');
  expect(TAXONOMY).toEqual(expect.arrayContaining(rows[0].suggestions.split(' | ')));
});
