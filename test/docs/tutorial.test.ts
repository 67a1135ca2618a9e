import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../../core/util/paths.ts';
import { cleanEnvironment } from '../support/cli.ts';
import { eventually, project } from '../support/project.ts';

const DEPOTS = ['Ashgrove', 'Millbeck', 'Northwold', 'Pennyfold', 'Saltmere'];

/** What the tutorial has its reader do on the review page. */
async function correctFourDepots({ start }: ReturnType<typeof project>) {
  const serve = start(['serve', '--port', '0']);
  const page = await eventually(() => /Review page: (\S+)/.exec(serve.output.stdout)?.[1] ?? expect.fail('no page'));
  const { documents } = await (await fetch(`${page}/api/documents?limit=4`)).json();
  for (const [i, { id, fields }] of documents.entries()) {
    const changes = Object.keys(fields).map((field) =>
      field === 'depot' ? { action: 'correct', field, value: DEPOTS[i] } : { action: 'accept', field },
    );
    const body = JSON.stringify({ changes });
    expect((await fetch(`${page}/api/documents/${id}/review`, { method: 'POST', body })).status).toBe(200);
  }
  await serve.stop('SIGINT');
}

test("the tutorial's commands do what it says", { timeout: 400_000 }, async () => {
  const user = project();
  const { path, read, write, records } = user;
  const depots = () => records().map(({ fields }) => fields.depot?.value);
  const allDepots = Array.from({ length: 12 }, (_, i) => DEPOTS[i % DEPOTS.length]);
  const env = { ...cleanEnvironment(), GOLDLEAF: packagePath(), NODE: process.execPath };
  const printed: Record<string, string> = {};

  for (const [, language, code] of readFileSync(packagePath('docs/tutorial.md'), 'utf8').matchAll(
    /```(\w+)\n(.*?)```/gs,
  )) {
    if (language === 'yaml') {
      // The edited pipeline must go on from the suggested one.
      if (code.startsWith('name:')) expect(read('goldleaf.yaml')).toContain(code.split('\n')[0]);
      write('goldleaf.yaml', code.startsWith('name:') ? code : read('goldleaf.yaml') + code);
    } else if (code === 'goldleaf serve\n') {
      expect(depots()).not.toEqual(allDepots);
      await correctFourDepots(user);
    } else {
      const script = `set -e; goldleaf() { "$NODE" "$GOLDLEAF/dist/cli/main.js" "$@"; }\n${code}`;
      const { stdout } = await promisify(execFile)('sh', ['-c', script], { cwd: path('.'), env });
      printed[/goldleaf (\w+)/.exec(code)?.[1] ?? ''] = stdout;
    }
  }

  expect(printed.init).toContain('work_order (12 documents)');
  expect(printed.plan).toMatch(/parse +0 +12.*failed check adds_up: inbox\/WO-4149\.pdf\n/s);
  expect(depots()).toEqual(allDepots);
  expect(printed.eval).toMatch(/8 documents/);
  expect(
    ['lake/gold_work_order/_delta_log', 'trusted/gold_work_order.xlsx', 'report.html'].map(path).every(existsSync),
  ).toBe(true);
  expect(records('trusted').map(({ path }) => path)).not.toContain('inbox/WO-4149.pdf');
  expect(records('trusted').length).toBeGreaterThan(0);
  expect(printed.schedule).toMatch(/Added nightly.*12 documents: 12 ok/s);
});
