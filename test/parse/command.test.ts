import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { goldleaf, scratchFolder } from '../support/cli.ts';
import { lockPdf } from '../support/locked-pdf.ts';
import { DEALS, dealPdf, project } from '../support/project.ts';
import { line, rawPdf, stream } from './raw-pdf.ts';

const PASSWORD = 'barley-sesame-41';

test('parse prints JSON by default and Markdown on request, and stores nothing', async () => {
  const [cwd, input] = [scratchFolder(), await lockPdf(await dealPdf(1), PASSWORD)];
  const json = await goldleaf(['parse', '-', '--password', PASSWORD], { cwd, input });
  const { pages, elements } = JSON.parse(json.stdout);
  expect(pages).toEqual([{ number: 1, width: 612, height: 792, ocr: false }]);
  expect(elements[0]).toEqual({ type: 'title', text: 'SERVICES AGREEMENT', page: 1, box: expect.any(Array) });
  const env = { GOLDLEAF_PDF_PASSWORD: `other\n${PASSWORD}` };
  const markdown = await goldleaf(['parse', '-', '--format', 'markdown'], { cwd, input, env });
  expect(markdown.stdout).toMatch(/^# SERVICES AGREEMENT\n\nThis Agreement/);
  expect(readdirSync(cwd)).toEqual([]);
});

test('a run reports a damaged Word file and a damaged page, and keeps the password of a locked file nowhere', async () => {
  const { write, run, records, path } = project({ GOLDLEAF_PDF_PASSWORD: PASSWORD });
  const ruined = deflateSync('q Q').fill(255, 2);
  write('goldleaf.yaml', DEALS);
  write('inbox/a.docx', zipSync({ 'word/document.xml': new Uint8Array(9) }));
  write(
    'inbox/b.pdf',
    await rawPdf((pdf) => [line('First.', 72, 300), { content: stream(pdf, ruined, { Filter: 'FlateDecode' }) }]),
  );
  write('inbox/c.pdf', await lockPdf(await dealPdf(7), PASSWORD));
  const { status, stdout, stderr } = await run(['run', 'inbox']);
  expect(status, stderr).toBe(1);
  expect(records()).toMatchObject([
    { status: 'failed', error: { message: expect.stringMatching(/"a.docx" is damaged.*save it again/) } },
    { status: 'partial', warnings: expect.arrayContaining([expect.stringMatching(/^page 2 could not be read/)]) },
    { status: 'ok', fields: { effective_date: { value: '2024-03-07' } } },
  ]);
  const files = readdirSync(path(''), { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.some(({ name }) => name.endsWith('.db'))).toBe(true);
  expect(files.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(PASSWORD))).toEqual([]);
  expect(stdout + stderr).not.toContain(PASSWORD);
});
