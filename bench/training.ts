// Usage: npm run build && npx tsx bench/training.ts DATA [--only books,banking77,naics]
// The whole train command, from an empty store and a stopped server, beside a bare loop that only embeds its texts.

import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { atLeast, atMost, embeddingSeconds, goldleaf, inEmptyFolder } from './command.ts';
import { dataFolder } from './corpus.ts';

interface DataSet {
  columns: [text: string, label: string];
  test?: string;
  least: { accuracy: number; aucRoc?: number };
  most?: { embeddings: number; megabytes?: number };
}

const DATA_SETS: Record<string, DataSet> = {
  books: { columns: ['Title', 'annotator_genre'], least: { accuracy: 0.93, aucRoc: 0.98 } },
  banking77: { columns: ['text', 'category'], test: 'test.csv', least: { accuracy: 0.94 }, most: { embeddings: 8 } },
  naics: {
    columns: ['text', 'label'],
    test: 'eval.csv',
    least: { accuracy: 0.68 },
    most: { embeddings: 15, megabytes: 2048 },
  },
};

const recordSchema = z.object({ metrics: z.object({ accuracy: z.number(), aucRoc: z.number() }) });

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: Object.keys(DATA_SETS).join() } },
});
const data = dataFolder(positionals);

async function measureSet(name: string, { columns: [text, label], test, least, most }: DataSet): Promise<void> {
  const table = resolve(data, name, 'train.csv');
  const tests = test ? [resolve(data, name, test)] : [];
  const args = ['train', table, '--input-col', text, '--label-col', label, '--name', name, '--json'];
  const { seconds, peakMb, stdout } = await inEmptyFolder((cwd) =>
    goldleaf([...args, ...tests.flatMap((path) => ['--test', path])], { cwd }),
  );
  const { metrics } = recordSchema.parse(JSON.parse(stdout));
  atLeast(`${name}, accuracy`, metrics.accuracy, least.accuracy);
  if (least.aucRoc) atLeast(`${name}, AUC-ROC`, metrics.aucRoc, least.aucRoc);
  if (!most) return;
  let bare = 0;
  for (const path of [table, ...tests]) bare += await embeddingSeconds(path, text);
  const times = `${seconds.toFixed(0)} and ${bare.toFixed(1)} s`;
  atMost(`${name}, time over that of embedding`, seconds / bare, most.embeddings, times);
  if (most.megabytes) atMost(`${name}, peak memory in MB`, peakMb, most.megabytes);
}

for (const [name, set] of Object.entries(DATA_SETS)) {
  if (flags.only.split(',').includes(name)) await measureSet(name, set);
}
