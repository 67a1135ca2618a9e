import { expect, test } from 'vitest';
import { toMarkdown } from '../../core/document/markdown.ts';
import { cite } from '../../core/document/parsed.ts';
import { line, lines, rawPdf, remappedFont } from './raw-pdf.ts';
import { outline, texts, useParser } from './read.ts';

const parse = useParser();

const ADDRESS = ['Rehn Stores Ltd', '14 Tanner Row', 'Dunwick DW4 7QP', 'United Kingdom'];

/** Lines in any script, given from left to right as they are seen. */
function foreignPdf(placed: [text: string, left: number, top: number][]) {
  const letters = [...new Set(placed.flatMap(([text]) => text.match(/[^ -~]/g) ?? []))];
  // Codes that the lines do not use otherwise.
  const codeOf = (letter: string) => 'abcdefghjkmnopqrstuvwxyzABCDEFGH'.charAt(letters.indexOf(letter));
  const content = placed.map(([text, left, top]) => line(text.replace(/[^ -~]/g, codeOf), left, top, 12, 'F')).join('');
  const characters = Object.fromEntries(letters.map((letter) => [codeOf(letter), letter]));
  return rawPdf((pdf) => [{ content, fonts: { F: remappedFont(pdf, characters) } }]);
}
const backwards = (text: string) => [...text].reverse().join('');

test('an address is not mixed into the labels and values that line up beside it', async () => {
  const details =
    lines(['Invoice number', 'Date', 'Customer', 'Terms'], 330, 100) +
    lines(['20417', '04.02.2025', '5520', '30 days'], 450, 100);
  const [address, ...rest] = texts(await parse(rawPdf([lines(ADDRESS, 72, 100) + details])));
  expect(address).toBe(ADDRESS.join('\n'));
  expect(rest.join('\n')).toMatch(/^Invoice number\s20417\sDate\s04.02.2025\sCustomer\s5520\sTerms\s30 days$/);
});

test('a table with an address in each row stays a table', async () => {
  const columns = [
    ['Site', 'Dunwick DW4 7QP', 'Eastmoor EM2 1LX', 'Saltmarsh SM1 4AA'],
    ['Visits', '4', '12', '7'],
    ['Fee', '80.00', '240.00', '140.00'],
  ];
  const { elements } = await parse(rawPdf([columns.map((column, i) => lines(column, 72 + 160 * i, 100)).join('')]));
  expect(elements.map(({ rows }) => rows?.[2])).toEqual([['Eastmoor EM2 1LX', '12', '240.00']]);
});

test('each page of a spread is read on its own, with its own number', async () => {
  const half = (name: string, left: number, number: number) =>
    line(`${name} terms`, left, 400, 11, 'B') +
    line(`The ${name} fee is due monthly.`, left, 430) +
    line(String(number), left + 130, 770, 9);
  const content = half('Yard', 40, 2) + half('Shed', 340, 3);
  const document = await parse(rawPdf([{ content, entries: { MediaBox: [0, 0, 600, 424] } }]));
  expect(texts(document)).toEqual([
    'Yard terms',
    'The Yard fee is due monthly.',
    '2',
    'Shed terms',
    'The Shed fee is due monthly.',
    '3',
  ]);
  expect(outline(document)[2]).toEqual(['page_number', '2']);
  expect(document.elements.slice(4, 5).map((element) => cite(element, 0, 3)[0]?.box[0])).toEqual([340]);
});

test('a receipt keeps its lines', async () => {
  const printed = [
    ['Osprey Corner Shop and Bakery Limited'],
    ['open every day from seven'],
    ['Date: 04/02/25', 'Till: 3'],
    ['Time: 09:14', 'Clerk: Ada'],
    ['rye loaf, sliced', '3.20'],
    ['baked this morning'],
    ['oat milk', '1.85'],
    ['TOTAL', '5.05'],
  ];
  const content = printed
    .map(([left = '', right], i) => line(left, 10, 600 + 11 * i, 9) + (right ? line(right, 135, 600 + 11 * i, 9) : ''))
    .join('');
  const document = await parse(rawPdf([{ content, entries: { MediaBox: [0, 0, 200, 400] } }]));
  expect(texts(document).join('\n').replace(/\t+/g, ' ').replace(/ $/gm, '').split('\n')).toEqual(
    printed.map((parts) => parts.join(' ')),
  );
});

test('a number that differs from page to page stays in the Markdown, unless it counts the pages', async () => {
  const page = (n: number) =>
    line(`Invoice No. ${n}`, 72, 40) +
    line(`INV-104${n}`, 480, 40) +
    line(`Goods for ${'ABC'[n - 1]}`, 72, 300) +
    line(`Osprey Yard, sheet ${n}`, 72, 760);
  const markdown = toMarkdown(await parse(rawPdf([1, 2, 3].map(page))));
  expect(markdown.match(/Invoice No. \d|INV-\d+|sheet \d/g)).toEqual([
    'Invoice No. 1',
    'INV-1041',
    'sheet 1',
    'Invoice No. 2',
    'INV-1042',
    'Invoice No. 3',
    'INV-1043',
  ]);
});

test('codes, dates, brackets and full stops in right-to-left lines come out as they were typed', async () => {
  const document = await parse(
    foreignPdf([
      [`.INV-2291 :${backwards('מספר הזמנה')}`, 400, 100],
      [`(${backwards('סופי')}) 03/04/2025 ${backwards('תאריך')}`, 400, 160],
      [`${backwards('בלבד')} XYZ LLP ${backwards('שם החברה')}`, 400, 220],
    ]),
  );
  expect(texts(document)).toEqual(['מספר הזמנה: INV-2291.', 'תאריך 03/04/2025 (סופי)', 'שם החברה XYZ LLP בלבד']);
});

test('vertical Japanese is read down each column from the right, however it was drawn', async () => {
  const columns = ['賃料は月額十二万円とする。', '毎月末日までに支払う。'];
  const placed = columns.flatMap((column, x) =>
    [...column].map((letter, y): [string, number, number] => [letter, 500 - 24 * x, 100 + 13 * y]),
  );
  const document = await parse(foreignPdf(placed.sort((a, b) => a[2] - b[2] || a[1] - b[1])));
  expect(texts(document).join('').replaceAll('\n', '')).toBe(columns.join(''));
});

test('blocks just above a table are not its headings, and a year is no postcode', async () => {
  const blocks =
    lines(ADDRESS, 72, 100) + lines(['Order: A-771', 'Date: 03.04.2025', 'Customer: 5520', 'Terms: 30 days'], 300, 100);
  const table = (rows: string[][], top: number) =>
    rows
      .flatMap((row, y) => row.map((cell, x) => line(cell, 72 + 228 * x, top + 16 * y, 11, y === 0 ? 'B' : 'R')))
      .join('');
  const items = [
    ['Item', 'Qty', 'Amount'],
    ['Rope', '2', '14.00'],
    ['Shackle', '6', '33.00'],
    ['Fender', '1', '48.00'],
  ];
  const reports = [
    ['Document', 'Owner', 'Pages'],
    ['2019 Annual report', 'Finance', '12'],
    ['Site plan', 'Estates', '4'],
    ['Staff guide', 'People', '30'],
  ];
  const { elements } = await parse(rawPdf([blocks + table(items, 162), table(reports, 300)]));
  expect(elements.filter(({ rows }) => rows).map(({ rows }) => rows)).toEqual([items, reports]);
});
