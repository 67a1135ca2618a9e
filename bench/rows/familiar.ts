import { join } from 'node:path';
import { zeroShotScorer } from '../../core/classify/rows/zero-shot.ts';
import { rankExamples, recallAt, type TuningExample } from '../../core/classify/tuning/trials.ts';
import { pooledEmbedder } from '../../core/embeddings/pooled-embedder.ts';
import { readColumns } from '../../core/tabular/read.ts';

const ROWS_OF_A_LABEL = 80;

// Small sets of everyday labels, each standing for the public labels that match. The grouping is model-labelled.
const SUPPORT_QUEUES = {
  billing: /extra_charge|charged_twice|card_payment_fee/,
  delivery: /card_arrival|card_delivery/,
  account: /edit_personal|passcode_forgotten/,
  refund: /refund/i,
  cancellation: /terminate_account|cancel_transfer/,
  technical: /not_working/,
};
const SECTORS = {
  sports: /^(?:Sports Teams|Racetracks|Other Spectator Sports|Golf Courses|Skiing|Fitness and Rec)/,
  health: /Hospitals|Offices of (?:Physicians|Dentists)|Medical Lab|Nursing Care/,
  technology:
    /Software Publishers|Computer (?:Systems|Programming)|Custom Computer|Electronic Computer|Computing Infra/,
  entertainment: /Theater|Musical Groups|Motion Picture and Video Production|Amusement and Theme/,
  finance: /Commercial Banking|Credit Unions|Investment Banking|Portfolio Management|Consumer Lending/,
  science: /^Research and Development in/,
};

function regrouped(rows: TuningExample[], groups: Record<string, RegExp>): TuningExample[] {
  return Object.entries(groups).flatMap(([label, pattern]) => {
    const own = rows.filter((row) => pattern.test(row.label));
    const step = Math.ceil(own.length / ROWS_OF_A_LABEL);
    return own.filter((_, i) => i % step === 0).map(({ text }) => ({ text, label }));
  });
}

async function compare(name: string, examples: TuningExample[]): Promise<void> {
  const names = [...new Set(examples.map(({ label }) => label))];
  async function accuracy(suffix: string): Promise<string> {
    const labels = names.map((label) => ({ name: label + suffix, description: '' }));
    const rows = examples.map(({ text, label }) => ({ text, label: label + suffix }));
    return recallAt(await rankExamples(await zeroShotScorer(labels, pooledEmbedder()), rows, 1), 1).toFixed(3);
  }
  // With a space after it, a name is embedded as before but is no longer a familiar one.
  console.log(
    `${name}: ${examples.length} rows, ${names.length} labels: ${await accuracy('')} with, ${await accuracy(' ')} without`,
  );
}

/** Accuracy with and without the example sentences of familiar labels. `sentiment` is a table of `text` and `label`. */
export async function compareFamiliar(data: string, sentiment: string | undefined): Promise<void> {
  const banking = await readColumns(join(data, 'banking77/test.csv'), { text: 'text', label: 'category' });
  const naics = await readColumns(join(data, 'naics/train.csv'), { text: 'text', label: 'label' });
  for (const [name, rows, groups] of [
    ['support queues', banking, SUPPORT_QUEUES],
    ['sectors', naics, SECTORS],
  ] as const) {
    const entries = Object.entries(groups);
    for (const some of [entries, entries.slice(0, 3), entries.slice(3)])
      await compare(name, regrouped(rows, Object.fromEntries(some)));
  }
  if (sentiment) await compare('sentiment', await readColumns(sentiment, { text: 'text', label: 'label' }));
}
