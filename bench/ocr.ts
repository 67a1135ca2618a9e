// npx tsx bench/ocr.ts DATA [--engine paddle] [--model FOLDER]
// Needs a build.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { createParser } from '../core/parse/pool.ts';
import { ocrEngineOf, parseOptionsSchema } from '../core/pipeline/parse-options.ts';
import { atLeast } from './command.ts';
import { dataFolder } from './corpus.ts';
import { missingWords, wordsOf } from './parsing/words.ts';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { engine: { type: 'string' }, model: { type: 'string' } },
});
const data = dataFolder(positionals);
const options = parseOptionsSchema.parse({ ocr_engine: flags.engine, ocr_model: flags.model });
const TARGETS = { tesseract: { receipts: 80, scans: 99 }, paddle: { receipts: 92, scans: 98 } }[ocrEngineOf(options)];
/** Thresholds were tuned on every sixth receipt, in the order of their names. */
const TUNED_EVERY = 6;

const parser = createParser({ threads: 1 });

interface WordCounts {
  printed: number;
  found: number;
  given: number;
}

async function count(path: string, transcript: string): Promise<WordCounts> {
  const { elements } = await parser.parse({ bytes: await readFile(path), fileName: path, options });
  const [text, printed] = [elements.map((element) => element.text).join('\n'), wordsOf(transcript)];
  return {
    printed: printed.length,
    found: printed.length - missingWords(printed, text).length,
    given: wordsOf(text).length,
  };
}

function report(name: string, counts: WordCounts[], target: number): void {
  const total = (key: keyof WordCounts): number => counts.reduce((sum, one) => sum + one[key], 0);
  const right = ((100 * total('found')) / total('given')).toFixed(1);
  atLeast(
    `${name}, % of ${total('printed')} words (${right}% of those given are right)`,
    (100 * total('found')) / total('printed'),
    target,
  );
}

async function receipts(): Promise<void> {
  const rowSchema = z.object({ file: z.string(), text: z.string() });
  const lines = (await readFile(join(data, 'receipts/truth.jsonl'), 'utf8')).trim().split('\n');
  const rows = lines.map((line) => rowSchema.parse(JSON.parse(line))).sort((a, b) => (a.file < b.file ? -1 : 1));
  const [counts, start] = [[] as WordCounts[], performance.now()];
  for (const { file, text } of rows) counts.push(await count(join(data, 'receipts/pdf', file), text));
  const seconds = ((performance.now() - start) / 1000 / rows.length).toFixed(1);
  report(`${rows.length} receipts, ${seconds} s each`, counts, TARGETS.receipts);
  const setAside = counts.filter((_, i) => i % TUNED_EVERY !== 0);
  report(`the ${setAside.length} set aside`, setAside, TARGETS.receipts);
}

async function scans(): Promise<void> {
  const transcript = await readFile(join(data, 'pdfs/scan-expected.txt'), 'utf8');
  for (const name of ['scan-ccitt', 'scan-jbig2', 'scan-skewed'])
    report(name, [await count(join(data, 'pdfs', `${name}.pdf`), transcript)], TARGETS.scans);
}

try {
  await receipts();
  await scans();
} finally {
  await parser.close();
}
