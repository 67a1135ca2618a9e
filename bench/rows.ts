// Usage: npm run build && npx tsx bench/rows.ts DATA [--only accuracy,speed,memory]
// Classifying rows with the local engine and no training.
import { parseArgs } from 'node:util';
import { measureAccuracy, type Rates, readBanking, readNaics, type Taxonomy } from './rows/accuracy.ts';
import { measureMemory } from './rows/memory.ts';
import { measureSpeed } from './rows/speed.ts';

const NAICS_TARGETS: Rates = { accuracy: 0.52, recallAt20: 0.91, recallAt50: 0.96 };
const LEAST_OF_BARE_LOOP = 0.7;
const MOST_MEMORY_GROWTH = 1.5;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: 'accuracy,speed,memory' } },
});
const [data = '../shared/data'] = positionals;
const wanted = new Set(flags.only.split(','));

function report(what: string, figure: number, target: string, met: boolean): void {
  console.log(`  ${what}: ${figure.toFixed(3)} (${target})${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}

/** Without targets of its own, a taxonomy must do no worse than the recipe. */
async function reportAccuracy(name: string, taxonomy: Taxonomy, targets?: Rates): Promise<void> {
  console.log(`${name}: ${taxonomy.examples.length} texts, ${taxonomy.labels.length} labels`);
  const { ours, recipe, sureShare, sureRight } = await measureAccuracy(taxonomy);
  for (const rate of ['accuracy', 'recallAt20', 'recallAt50'] as const) {
    const beside = `${targets ? `target ${targets[rate]}; ` : ''}cosine alone ${recipe[rate].toFixed(3)}`;
    report(rate, ours[rate], beside, ours[rate] >= (targets ?? recipe)[rate]);
  }
  console.log(
    `  confidence of 0.9 or more: ${sureShare.toFixed(3)} of the rows, ${sureRight.toFixed(3)} of them right`,
  );
}

if (wanted.has('accuracy')) {
  await reportAccuracy('naics', await readNaics(data), NAICS_TARGETS);
  await reportAccuracy('banking77', await readBanking(data));
}
if (wanted.has('speed')) {
  const { bare, command } = await measureSpeed(data);
  console.log(`20,000 rows: ${command.toFixed(0)} a second, and ${bare.toFixed(0)} in the bare loop`);
  report(
    'share of the bare loop',
    command / bare,
    `target ${LEAST_OF_BARE_LOOP}`,
    command / bare >= LEAST_OF_BARE_LOOP,
  );
}
if (wanted.has('memory')) {
  const [small, large] = [await measureMemory(100_000), await measureMemory(1_000_000)];
  console.log('Peak memory at 1,000,000 rows, over that at 100,000');
  for (const part of ['command', 'server'] as const) {
    const growth = large[part] / small[part];
    const beside = `${large[part].toFixed(0)} MB over ${small[part].toFixed(0)}; target ${MOST_MEMORY_GROWTH}`;
    report(part, growth, beside, growth <= MOST_MEMORY_GROWTH);
  }
}
