// Usage: npx tsx bench/accuracy.ts DATA [--only contracts,strings,cuad,nda,cpu] [--tuning] [--misses]
// The local engine on the documents that are set aside (with --tuning, on the others), judged by DATA/../score.
import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { readPipeline } from '../core/pipeline/read.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { readCorpus } from './corpus.ts';
import { engineCpu, type LocalRecord, runLocally } from './local-engine.ts';
import { isSetAside } from './split.ts';

type Figures = Record<string, number>;

const TRUST = { cited: 100, sure_share: 40, sure_right: 95 };
const TARGETS: Record<string, Figures> = {
  contracts: { type: 95, fields: 80, ...TRUST },
  cuad: { type: 90, parties_f1: 85, agreement_date: 88, governing_law: 95, ...TRUST },
  nda: { f1: 82, ...TRUST },
};
const MOST_LOST_AS_STRINGS = 3;
const MOST_CPU_OF_PARSE = 0.5;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'contracts,strings,cuad,nda,cpu' },
    tuning: { type: 'boolean', default: false },
    misses: { type: 'boolean', default: false },
  },
});
const [data = '../shared/data'] = positionals;
const wanted = new Set(flags.only.split(','));

async function score(set: string, records: LocalRecord[]): Promise<Figures> {
  const names = new Set(records.map(({ path }) => path.normalize('NFC')));
  const truths = (await readFile(join(data, set, 'truth.jsonl'), 'utf8'))
    .trim()
    .split('\n')
    .filter((line) => names.has(z.object({ file: z.string() }).parse(JSON.parse(line)).file));
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-accuracy-'));
  try {
    const [truth, results] = [join(folder, 'truth.jsonl'), join(folder, 'documents.jsonl')];
    await writeFile(truth, truths.join('\n'));
    await writeFile(results, records.map((record) => JSON.stringify(record)).join('\n'));
    const args = [join(data, '..', 'score'), 'fields', truth, results, ...(flags.misses ? ['--misses'] : [])];
    const lines = execFileSync('python3', args, { encoding: 'utf8' }).trim().split('\n');
    for (const miss of lines.slice(0, -1)) console.log(`  ${miss}`);
    return z.record(z.string(), z.number()).parse(JSON.parse(lines.at(-1) ?? ''));
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function measure(set: string, edit: (pipeline: Pipeline) => void = () => {}): Promise<Figures> {
  const pipeline = await readPipeline(join(data, set, 'pipeline.yaml'));
  edit(pipeline);
  const records: LocalRecord[] = [];
  for (const { name, sha256, document } of await readCorpus(join(data, set, 'pdf'))) {
    if (isSetAside(sha256) !== flags.tuning) records.push(await runLocally(document, name, pipeline));
  }
  return score(set, records);
}

function declareStrings({ types }: Pipeline): void {
  for (const { fields = {} } of Object.values(types)) {
    for (const [name, { description }] of Object.entries(fields)) fields[name] = { type: 'string', description };
  }
}

function miss(what: string): void {
  console.log(`  MISSED: ${what}`);
  process.exitCode = 1;
}

function report(title: string, figures: Figures, least: Figures): void {
  console.log(`${title}: ${JSON.stringify(figures)}`);
  for (const [name, target] of Object.entries(least)) {
    if ((figures[name] ?? 0) < target) miss(`${name} is under ${target}`);
  }
}

for (const [set, targets] of Object.entries(TARGETS)) {
  if (!wanted.has(set)) continue;
  const figures = await measure(set);
  report(set, figures, targets);
  if (set === 'contracts' && wanted.has('strings')) {
    const least = (figures.fields ?? 0) - MOST_LOST_AS_STRINGS;
    report('contracts, every field a string', await measure(set, declareStrings), { fields: least });
  }
}
for (const set of wanted.has('cpu') ? ['contracts', 'cuad'] : []) {
  const cpu = await engineCpu(join(data, set));
  const share = (other: number): string => (cpu.engine / other).toFixed(2);
  console.log(
    `${set}, CPU of classify + extract: ${share(cpu.parse)} of parsing, ${share(cpu.bare)} of pdf.js's text alone`,
  );
  console.log(`  ms a document: ${JSON.stringify(cpu)}`);
  if (cpu.engine > MOST_CPU_OF_PARSE * cpu.parse) miss(`the CPU is over ${MOST_CPU_OF_PARSE} of parsing`);
}
