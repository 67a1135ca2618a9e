// Usage: npx tsx bench/forms.ts [--misses]
// The local engine on made-up invoices and forms, printed by Chromium.
import { parseArgs } from 'node:util';
import { readBatch } from './forms/batch.ts';
import { judgeForm, type Verdict } from './forms/judge.ts';
import { printToPdfs } from './print.ts';

const BATCHES = { 'Used in tuning': ['tuning-1', 'tuning-2', 'tuning-3'], 'Set aside': ['set-aside'] };
const [SURE, SURE_RIGHT_TARGET] = [0.9, 95];

const { values: flags } = parseArgs({ options: { misses: { type: 'boolean', default: false } } });

const countRight = (verdicts: Verdict[]): number => verdicts.filter(({ isRight }) => isRight).length;
const tally = (verdicts: Verdict[]): string => `${countRight(verdicts)} of ${verdicts.length}`;

for (const [title, names] of Object.entries(BATCHES)) {
  const documents = (await Promise.all(names.map(readBatch))).flat();
  const pdfs = await printToPdfs(documents.map(({ html }) => html));
  const verdicts: Verdict[] = [];
  for (const [index, document] of documents.entries())
    verdicts.push(...(await judgeForm(document, pdfs[index] as Uint8Array)));
  const sure = verdicts.filter(({ given, confidence }) => given !== null && confidence >= SURE);
  const misses = verdicts.filter(({ isRight }) => !isRight);
  const isMet = 100 * countRight(sure) >= SURE_RIGHT_TARGET * sure.length;
  console.log(`${title} (${documents.length} documents): ${tally(verdicts)} fields right`);
  console.log(`  lists, with every cell right: ${tally(verdicts.filter(({ isList }) => isList))}`);
  console.log(`  misses that are null: ${misses.filter(({ given }) => given === null).length} of ${misses.length}`);
  console.log(
    `  right at confidence ${SURE}: ${tally(sure)}; target ${SURE_RIGHT_TARGET}% ${isMet ? 'met' : 'MISSED'}`,
  );
  if (!isMet) process.exitCode = 1;
  if (flags.misses)
    for (const { name, given, wanted, confidence } of misses)
      console.log(`  ${name}: ${JSON.stringify(given)} (${confidence}), not ${JSON.stringify(wanted)}`);
}
