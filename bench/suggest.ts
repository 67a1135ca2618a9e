// Usage: npx tsx bench/suggest.ts DATA [--show]
// How many of the fields in a set's own pipeline `init --from` suggests offline. The pipeline that it writes from a
// sample is run on the whole set, and a field counts if, under whatever name in each type, it is right for half of it.
import { join } from 'node:path';
import type { JsonValue } from '../core/document/results.ts';
import * as jobs from '../core/engine/jobs.ts';
import type { Engine } from '../core/pipeline/engine.ts';
import { parsePipeline } from '../core/pipeline/read.ts';
import { classifyTask, extractTask } from '../core/pipeline/tasks.ts';
import { suggestionToYaml } from '../core/suggest/pipeline-text.ts';
import { suggestPipeline } from '../core/suggest/suggest.ts';
import { readCorpus } from './corpus.ts';
import { type FieldTruth, isAccepted, isEmptyValue, readTruth } from './extraction/truth.ts';

const SAMPLE_SIZE = 20;
const RIGHT_SHARE = 0.5;
const TARGET_SHARE = 0.5;

const engine: Engine = {
  classify: (document, fileName, task) => jobs.classify({ document, fileName, task }),
  extract: (document, task) => jobs.extract({ document, task }),
};

/** A list of rows counts where it has the right number of them. */
const isRight = (value: JsonValue, expected: FieldTruth | undefined): boolean =>
  expected !== undefined &&
  !isEmptyValue(value) &&
  (Array.isArray(value) ? value.length === expected.rows?.length : isAccepted(expected, value));

async function measure(folder: string): Promise<void> {
  const corpus = await readCorpus(join(folder, 'pdf'));
  const text = suggestionToYaml('suggested', await suggestPipeline(corpus.slice(0, SAMPLE_SIZE), { engine }));
  if (process.argv.includes('--show')) console.log(text);
  const pipeline = parsePipeline(text, 'suggested.yaml');
  const truth = new Map([...readTruth(join(folder, 'truth.jsonl'))].map(([file, { fields }]) => [file, fields]));
  const types = Object.keys(pipeline.types);
  const results: {
    type: string;
    expected: Record<string, FieldTruth>;
    fields: Record<string, { value: JsonValue }>;
  }[] = [];
  for (const { name, document } of corpus) {
    const type = types.length > 1 ? (await engine.classify(document, name, classifyTask(pipeline))).type : types[0];
    if (type)
      results.push({
        type,
        expected: truth.get(name) ?? {},
        ...(await engine.extract(document, extractTask(pipeline, type))),
      });
  }
  const wanted = [...new Set([...truth.values()].flatMap(Object.keys))];
  const found = wanted.filter((field) => {
    const labelled = [...truth.values()].filter((fields) => fields[field] && !fields[field].null_ok).length;
    const best = types.map((type) => {
      const own = results.filter((result) => result.type === type);
      const counts = Object.keys(pipeline.types[type]?.fields ?? {}).map((name) => ({
        name,
        right: own.filter(({ fields, expected }) => isRight(fields[name]?.value ?? null, expected[field])).length,
      }));
      return counts.reduce((a, b) => (b.right > a.right ? b : a), { name: 'none', right: 0 });
    });
    const right = best.reduce((sum, one) => sum + one.right, 0);
    console.log(`  ${field}: right in ${right} of ${labelled}, as ${best.map(({ name }) => name).join(', ')}`);
    return right >= RIGHT_SHARE * labelled;
  });
  const met = found.length >= TARGET_SHARE * wanted.length;
  console.log(
    `${folder}: ${found.length} of ${wanted.length} fields, ${results.length} of ${corpus.length} documents classified; target half ${met ? 'met' : 'MISSED'}`,
  );
  if (!met) process.exitCode = 1;
}

const [data] = process.argv.slice(2);
if (data === undefined) throw new Error('usage: tsx bench/suggest.ts DATA [--show]');
for (const set of ['adbuys', 'invoices']) await measure(join(data, set));
