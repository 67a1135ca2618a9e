import { createCanvas, GlobalFonts, SvgExportFlag } from '@napi-rs/canvas';
import { PDFDocument, rgb, setTextRenderingMode } from 'pdf-lib';
import { expect, test } from 'vitest';
import { cite } from '../../core/document/parsed.ts';
import { pdfjsFolders } from '../../core/parse/formats/pdf/folders.ts';
import { line, rawPdf, remappedFont } from './raw-pdf.ts';
import { texts, useParser, wordsOf } from './read.ts';
import { HEIGHT, scannedPdf, scanOf, tiffOf, WIDTH } from './scans.ts';

const parse = useParser(2);
const LINES = [
  'The tenant shall pay the rent of $950',
  'on the first day of every month, and',
  'shall keep the whole yard clean.',
];
const WORDS = LINES.join(' ').split(' ');
const scan = await scanOf(LINES);
const other = await scanOf(['Signed by both parties.']);

test('only the scanned page of a mixed file goes to OCR, and its words keep their boxes', async () => {
  const document = await parse(scannedPdf(['Cover letter.', scan]));
  expect(document).toMatchObject({ pages: [{ ocr: false }, { ocr: true }], errors: [], warnings: [] });
  expect(texts(document)).toEqual(['Cover letter.', LINES.join(' ')]);
  const [{ page, box }] = cite(document.elements[1], 4, 10);
  expect(page).toBe(2);
  for (const [i, edge] of [48, 40.4, 81.4, 52.4].entries()) expect(Math.abs(box[i] - edge)).toBeLessThan(3);
});

test.each([4, 90, 177, 270])('a scan turned by %i degrees is read', async (degrees) => {
  expect(wordsOf(await parse(scannedPdf([await scanOf(LINES, degrees)])))).toEqual(WORDS);
});

test('a scan under a text stamp is read, and the stamp once', async () => {
  expect(wordsOf(await parse(scannedPdf([scan], 'Envelope ID: 7F3A-0O1l')))).toEqual([
    ...WORDS,
    'Envelope',
    'ID:',
    '7F3A-0O1l',
  ]);
});

test("an earlier OCR's hidden text is used, unless OCR is asked for always", async () => {
  const pdf = await PDFDocument.load(await scannedPdf([other]));
  pdf.getPage(0).pushOperators(setTextRenderingMode(3));
  pdf.getPage(0).drawText('Slgned by b0th partles.', { x: 24, y: HEIGHT - 50, size: 12 });
  expect(texts(await parse(pdf.save()))).toEqual(['Slgned by b0th partles.']);
  expect(texts(await parse(pdf.save(), { ocr: 'always' }))).toEqual(['Signed by both parties.']);
});

test('a font that does not say which characters it prints is read by its looks', async () => {
  const scrambled = Object.fromEntries(
    [...LINES[0]].map((letter) => [letter, String.fromCharCode(0xe000 + letter.charCodeAt(0))]),
  );
  const entries = { MediaBox: [0, 792 - HEIGHT, WIDTH, 792] };
  const pdf = rawPdf((pdf) => [
    { content: line(LINES[0], 24, 50, 12, 'M'), fonts: { M: remappedFont(pdf, scrambled) }, entries },
  ]);
  expect(texts(await parse(pdf))).toEqual([LINES[0]]);
});

test('text drawn as outlines is read', async () => {
  GlobalFonts.registerFromPath(`${pdfjsFolders.standardFontDataUrl}LiberationSans-Regular.ttf`, 'Outlined');
  const canvas = createCanvas(WIDTH, HEIGHT, SvgExportFlag.ConvertTextToPaths);
  const context = canvas.getContext('2d');
  context.font = '14px Outlined';
  context.fillText(LINES[1], 0, 0);
  const pdf = await PDFDocument.create();
  const path = / d="([^"]+)"/.exec(canvas.getContent().toString())[1];
  pdf.addPage([WIDTH, HEIGHT]).drawSvgPath(path, { x: 24, y: 90, color: rgb(0, 0, 0) });
  expect(texts(await parse(pdf.save()))).toEqual([LINES[1]]);
});

test.each(['image/png', 'image/jpeg'] as const)('an %s file is a document of one page', async (type) => {
  const document = await parse(scan.toBuffer(type as 'image/png'));
  expect([wordsOf(document), document.pages]).toMatchObject([WORDS, [{ number: 1, ocr: true }]]);
});

test('a TIFF file gives all its pages at their true size, and names one that is cut off', async () => {
  const tiff = tiffOf([scan, other, other]);
  const document = await parse(tiff.subarray(0, tiff.length - other.width * other.height - 100));
  expect(document.elements.map(({ page, text }) => [page, text])).toEqual([
    [1, LINES.join(' ')],
    [2, 'Signed by both parties.'],
  ]);
  expect(document.pages[1]).toMatchObject({ number: 2, width: WIDTH, height: HEIGHT, ocr: true });
  expect(document.errors).toMatchObject([{ page: 3, code: 'page_damaged' }]);
});

test('a picture without words says so', async () => {
  const document = await parse((await scanOf([])).toBuffer('image/png'));
  expect([texts(document), document.errors, document.warnings]).toEqual([[], [], [expect.stringMatching(/no text/)]]);
});

test('an interrupted scan resumes with the pages that are left', async () => {
  const pdf = await scannedPdf([other, scan, other, scan, other]);
  const [stored, written, crash] = [new Map(), [], new AbortController()];
  const checkpoints = {
    get: async (name: string) => stored.get(name),
    async put(name: string, data: Uint8Array) {
      stored.set(name, data);
      if (written.push(name) === 2) crash.abort(new Error('crash'));
    },
  };
  await expect(parse(pdf, {}, { checkpoints, signal: crash.signal })).rejects.toThrow('crash');
  const document = await parse(pdf, {}, { checkpoints });
  expect(written.toSorted()).toEqual([1, 2, 3, 4, 5].map((page) => `${page}.json.gz`));
  expect(wordsOf(document)).toHaveLength(2 * WORDS.length + 3 * 4);
});

test.each([
  [{ ocr: 'never' }, 'ocr_off', /set parse.ocr to auto/],
  [{ max_page_megapixels: 0.1 }, 'page_too_large', /0.3 megapixels.*raise parse.max_page_megapixels/],
  [{ max_memory_mb: 64 }, 'parse_out_of_memory', /raise parse.max_memory_mb/],
] as const)('with %j a scanned page is named as unread, and the rest is kept', async (options, code, remedy) => {
  const document = await parse(scannedPdf(['Cover letter.', scan]), { ...options });
  expect([texts(document), document.errors]).toEqual([
    ['Cover letter.'],
    [{ page: 2, code, message: expect.stringMatching(remedy) }],
  ]);
});

test('a scanned page that takes too long is named as unread, and the rest is kept', async () => {
  const dense = createCanvas(3 * scan.width, 6 * scan.height);
  for (let i = 0; i < 18; i++)
    dense.getContext('2d').drawImage(scan, (i % 3) * scan.width, Math.floor(i / 3) * scan.height);
  const document = await parse(scannedPdf(['Cover letter.', dense]), { max_ocr_page_seconds: 0.01 });
  expect([texts(document), document.errors]).toEqual([
    ['Cover letter.'],
    [{ page: 2, code: 'parse_timeout', message: expect.stringMatching(/raise parse.max_ocr_page_seconds/) }],
  ]);
});

test('a language that is not installed is a fault of the settings, with the command that installs it', async () => {
  await expect(parse(scannedPdf([scan]), { ocr_languages: ['tir'] })).rejects.toMatchObject({
    kind: 'settings',
    message: expect.stringContaining('npm install @tesseract.js-data/tir'),
  });
});
