// Parses the files that it is given on one thread, in a process of its own, so that its CPU and memory can be measured.

import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Pool from '../../core/parse/pool.ts';
import type * as Options from '../../core/pipeline/parse-options.ts';

export interface Outcome {
  texts: string[];
  ocrPages: number;
  seconds: number;
  peakMb: number;
}

const [checkout = '', out = '', ...paths] = process.argv.slice(2);

/** The first of these modules that the built checkout has: releases lay their code out differently. */
function load<T>(...modules: string[]): Promise<T> {
  const found = modules.map((module) => join(checkout, 'dist/core', module)).find((path) => existsSync(path));
  if (!found) throw new Error(`${checkout} is not a built checkout of Goldleaf; run "npm run build" there`);
  return import(pathToFileURL(found).href);
}

const { createParser } = await load<typeof Pool>('parse/pool.js');
const { parseOptionsSchema } = await load<typeof Options>('pipeline/parse-options.js', 'parse/options.js');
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
