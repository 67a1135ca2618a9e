// Parses the files that it is given on one thread, in a process of its own, so that its CPU and memory can be measured.
import { readFile, writeFile } from 'node:fs/promises';
import { createParser } from '../../core/parse/pool.ts';
import { parseOptionsSchema } from '../../core/pipeline/parse-options.ts';

export interface Outcome {
  texts: string[];
  ocrPages: number;
  seconds: number;
  peakMb: number;
}

const [out = '', ...paths] = process.argv.slice(2);
const parser = createParser({ threads: 1 });
const options = parseOptionsSchema.parse({});
const [texts, start] = [[] as string[], performance.now()];
let ocrPages = 0;
for (const path of paths) {
  const request = { bytes: await readFile(path), fileName: path, options, passwords: ['openpassword'] };
  const { elements, pages } = await parser.parse(request);
  texts.push(elements.map(({ text }) => text).join('\n'));
  ocrPages += pages.filter(({ ocr }) => ocr).length;
}
const [seconds, peakMb] = [(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024];
await parser.close();
await writeFile(out, JSON.stringify({ texts, ocrPages, seconds, peakMb } satisfies Outcome));
