import { seededRandom, shuffled } from '../../core/classify/trained/random.ts';
import type { PdfCell, TableBlock } from '../../scripts/pdf/table.ts';
import { makePdf, type PdfBlock } from '../../scripts/pdf-builder.ts';

const LABELS = [
  'Total|Northeast|Midwest|South|West|Outlying areas|Cities of more than 250,000 people|Rural',
  'Under 18 years|18 to 24 years|25 to 44 years|45 to 64 years|65 years and over|Age not reported',
  'Farming, forestry, fishing and hunting on public land|Mining|Construction|Wholesale trade|Retail trade|Professional, scientific and technical services|Utilities',
  'Office of the Inspector General|Bureau of Inland Waterways and Harbor Maintenance|Grants to States|Salaries and expenses|Research',
  '1995|2000|2005|2006|2007|2008|2009|2010',
].map((list) => list.split('|'));
const SECTIONS = ['Region', 'Age of householder', 'Industry:', 'Selected programs', 'School year'];
const HEADINGS =
  'Number|Percent|Total|Standard error|Median income (dollars)|Rate per 1,000|Change from prior year|Men|Women|2009|2010'.split(
    '|',
  );
const SPANNERS = ['Public', 'Private', 'All households', 'Fiscal year 2011', 'Estimate', 'Below poverty level'];
const TERMS = 'Eligibility|Site visits|Annual Report|Data quality review|Appeals|Training|Audit of grantees'.split('|');
const SENTENCES = [
  'The survey reached about four in five of the households that were drawn for it',
  'Estimates for small areas rest on few answers and should be read with care',
  'Staff compare each return with that of the year before',
  'Agencies must answer within 30 days',
  'Most of the growth since 2005 took place in the larger cities, where costs also rose fastest',
  'Records are kept for three years',
];

class Dice {
  constructor(private readonly random: () => number) {}
  chance = (share: number): boolean => this.random() < share;
  between = (low: number, high: number): number => low + Math.floor(this.random() * (high - low + 1));
  pick = <T>(items: readonly T[]): T => items[this.between(0, items.length - 1)] as T;
  some = <T>(items: readonly T[], count: number): T[] => shuffled(items, this.random).slice(0, count);
}

const FIGURES: ((dice: Dice) => string)[] = [
  (dice) => dice.between(1, 10 ** dice.between(2, 5)).toLocaleString('en-US'),
  (dice) => (dice.between(0, 999) / 10).toFixed(1),
  (dice) => `$${dice.between(100, 90_000).toLocaleString('en-US')}`,
  (dice) => `${dice.between(-20, 99)}%`,
];

function statistics(dice: Dice, room: number): TableBlock {
  const groups = room > 3 && dice.chance(0.6) ? dice.between(2, room > 5 ? 3 : 2) : 1;
  const under = dice.some(HEADINGS, groups > 1 ? dice.between(2, Math.floor(room / groups)) : dice.between(1, room));
  const headings = Array.from({ length: groups }, () => under).flat();
  const figures = headings.map(() => dice.pick(FIGURES));
  const spanners = dice.some(SPANNERS, groups).map((text) => ({ text, span: under.length }));
  const table: PdfCell[][] =
    groups > 1
      ? [
          ['', ...spanners],
          ['', ...headings],
        ]
      : [[dice.pick(['', 'Characteristic']), ...headings]];
  const headerRows = table.length;
  const parts = dice.some([...LABELS.entries()], dice.between(1, 3));
  for (const [index, labels] of parts) {
    if (parts.length > 1) table.push([SECTIONS[index] ?? '']);
    for (const text of labels.slice(0, dice.between(3, 8))) {
      const values = figures.map((figure) => (dice.chance(0.06) ? dice.pick(['—', '†', '(NA)', '']) : figure(dice)));
      table.push([{ text, indent: parts.length > 1 ? 8 : 0 }, ...values]);
    }
  }
  const side = dice.pick(['right', 'right', 'center'] as const);
  return {
    table,
    headerRows,
    widths: [dice.between(22, 30) / 10, ...headings.map(() => 1)],
    align: ['left', ...headings.map(() => side)],
    rules: dice.pick(['header', 'header', 'header', 'none', 'columns', 'horizontal'] as const),
    leaders: dice.chance(0.35),
    striped: dice.chance(0.15),
    sink: dice.pick([1, 1, 0, 0.5]),
    padding: dice.pick([0, 0.5, 1, 3]),
    size: 8,
  };
}

function descriptions(dice: Dice, room: number): TableBlock {
  const count = room > 3 ? dice.between(2, 4) : 2;
  const rows = dice.some(TERMS, dice.between(3, 6)).map((term) => {
    const described = dice.some(SENTENCES, dice.between(1, 2)).join('. ');
    return [term, described, dice.pick(['Yearly', 'Each quarter', 'On request']), dice.pick(SENTENCES)];
  });
  return {
    table: [['Activity', 'Description', 'Frequency', 'Comment'], ...rows].map((row) => row.slice(0, count)),
    widths: [1.3, 2.5, 1.2, 2].slice(0, count),
    rules: dice.pick(['header', 'horizontal', 'horizontal', 'columns'] as const),
    padding: dice.pick([2, 3, 4]),
    size: 8.5,
  };
}

const cellsOf = (row: PdfCell[]): string[] =>
  row.flatMap((cell) =>
    typeof cell === 'string' ? cell : [cell.text, ...Array<string>((cell.span ?? 1) - 1).fill('')],
  );

/** A page in the manner of a statistical report, with one table that is not fully ruled, and that table's cells. */
export async function makeReport(seed: number): Promise<{ bytes: Uint8Array; rows: string[][] }> {
  const dice = new Dice(seededRandom(seed));
  const prose = (): string => `${dice.some(SENTENCES, dice.between(3, 6)).join('. ')}.`;
  const inColumn = dice.chance(0.25);
  const table = (dice.chance(0.75) ? statistics : descriptions)(dice, inColumn ? 2 : 7);
  const caption = { text: `Table ${seed}. ${dice.pick(SENTENCES)}`, bold: true, size: 9 };
  const note = { text: dice.pick(['NOTE: Detail may not sum to totals.', '† Not applicable.', prose()]), size: 7 };
  const exhibit: PdfBlock[] = [prose(), caption, table, note, prose()];
  const beside = Array.from({ length: 6 }, prose);
  const blocks = inColumn ? [{ columns: dice.some([exhibit, beside], 2) }] : exhibit;
  const font = dice.pick(['times', 'helvetica'] as const);
  const bytes = await makePdf(blocks, { font, size: 10, pageSize: [640, 1100], footer: '{page}' });
  return { bytes, rows: table.table.map(cellsOf) };
}
