// Usage: npx tsx bench/packets.ts DATA
// How well `split: auto` finds the documents in packets of five, and how often it cuts a single document.
// Only documents that the weights were not fitted to are used: all of nda, and the third set aside of the others.
import { join } from 'node:path';
import { seededRandom, shuffled } from '../core/classify/trained/random.ts';
import { clearStarts, splitLocally } from '../core/split/split.ts';
import { type CorpusDocument, readCorpus } from './corpus.ts';
import { joinParses } from './packets/join.ts';
import { isSetAside } from './split.ts';

const TARGETS = { f1: 88, cutShare: 5 };
const DOCUMENTS_IN_A_PACKET = 5;
const PACKETS = 40;
const SURE = 0.9;

const [data] = process.argv.slice(2);
if (data === undefined) throw new Error('usage: tsx bench/packets.ts DATA');
const random = seededRandom(1);
const percent = (count: number, total: number): string => ((100 * count) / (total || 1)).toFixed(1);

async function unseen(set: string): Promise<CorpusDocument[]> {
  const corpus = await readCorpus(join(data ?? '', set, 'pdf'));
  return corpus.filter(({ sha256 }) => set === 'nda' || isSetAside(sha256));
}

function verdict(met: boolean, target: number): string {
  if (!met) process.exitCode = 1;
  return `target ${target} ${met ? 'met' : 'MISSED'}`;
}

function measurePackets(name: string, sets: CorpusDocument[][]): void {
  const count = { right: 0, found: 0, true: 0, parts: 0, sure: 0, sureRight: 0, warned: 0 };
  const size = Math.min(...sets.map(({ length }) => length));
  for (let i = 0; i < PACKETS; i++) {
    const pool = sets.flatMap((set) => shuffled(set, random).slice(0, size));
    const chosen = shuffled(pool, random).slice(0, DOCUMENTS_IN_A_PACKET);
    const { document, starts } = joinParses(chosen.map((each) => each.document));
    const { parts } = splitLocally(document);
    const firsts = parts.map(({ first }) => first);
    const edges = [1, ...starts, undefined];
    const isWhole = (at: number): boolean =>
      edges.some((edge, k) => edge === firsts[at] && edges[k + 1] === firsts[at + 1]);
    const sure = [...parts.keys()].filter((at) => (parts[at]?.confidence ?? 0) >= SURE);
    count.right += starts.filter((page) => firsts.includes(page)).length;
    count.found += parts.length - 1;
    count.true += starts.length;
    count.parts += parts.length;
    count.sure += sure.length;
    count.sureRight += sure.filter(isWhole).length;
    count.warned += Number(clearStarts(document).length > 0);
  }
  const f1 = percent(2 * count.right, count.found + count.true);
  console.log(
    `${name}: F1 ${f1} (precision ${percent(count.right, count.found)}, recall ${percent(count.right, count.true)} of ${count.true} starts), ${verdict(Number(f1) >= TARGETS.f1, TARGETS.f1)};`,
    `${percent(count.sure, count.parts)}% of parts are sure, ${percent(count.sureRight, count.sure)}% of those right;`,
    `without split, ${count.warned} of ${PACKETS} packets get a warning`,
  );
}

function cpuMs<T>(work: () => T): [T, number] {
  const started = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(started);
  return [result, (user + system) / 1000];
}

function measureSingles(name: string, documents: CorpusDocument[]): void {
  const [cut, splitMs] = cpuMs(() => documents.filter(({ document }) => splitLocally(document).parts.length > 1));
  const [warned, warnMs] = cpuMs(() => documents.filter(({ document }) => clearStarts(document).length > 0));
  const pages = documents.reduce((sum, { document }) => sum + document.pages.length, 0);
  const share = percent(cut.length, documents.length);
  console.log(
    `single ${name}: ${cut.length} of ${documents.length} cut (${share}%)${name === 'cuad' ? `, ${verdict(Number(share) <= TARGETS.cutShare, TARGETS.cutShare)}` : ''};`,
    `${warned.length} warned of without split; CPU ms a page: ${(splitMs / pages).toFixed(2)} to split, ${(warnMs / pages).toFixed(2)} to warn`,
  );
}

const sets = { nda: await unseen('nda'), adbuys: await unseen('adbuys'), invoices: await unseen('invoices') };
for (const [name, documents] of Object.entries(sets)) measurePackets(name, [documents]);
measurePackets('mixed', Object.values(sets));
for (const [name, documents] of Object.entries({ ...sets, cuad: await unseen('cuad') }))
  measureSingles(name, documents);
