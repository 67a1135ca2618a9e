import { PDFString } from 'pdf-lib';
import { expect, test } from 'vitest';
import { line, lines, rawPdf, remappedFont } from './raw-pdf.ts';
import { texts, useParser } from './read.ts';

const parse = useParser();
const read = async (content: string) => texts(await parse(rawPdf([content])));
const readWith = async (characters: Record<string, string>, text: string) =>
  texts(
    await parse(
      rawPdf((pdf) => [{ content: line(text, 72, 100, 11, 'M'), fonts: { M: remappedFont(pdf, characters) } }]),
    ),
  );

test('ligatures are spelt out', async () => {
  expect(await readWith({ X: 'ﬃ', Y: 'ﬂ' }, 'the oXce Yoor')).toEqual(['the office floor']);
});

test('a hyphen that splits a word goes, and one that joins two stays', async () => {
  const printed = [
    'The tenant shall keep the yard clean and shall hold the land-owner free of any indem-',
    'nity that may be claimed under this lease by a lender, a broker, an agent or a non-',
    'exclusive licensee, for as long as the tenant is in the yard with the leave of the land-',
    'owner.',
  ];
  const [text] = await read(lines(printed, 72, 100));
  expect(text).toMatch(/any indemnity that .* a non-exclusive licensee.* the land-owner\.$/);
});

test.each([
  ['typed spaces', line('Y A R D   L E A S E', 72, 100)],
  ['character spacing', `3 Tc ${line('YARD LEASE', 72, 100)}`],
])('a title spread out by %s is put together', async (_, content) => {
  expect(await read(content)).toEqual(['YARD LEASE']);
});

test('a row of single letters is not made into a word', async () => {
  expect(await read(line('A B C D E', 72, 100))).toEqual(['A B C D E']);
});

test('words printed twice for bold are read once, and words that are repeated twice', async () => {
  const twice = line('Rent is due', 72, 100) + line('Rent is due', 72.3, 100.2);
  expect(await read(twice + line('It is very very late.', 72, 200))).toEqual(['Rent is due', 'It is very very late.']);
});

test("a note's raised mark does not grow onto an amount", async () => {
  expect(await read('BT /R 11 Tf 72 700 Td (The fee is $500) Tj /R 7 Tf 4 Ts (1) Tj ET')).toEqual([
    'The fee is $500 1',
  ]);
});

test('right-to-left text comes out as it is typed, with its numbers the right way round', async () => {
  const hebrew = { a: 'ש', b: 'כ', c: 'ר', d: 'ד', e: 'י', f: 'ה' };
  expect(await readWith(hebrew, '1,250 fced cba')).toEqual(['שכר דירה 1,250']);
});

test('Japanese in a font that is not embedded is read', async () => {
  const names = { Type: 'Font', BaseFont: 'HeiseiMin-W3' };
  const CIDSystemInfo = { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Japan1'), Supplement: 2 };
  const FontDescriptor = { Type: 'FontDescriptor', FontName: names.BaseFont, Flags: 6 };
  const DescendantFonts = [{ ...names, Subtype: 'CIDFontType0', CIDSystemInfo, FontDescriptor }];
  const pdf = rawPdf(({ context }) => {
    const J = context.register(context.obj({ ...names, Subtype: 'Type0', Encoding: '90ms-RKSJ-H', DescendantFonts }));
    return [{ content: 'BT /J 12 Tf 72 700 Td <8c5f96f18f91> Tj ET', fonts: { J } }];
  });
  expect(texts(await parse(pdf, { ocr: 'never' }))).toEqual(['契約書']);
});
