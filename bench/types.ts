// Usage: npx tsx bench/types.ts DATA [--misses]
// How often the local engine gives a document's type, with all clues and with some taken away.
import { join } from 'node:path';
import { judgeTypes } from '../core/classify/documents/classify.ts';
import type { ParsedDocument } from '../core/document/parsed.ts';
import type { ClassifyTask } from '../core/pipeline/tasks.ts';
import { readCorpus } from './corpus.ts';
import { EVERYDAY_TYPES } from './everyday-documents.ts';
import { isSetAside } from './split.ts';
import { readTypedCorpus, type TypedCorpus, withoutTitle } from './typed-documents.ts';

const SURE = 0.9;
const NAMELESS = 'scan-0001.pdf';

interface Case {
  label: string;
  setAside: boolean;
  document: ParsedDocument;
  fileName: string;
  task: ClassifyTask;
  right: (string | null)[];
}

const casesOf = ({ task, documents }: TypedCorpus): Case[] =>
  documents.map(({ name, sha256, document, types }) => ({
    ...{ label: `${sha256.slice(0, 8)} ${name.slice(-50)}`, setAside: isSetAside(sha256) },
    ...{ document, fileName: name, task, right: types },
  }));

function withoutOwnType(one: Case): Case {
  const types = Object.entries(one.task.types).filter(([type]) => !one.right.includes(type));
  return { ...one, task: { ...one.task, types: Object.fromEntries(types) }, right: [null] };
}

const share = (flags: boolean[]): number => (100 * flags.filter(Boolean).length) / flags.length;
const shown = (flags: boolean[]): string =>
  (flags.length > 0 ? `${share(flags).toFixed(1)} of ${flags.length}` : '').padEnd(15);

/** Prints a line, and fails the bench if the set-aside documents miss the target. */
async function measure(title: string, cases: Case[], target = 0): Promise<void> {
  const results: { setAside: boolean; right: boolean; sure: boolean }[] = [];
  const misses: string[] = [];
  const started = process.cpuUsage();
  // Types are prepared once for a run of documents that share them.
  const typesOf = ({ task }: Case): string => Object.keys(task.types).join();
  for (const one of cases.toSorted((a, b) => typesOf(a).localeCompare(typesOf(b)))) {
    const { type, confidence } = (await judgeTypes(one.document, one.fileName, one.task)).classification;
    const right = one.right.includes(type);
    results.push({ setAside: one.setAside, right, sure: confidence >= SURE });
    if (!right && (!one.setAside || one.task === everydayTask))
      misses.push(`    ${one.label}: ${type} (${confidence}), not ${one.right.map(String)}`);
  }
  const { user, system } = process.cpuUsage(started);
  const rights = (some: typeof results): boolean[] => some.map(({ right }) => right);
  const unseen = results.filter(({ setAside }) => setAside);
  const cells = [unseen, unseen.filter(({ sure }) => sure), results.filter(({ setAside }) => !setAside)].map(rights);
  const missed = share(rights(unseen)) < target;
  const verdict = target > 0 ? `  target ${target} ${missed ? 'MISSED' : 'met'}` : '';
  console.log(
    `${title.padEnd(48)}${cells.map(shown).join('')}${Math.round((user + system) / 1000 / cases.length)}${verdict}`,
  );
  if (process.argv.includes('--misses') && misses.length > 0) console.log(misses.join('\n'));
  if (missed) process.exitCode = 1;
}

const [data] = process.argv.slice(2);
if (data === undefined) throw new Error('usage: tsx bench/types.ts DATA [--misses]');
const contractsCorpus = await readTypedCorpus(join(data, 'contracts'));
const contracts = casesOf(contractsCorpus);
const cuad = casesOf(await readTypedCorpus(join(data, 'cuad')));
const everydayTask = { ...contractsCorpus.task, types: EVERYDAY_TYPES };
async function everydayCases(set: string, type: string): Promise<Case[]> {
  return (await readCorpus(join(data ?? '', set, 'pdf'))).map(({ name, sha256, document }) => ({
    // No weight was fitted to these sets, though those for other documents than contracts were chosen with them in view.
    ...{ label: `${sha256.slice(0, 8)} ${name}`, setAside: true },
    ...{ document, fileName: NAMELESS, task: everydayTask, right: [type] },
  }));
}
const ndas = await everydayCases('nda', 'nda');
const bills = [...(await everydayCases('invoices', 'invoice')), ...(await everydayCases('receipts', 'receipt'))];
const adBuys = await everydayCases('adbuys', '');
const strangers = (cases: Case[]): Case[] =>
  cases.map((one) => ({ ...one, task: contractsCorpus.task, right: [null] }));

const headings = ['set aside', 'those sure', 'tuned on'].map((heading) => heading.padEnd(15));
console.log(`${'per cent right'.padEnd(48)}${headings.join('')}CPU ms a document`);
await measure('contracts', contracts, 95);
await measure(
  'contracts, file names hidden',
  contracts.map((one) => ({ ...one, fileName: NAMELESS })),
);
await measure('cuad', cuad, 90);
await measure(
  'cuad, titles removed',
  cuad.map((one) => ({ ...one, document: withoutTitle(one.document) })),
);
await measure('nda, among everyday types', ndas);
await measure('invoices and receipts, among everyday types', bills);
await measure('unclassified: cuad without its own type', cuad.map(withoutOwnType));
await measure('unclassified: nda as contracts', strangers(ndas));
await measure('unclassified: forms and receipts as contracts', strangers([...bills, ...adBuys]));
await measure('unclassified: nda without its own type', ndas.map(withoutOwnType));
