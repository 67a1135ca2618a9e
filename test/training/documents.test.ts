import { expect, test } from 'vitest';
import { correctionsLog } from '../../core/catalog/corrections.ts';
import { folderStore } from '../../core/store/folder.ts';
import { appendToLog } from '../../core/store/log.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { startModelServer } from '../support/model-server.ts';
import { computed, project } from '../support/project.ts';

// The types' names say nothing, so only a classifier that has learned them can tell them apart.
const PIPELINE = 'name: desks\ntypes: { desk_a: {}, desk_b: {} }\n';
const TRAIN = ['train', '--from-documents', '--name', 'desks'];

const lease = (n: number) => makePdf([`The landlord lets suite ${n} to the tenant, who pays rent each month.`]);
const loan = (n: number) => makePdf([`The bank lends $${n},000 to the borrower, who repays it with interest.`]);

test("a model's and a reviewer's types train a classifier that takes the model's place", async () => {
  const server = await startModelServer(({ prompt }) => ({
    json: { type: /landlord|\$6,000/.test(prompt) ? 'desk_a' : 'desk_b' },
  }));
  const user = project(server.env);
  user.write('goldleaf.yaml', PIPELINE);
  for (let n = 1; n <= 6; n++) {
    user.write(`inbox/${n}.pdf`, await lease(n));
    user.write(`inbox/${n + 10}.pdf`, await loan(n));
  }
  await user.json(['run', 'inbox']);
  const guessesOnly = await user.run(TRAIN);
  expect(guessesOnly).toMatchObject({ status: 2, stderr: expect.stringContaining('run it with --model NAME') });

  await user.json(['run', 'inbox', '--model', 'm']);
  const { sha256 } = user.records().find(({ path }) => path === 'inbox/16.pdf');
  await appendToLog(correctionsLog(folderStore(user.path('.goldleaf')), 'desks'), [
    { id: 'one', at: Date.now(), sha256, kind: 'type', type: 'desk_b', replaced: 'desk_a' },
  ]);
  const trained = await user.run([...TRAIN, '--json']);
  expect(trained.stderr).toContain('12 labelled documents: 1 reviewed, 11 model-labelled');
  expect(JSON.parse(trained.stdout).labels).toMatchObject([
    { name: 'desk_a', rows: 5 },
    { name: 'desk_b', rows: 5 },
  ]);

  const paidFor = server.requests.length;
  user.write('goldleaf.yaml', `${PIPELINE}model: m\nclassify: { classifier: desks }\n`);
  user.write('inbox/21.pdf', await makePdf(['The tenant rents two rooms from the owner of the house.']));
  user.write('inbox/22.pdf', await makePdf(['The lender gives credit, to be paid back with interest.']));
  await user.json(['run', 'inbox']);
  const types = Object.fromEntries(user.records().map(({ path, type }) => [path, type]));
  expect(types).toMatchObject({ 'inbox/1.pdf': 'desk_a', 'inbox/21.pdf': 'desk_a', 'inbox/22.pdf': 'desk_b' });
  expect(server.requests).toHaveLength(paidFor);

  // The model's labels are still there to learn from, though the classifier's have replaced them.
  expect(await user.json([...TRAIN, '--seed', '2'])).toMatchObject({ version: 2, data: { trainRows: 10 } });
  const plan = await user.json(['plan']);
  expect(plan.work).toContainEqual({ stage: 'classify', reason: 'classifier is now desks@2', documents: 14 });
  user.write('pinned.yaml', `${PIPELINE}model: m\nclassify: { classifier: desks@1 }\n`);
  expect(computed(await user.json(['plan', '--pipeline', 'pinned.yaml']))).toEqual([0, 0, 0, 0]);
  expect(computed(await user.json(['reprocess']))).toEqual([0, 0, 14, 0]);

  user.write('other.yaml', 'name: other\ntypes: { memo: {}, bill: {} }\nclassify: { classifier: desks }\n');
  const mismatch = await user.run(['plan', 'inbox', '--pipeline', 'other.yaml']);
  expect(mismatch).toMatchObject({ status: 2, stderr: expect.stringContaining('chooses among "desk_a", "desk_b"') });
});
