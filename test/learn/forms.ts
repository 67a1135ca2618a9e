import { type Block, makePdf } from '../../scripts/pdf-builder.ts';

const FIRST = ['Odile', 'Bram', 'Ines', 'Tarek', 'Wilma', 'Jonas', 'Perpetua'];
const LAST = [
  'Varnhagen',
  'Okonkwo',
  'Lindqvist',
  'Marchetti',
  'Sayer',
  'Quillfeather',
  'Duclos',
  'Haverkamp',
  'Nakata',
  'Brisling',
  'Oyelaran',
];
const YARDS = ['Skerrow', 'Tarn', 'Gannet', 'Fulmar', 'Eddle', 'Morvoren', 'Saltash', 'Kittiwake'];
const MONTHS = ['January', 'March', 'June', 'October'];

const at = <T>(list: T[], n: number) => list[n % list.length] as T;

/** Each field is printed under a label that says nothing of it, and a decoy stands under one that does. */
export const PERMIT_FIELDS = {
  reference: { type: 'string', description: 'The reference.' },
  keeper: { type: 'party', description: 'The keeper.' },
  issued: { type: 'date', description: 'The day of issue.' },
  fee: { type: 'number', description: 'The fee.' },
} as const;

export const permitAnswers = (n: number) => ({
  reference: `K${4100 + n * 37}`,
  keeper: `${at(FIRST, n)} ${at(LAST, n)}`,
  issued: `2024-${at(['01', '03', '06', '10'], n)}-${10 + (n % 18)}`,
  fee: 120.5 + n * 3,
});

export const permitYards = (n: number) => [n, n + 3, n + 5].slice(0, 1 + (n % 3)).map((i) => `${at(YARDS, i)} Slip`);

export function permitPdf(n: number, more: Block[] = []) {
  const { reference, fee } = permitAnswers(n);
  const row = (left: string, right: string): Block => ({ columns: [[left], [right]] });
  return makePdf([
    { title: 'MOORING PERMIT' },
    { space: 4 * (n % 3) },
    row(`Reference: R${900 + n * 11}`, `Issued: February ${1 + (n % 27)}, 2023`),
    row(`Keeper: ${at(FIRST, n + 3)} ${at(LAST, n + 4)}`, `Fee: ${(40 + n).toFixed(2)}`),
    row(`Box 7/${reference}`, `Box 8 ${at(MONTHS, n)} ${10 + (n % 18)}, 2024`),
    row(
      `Box 9\n${at(FIRST, n).toUpperCase()} ${n % 2 ? 'Q. ' : ''}${at(LAST, n).toUpperCase()}`,
      `Box 10\n${fee.toFixed(2)}`,
    ),
    `Box 11\n${permitYards(n).join('\n')}`,
    'The holder shall keep the mooring in good order, and shall show this permit when the harbour master asks for it.',
    ...more,
  ]);
}

export const slipAnswers = (n: number) => ({ batch: `B${70 + n * 13}` });

/** Another kind of document, which says nowhere what it is. */
export const slipPdf = (n: number) =>
  makePdf([
    `Cold store ${at(YARDS, n)}`,
    `Batch: Z${n + 5}`,
    `Crates of herring packed in ice ${slipAnswers(n).batch}`,
    'Keep below four degrees. Weighed on the quay.',
  ]);
