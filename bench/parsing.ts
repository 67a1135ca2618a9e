// npx tsx bench/parsing.ts DATA [--only hard,kinds,contracts,length] [--release CHECKOUT]
// Needs a build, and poppler's pdftotext. CHECKOUT is release 0.1.0, built: the contracts' CPU is compared with its.

import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { PDFDocument } from 'pdf-lib';
import { createParser } from '../core/parse/pool.ts';
import { parseOptionsSchema } from '../core/pipeline/parse-options.ts';
import { mapLimited } from '../core/util/concurrency.ts';
import { messageOf } from '../core/util/errors.ts';
import { packagePath } from '../core/util/paths.ts';
import { atLeast, atMost } from './command.ts';
import { dataFolder, sourceNames } from './corpus.ts';
import { faultsOf, readExpectations } from './parsing/hard.ts';
import type { Outcome } from './parsing/parse-files.ts';
import { missingWords, pdftotext, wordsOf } from './parsing/words.ts';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: 'hard,kinds,contracts,length' }, release: { type: 'string' } },
});
const data = dataFolder(positionals);
const scratch = await mkdtemp(join(tmpdir(), 'goldleaf-bench-'));

const SCANS = /^(scan-(ccitt|jbig2|skewed)|mixed-text-and-scan)\./;
/** Words that pdftotext cannot find, or spells otherwise. */
const PRINTED: [file: RegExp, words: string][] = [
  [/^arabic/, 'تحسين الإنتاجية وحل المشكلات من خلال البرمجة'],
  [/^font-without/, 'Phone'],
  [/^form-filled/, 'First Name Alice Bob'],
  [/^japanese/, 'あいうえお'],
  [/^scan-french/, 'Portez ce vieux whisky au juge blond qui fume'],
  [/^scan-rotated/, 'bundles PDF document conversion to JSON and Markdown'],
  [/^text-drawn/, 'Sample Vector PDF for Testing This is text that should be used for OCR processing'],
];

/** Runs a script, and gives the seconds of CPU that it took with all its threads and children. */
async function cpuOf(script: string, args: string[]): Promise<number> {
  const command = [process.execPath, ...process.execArgv, packagePath(script), ...args];
  const { stdout } = await promisify(execFile)('sh', ['-c', '"$@" >/dev/null && times', 'sh', ...command]);
  const children = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(2);
  return children.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

async function parse(paths: string[], checkout = packagePath()): Promise<Outcome & { cpu: number }> {
  const out = join(scratch, 'outcome.json');
  const cpu = await cpuOf('bench/parsing/parse-files.ts', [checkout, out, ...paths]);
  return { ...(JSON.parse(await readFile(out, 'utf8')) as Outcome), cpu };
}

const filesIn = async (folder: string): Promise<string[]> =>
  (await sourceNames(join(data, folder))).map((name) => join(data, folder, name));

function percentFound(references: string[], texts: string[]): number {
  const expected = references.map(wordsOf);
  const missing = expected.flatMap((words, i) => missingWords(words, texts[i] ?? ''));
  return 100 * (1 - missing.length / (expected.flat().length || 1));
}

async function hard(): Promise<void> {
  const folder = join(data, 'hard');
  const [cases, parser] = [readExpectations(folder), createParser({ threads: 1 })];
  const wrong: string[] = [];
  for (const [fileName, expected] of cases) {
    const request = { bytes: await readFile(join(folder, fileName)), fileName, options: parseOptionsSchema.parse({}) };
    const faults = await parser.parse(request).then(
      (document) => faultsOf(document, expected),
      (error) => [messageOf(error)],
    );
    if (faults.length > 0) wrong.push(`${fileName}: ${faults.join(', ')}`);
  }
  await parser.close();
  atLeast('hard files read rightly', cases.length - wrong.length, cases.length, wrong.join('; '));
}

async function kinds(): Promise<void> {
  const paths = await filesIn('pdfs');
  const [{ texts }, scan] = [await parse(paths), await readFile(join(data, 'pdfs/scan-expected.txt'), 'utf8')];
  for (const [i, path] of paths.entries()) {
    const [name, text = ''] = [basename(path), texts[i]];
    const printed = PRINTED.find(([file]) => file.test(name))?.[1];
    const reference = SCANS.test(name) ? scan : (printed ?? (await pdftotext(path)));
    // Korean lines break within words, which pdftotext leaves broken.
    const spell = (words: string): string => words.replace(/[\uac00-\ud7a3]/g, ' $&$& ');
    if (wordsOf(reference).length === 0) atMost(`${name}, words invented`, wordsOf(text).length, 0);
    else atLeast(`${name}, % of words`, percentFound([spell(reference)], [spell(text)]), printed ? 100 : 98);
  }
}

async function contracts(): Promise<void> {
  const paths = await filesIn('cuad/pdf');
  const [{ texts, cpu, ocrPages }, floor] = await Promise.all([parse(paths), cpuOf('bench/floor.ts', paths)]);
  atLeast("contracts, % of pdftotext's words", percentFound(await mapLimited(paths, 2, pdftotext), texts), 99.5);
  const costs = `${cpu.toFixed(0)} s with ${ocrPages} pages of OCR over getTextContent's ${floor.toFixed(0)} s`;
  atMost(`contracts, CPU of ${costs}`, cpu / floor, 1.3);
  if (!flags.release) return;
  const before = await parse(paths, flags.release);
  atMost(`contracts, CPU of ${cpu.toFixed(0)} s over the release's ${before.cpu.toFixed(0)} s`, cpu / before.cpu, 1.15);
}

/** The first 150 pages of the contracts, `times` over. */
async function longPdf(times: number): Promise<string> {
  const part = await PDFDocument.create();
  for (const path of await filesIn('cuad/pdf')) {
    if (part.getPageCount() === 150) break;
    const from = await PDFDocument.load(await readFile(path));
    const wanted = from.getPageIndices().slice(0, 150 - part.getPageCount());
    for (const page of await part.copyPages(from, wanted)) part.addPage(page);
  }
  const long = await PDFDocument.create();
  for (let i = 0; i < times; i++)
    for (const page of await long.copyPages(part, part.getPageIndices())) long.addPage(page);
  const path = join(scratch, `${150 * times}.pdf`);
  await writeFile(path, await long.save());
  return path;
}

async function length(): Promise<void> {
  const [short, long] = [await parse([await longPdf(1)]), await parse([await longPdf(10)])];
  const times = `${long.seconds.toFixed(1)} s over 150 pages' ${short.seconds.toFixed(1)} s`;
  atMost(`1,500 pages, ${times}`, long.seconds / short.seconds, 12);
  atMost('1,500 pages, peak MB', long.peakMb, 1024);
}

try {
  for (const [name, part] of Object.entries({ hard, kinds, contracts, length }))
    if (flags.only.split(',').includes(name)) await part();
} finally {
  await rm(scratch, { recursive: true });
}
