import { PDFDocument, PDFString } from 'pdf-lib';
import { expect, test } from 'vitest';
import { cite, ELEMENT_TYPES } from '../../core/document/parsed.ts';
import { makePdf } from '../../scripts/pdf-builder.ts';
import { line, lines, rawPdf } from './raw-pdf.ts';
import { outline, texts, useParser } from './read.ts';

const parse = useParser();

/** One sentence, long enough to wrap. */
const prose = (subject: string, times = 4) =>
  `The ${subject} shall ${'keep the yard clean and pay what is owed when it falls due, and '.repeat(times)}nothing more.`;

test('every type of element is told apart', async () => {
  const margins = (page: number) =>
    line('Osprey Yard lease', 72, 40, 9) + line('Private to the parties', 72, 750, 9) + line(`${page}`, 520, 750, 9);
  const first = [
    line('YARD LEASE', 240, 100, 20, 'B'),
    line('1. Rent', 72, 140, 11, 'B'),
    line('The tenant pays the rent below on the first day of each month, without any deduction.', 72, 165),
    line('Table 1: Monthly rent', 72, 200),
    ...[
      ['Year', 'Rent', 'Deposit'],
      ['2024', '$900', '$1,800'],
      ['2025', '$950', '$1,900'],
    ].flatMap((row, y) =>
      row.map((cell, x) => `${72 + 100 * x} ${562 - 20 * y} 100 20 re S ${line(cell, 76 + 100 * x, 224 + 20 * y)}`),
    ),
    'q 80 0 0 60 72 400 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n',
    line('1 The deposit earns no interest.', 72, 690, 8),
  ].join('');
  const pdf = rawPdf(({ context }) => {
    const field = { Subtype: 'Widget', FT: 'Tx', Rect: [130, 685, 300, 703] };
    const Annots = [context.register(context.obj({ ...field, T: PDFString.of('t'), V: PDFString.of('Ada Quill') }))];
    return [margins(1) + first, { content: margins(2) + line('Tenant:', 72, 102), entries: { Annots } }];
  });
  const document = await parse(pdf);
  expect(outline(document)).toEqual([
    ['page_header', 'Osprey Yard lease'],
    ['title', 'YARD LEASE'],
    ['section_header', '1. Rent'],
    ['text', 'The tenant pays the rent below on the first day of each month, without any deduction.'],
    ['caption', 'Table 1: Monthly rent'],
    ['table', 'Year\tRent\tDeposit\n2024\t$900\t$1,800\n2025\t$950\t$1,900'],
    ['figure', ''],
    ['footnote', '1 The deposit earns no interest.'],
    ['page_footer', 'Private to the parties'],
    ['page_number', '1'],
    ['page_header', 'Osprey Yard lease'],
    ['text', 'Tenant:'],
    ['form_field', 'Tenant: Ada Quill'],
    ['page_footer', 'Private to the parties'],
    ['page_number', '2'],
  ]);
  expect(new Set(document.elements.map(({ type }) => type))).toEqual(new Set(ELEMENT_TYPES));
  expect(document.elements[6]?.box).toEqual([72, 332, 152, 392]);
});

test('columns are read one after the other, between what spans them', async () => {
  const [above, a, b, c, d, below] = ['agent', 'tenant', 'owner', 'lender', 'broker', 'guarantor'].map((who) =>
    prose(who),
  );
  const pdf = makePdf([
    above,
    {
      columns: [
        [a, b],
        [c, d],
      ],
    },
    below,
  ]);
  expect(texts(await parse(pdf))).toEqual([above, a, b, c, d, below]);
});

test('the order in which a file draws its lines does not matter', async () => {
  const pdf = rawPdf([
    line('Third comes last.', 72, 300) +
      line('first.', 126, 100) +
      line('Second follows.', 72, 200) +
      line('This comes', 68, 100),
  ]);
  expect(texts(await parse(pdf))).toEqual(['This comes first.', 'Second follows.', 'Third comes last.']);
});

test('signature blocks side by side are not interleaved', async () => {
  const left = 'Larkfield Tools, Inc.\nBy: /s/ Ada Quill\nName: Ada Quill\nTitle: President';
  const right = 'Osprey Yard LLC\nBy: /s/ Ben Marsh\nName: Ben Marsh\nTitle: Manager';
  const document = await parse(makePdf([prose('tenant'), { columns: [[left], [right]] }]));
  expect(texts(document).slice(1)).toEqual([left, right]);
});

test('a clause keeps the number that hangs beside it', async () => {
  const clauses = ['4.1', '4.2', '(a)', '(b)'].map((marker) => ({ marker, text: prose('tenant', 3) }));
  expect(outline(await parse(makePdf(clauses)))).toEqual(
    clauses.map(({ marker, text }) => ['text', `${marker} ${text}`]),
  );
});

test('a sentence runs on past a footer and a header, and its words are cited on their own page', async () => {
  const sentence = prose('tenant', 100);
  const document = await parse(makePdf([sentence], { header: 'Osprey Yard lease', footer: 'Page {page} of {pages}' }));
  expect(outline(document)).toEqual([
    ['page_header', 'Osprey Yard lease'],
    ['text', sentence],
    ['page_number', 'Page 1 of 2'],
    ['page_header', 'Osprey Yard lease'],
    ['page_number', 'Page 2 of 2'],
  ]);
  const pagesOf = (start: number, end: number) => cite(document.elements[1], start, end).map(({ page }) => page);
  expect([pagesOf(0, 10), pagesOf(sentence.length - 5, sentence.length)]).toEqual([[1], [2]]);
});

test("a table's headings that recur on each page stay in the table", async () => {
  const row = (cells: string[], at: number) => cells.map((cell, i) => line(cell, 72 + 150 * i, 60 + 24 * at)).join('');
  const pageOf = (thing: string) =>
    [['Item', 'Count', 'Price'], ...[1, 2, 3, 4].map((n) => [`${thing} ${n}`, `${n * 7}`, `${n}.50`])]
      .map(row)
      .join('');
  const { elements } = await parse(rawPdf(['Bolt', 'Washer', 'Hinge'].map(pageOf)));
  expect(elements.map(({ rows }) => rows?.[0])).toEqual(Array(3).fill(['Item', 'Count', 'Price']));
});

test('a word is cited where it is printed', async () => {
  const [element] = (await parse(rawPdf([line('Illicit little bills: WWW MMM owes $500 now', 100, 200, 10)]))).elements;
  const start = element.text.indexOf('$500');
  const [{ box }] = cite(element, start, start + 4);
  const helvetica = await (await PDFDocument.create()).embedFont('Helvetica');
  const left = 100 + [...element.text.slice(0, start)].reduce((sum, c) => sum + helvetica.widthOfTextAtSize(c, 10), 0);
  for (const [i, edge] of [left, 192, left + 22.2, 202].entries()) expect(Math.abs(box[i] - edge)).toBeLessThan(3);
});

test.each([
  [90, [690, 72]],
  [180, [400, 690]],
  [270, [92, 400]],
])('a page turned by %i degrees reads in order, with boxes on the page as displayed', async (Rotate, [x, y]) => {
  const content = line('The first line is the longest of them.', 72, 100) + line('The second follows.', 72, 200);
  const document = await parse(rawPdf([{ content, entries: { Rotate } }]));
  expect(texts(document)).toEqual(['The first line is the longest of them.', 'The second follows.']);
  expect(document.pages[0]).toMatchObject(Rotate === 180 ? { width: 612, height: 792 } : { width: 792, height: 612 });
  const [left, top, right, bottom] = document.elements[0].box;
  expect([left < x + 5, right > x, top < y + 5, bottom > y, Math.min(right - left, bottom - top) < 12]).not.toContain(
    false,
  );
});

test('a slanting watermark stays out of the sentence under it', async () => {
  const body = lines(
    ['The tenant shall keep the yard clean and shall pay', 'what is owed when it falls due.'],
    150,
    400,
  );
  const document = await parse(rawPdf([`BT /R 60 Tf 0.7 0.7 -0.7 0.7 200 330 Tm (DRAFT) Tj ET ${body}`]));
  expect(texts(document)).toEqual([
    'The tenant shall keep the yard clean and shall pay what is owed when it falls due.',
    'DRAFT',
  ]);
});

test('the line numbers of a pleading stay out of its sentences', async () => {
  const rows = Array.from(
    { length: 25 },
    (_, i) =>
      line(`${i + 1}`.padStart(2), 40, 90 + 24 * i) +
      line('the tenant shall keep the yard clean and pay what is owed when it falls due and', 90, 90 + 24 * i),
  );
  const document = await parse(rawPdf([rows.join('')]));
  expect(document.elements.map(({ type, text }) => [type, /\d/.test(text)])).toEqual([
    ['page_header', true],
    ['text', false],
  ]);
});
