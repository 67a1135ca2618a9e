// Rebuilds assets/split/weights.json: npx tsx scripts/split/train.ts DATA [--without SET]
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readCorpus } from '../../bench/corpus.ts';
import { isSetAside } from '../../bench/split.ts';
import { seededRandom, shuffled } from '../../core/classify/trained/random.ts';
import { SPLIT_WEIGHTS_PATH } from '../../core/split/weights.ts';
import { fitSplitWeights } from './fit.ts';
import { type BoundaryExample, type ProfiledDocument, packetExamples, profiledCopies } from './packets.ts';

const CREDIT =
  'Fitted by scripts/split/train.ts to packets joined from CUAD v1 (The Atticus Project, CC BY 4.0), FCC filings (VRDU), public sample invoices and SROIE receipts';
/** How many copies of each document are used. Long contracts have most of the pages, and few of the starts. */
const COPIES = { cuad: 2, adbuys: 4, invoices: 8, receipts: 2 };
const SHORT_CONTRACT = { pages: 10, moreCopies: 3, copiedPages: 4 };
const PAIRS_OF_A_FORM = 3;
const DOCUMENTS_IN_A_PACKET = 5;

const { positionals, values } = parseArgs({ allowPositionals: true, options: { without: { type: 'string' } } });
const [data] = positionals;
if (!data) throw new Error('usage: tsx scripts/split/train.ts DATA [--without SET]');
const random = seededRandom(1);

function examplesOf(documents: ProfiledDocument[][]): BoundaryExample[] {
  // Two copies of one document must not follow each other.
  const order = shuffled(
    documents.flatMap((copies, source) => copies.map((copy) => ({ copy, source }))),
    random,
  )
    .filter(({ source }, i, all) => source !== all[i - 1]?.source)
    .map(({ copy }) => copy);
  return order.flatMap((_, i) =>
    i % DOCUMENTS_IN_A_PACKET === 0 ? packetExamples(order.slice(i, i + DOCUMENTS_IN_A_PACKET), random) : [],
  );
}

// The sets seldom hold two forms of one issuer, so a document is also followed by itself with other numbers.
const pairs: BoundaryExample[] = [];
const sets: ProfiledDocument[][][] = [];
for (const [set, copies] of Object.entries(COPIES).filter(([name]) => name !== values.without)) {
  const corpus = (await readCorpus(join(data, set, 'pdf'))).filter(({ sha256 }) => !isSetAside(sha256));
  sets.push(
    corpus.map(({ document }) => {
      const isShort = set === 'cuad' && document.pages.length <= SHORT_CONTRACT.pages;
      const length = copies + (isShort ? SHORT_CONTRACT.moreCopies : 0);
      if (set !== 'cuad' || document.pages.length <= SHORT_CONTRACT.copiedPages)
        for (let i = 0; i < PAIRS_OF_A_FORM; i++)
          pairs.push(...packetExamples(profiledCopies(document, random, true), random));
      return Array.from({ length }, () => profiledCopies(document, random)).flat();
    }),
  );
}
const mixed = sets.flat().map((copies) => copies.slice(0, Math.ceil(copies.length / 2)));
// Most files hold one document, also in a pipeline that splits, and a wrong cut is the worse mistake: these count twice.
const singles = sets.flat(2).flatMap((copy) => packetExamples([copy], random));
const examples = [...[...sets, mixed].flatMap(examplesOf), ...singles, ...singles, ...pairs];
await writeFile(SPLIT_WEIGHTS_PATH, `${JSON.stringify({ credit: CREDIT, ...fitSplitWeights(examples) }, null, 2)}\n`);
console.log(
  `Fitted to ${examples.length} pages, of which ${examples.filter(({ starts }) => starts).length} start a document.`,
);
