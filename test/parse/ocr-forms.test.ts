// Scans of business paper: forms, till receipts and photographs.
import { readFileSync } from 'node:fs';
import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { PDFDocument } from 'pdf-lib';
import { expect, test, vi } from 'vitest';
import { ocrConfidence } from '../../core/document/parsed.ts';
import { pdfjsFolders } from '../../core/parse/formats/pdf/folders.ts';
import { createParser } from '../../core/parse/pool.ts';
import { parseOptionsSchema } from '../../core/pipeline/parse-options.ts';
import { texts, useParser, wordsOf } from './read.ts';

GlobalFonts.registerFromPath(`${pdfjsFolders.standardFontDataUrl}LiberationSans-Regular.ttf`, 'Printed');
const parse = useParser();

function scanOf(width: number, height: number, draw: (context: SKRSContext2D) => void) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  Object.assign(context, { fillStyle: 'black', font: '30px Printed', lineWidth: 2 });
  draw(context);
  return canvas;
}
const png = (...args: Parameters<typeof scanOf>) => scanOf(...args).toBuffer('image/png');
const slip = scanOf(480, 96, (context) => context.fillText('Signed by both parties.', 20, 60));

test('a ruled table keeps its lone digits and its white headings, through dust', async () => {
  const rows = [
    ['Item', 'Qty', 'Amount'],
    ['Oil filter', '1', '12.60'],
    ['Spark plug', '4', '29.00'],
    ['Wiper blade', '7', '77.00'],
  ];
  const document = await parse(
    png(900, 700, (context) => {
      for (let i = 0; i < 120; i++) context.fillRect((i * 331) % 900, (i * 197) % 700, 2, 2);
      context.fillRect(50, 50, 750, 60);
      for (const [y, row] of rows.entries()) {
        context.fillStyle = y === 0 ? 'white' : 'black';
        for (const [x, cell] of row.entries()) {
          context.strokeRect(50 + 250 * x, 50 + 60 * y, 250, 60);
          context.fillText(cell, 65 + 250 * x, 92 + 60 * y);
        }
      }
    }),
  );
  expect(wordsOf(document)).toEqual(rows.flat().join(' ').split(' '));
  expect(document.elements.find(({ type }) => type === 'table').rows.slice(-3)).toEqual(rows.slice(1));
});

test('crosses and ticks are told from empty boxes, and from letters', async () => {
  const marks = {
    Fire: [],
    Flood: [
      [0, 0, 26, 26],
      [0, 26, 26, 0],
    ],
    Glass: [
      [5, 12, 11, 22],
      [11, 22, 34, -10],
    ],
  };
  const document = await parse(
    png(500, 260, (context) => {
      context.fillText('DOOR 100 COVER', 40, 50);
      for (const [i, [label, strokes]] of Object.entries(marks).entries()) {
        const top = 90 + 55 * i;
        context.strokeRect(40, top, 26, 26);
        context.fillText(label, 90, top + 24);
        for (const [x0, y0, x1, y1] of strokes) {
          context.beginPath();
          context.moveTo(40 + x0, top + y0);
          context.lineTo(40 + x1, top + y1);
          context.stroke();
        }
      }
    }),
  );
  expect(wordsOf(document).join(' ')).toBe('DOOR 100 COVER ☐ Fire ☑ Flood ☑ Glass');
});

test("a till's faded type, which stands in columns too, is read upright beside a dark logo", async () => {
  const lines = ['COFFEE 2.50', 'BUTTER 4.20', 'CHEESE 6.80', 'TOTAL 13.50'];
  const document = await parse(
    png(330, 400, (context) => {
      context.beginPath();
      context.arc(160, 70, 45, 0, 7);
      context.fill();
      context.fillStyle = '#bbb';
      for (const [y, line] of lines.entries())
        for (const [x, letter] of [...line].entries()) context.fillText(letter, 40 + 22 * x, 200 + 38 * y, 19);
    }),
  );
  expect(wordsOf(document).join('')).toBe(lines.join('').replaceAll(' ', ''));
});

test('a page that reads badly names the other engine, and its words are unsure', async () => {
  const document = await parse(
    png(700, 160, (context) => {
      context.fillText('Signed by both parties on the first day', 20, 50);
      context.fillText('Арендатор ежемесячно платит хозяину', 20, 110);
    }),
  );
  expect(document.warnings).toEqual([expect.stringContaining('parse.ocr_engine: paddle')]);
  const last = document.elements.at(-1);
  expect(ocrConfidence(document.elements[0], 0, 6)).toBeGreaterThan(0.8);
  expect(ocrConfidence(last, 0, last.text.length)).toBeLessThan(0.6);
});

test("a picture's words are added to the page's own, which stay exact", async () => {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage([300, 120]);
  page.drawText('Reference 0O1l-Il10', { x: 20, y: 90, size: 11 });
  page.drawImage(await pdf.embedPng(new Uint8Array(slip.toBuffer('image/png'))), {
    x: 12,
    y: 20,
    width: 180,
    height: 36,
  });
  expect(texts(await parse(pdf.save(), { ocr: 'pictures' }))).toEqual([
    'Reference 0O1l-Il10',
    'Signed by both parties.',
  ]);
});

test.each(['webp', 'heic', 'gif', 'bmp'])('a %s image is read', async (kind) => {
  const bytes = kind === 'webp' ? slip.toBuffer('image/webp') : readFileSync(`test/fixtures/images/slip.${kind}`);
  expect(texts(await parse(bytes))).toEqual(['Signed by both parties.']);
});

test('a missing native canvas is a fault of the installation, and not of the file', async () => {
  vi.stubEnv('NAPI_RS_NATIVE_LIBRARY_PATH', 'no-such-library');
  const parser = createParser({ threads: 1 });
  try {
    const request = { bytes: slip.toBuffer('image/png'), fileName: 'a.png', options: parseOptionsSchema.parse({}) };
    await expect(parser.parse(request)).rejects.toMatchObject({ kind: 'settings', code: 'canvas_missing' });
  } finally {
    vi.unstubAllEnvs();
    await parser.close();
  }
});
