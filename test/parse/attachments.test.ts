import { PDFDocument, PDFName, PDFString } from 'pdf-lib';
import { expect, test } from 'vitest';
import { listPdfAttachments } from '../../core/parse/formats/pdf/attachments.ts';
import { line, rawPdf, stream } from './raw-pdf.ts';
import { useParser } from './read.ts';

const parse = useParser();
const LETTER = line('Your invoice is attached.', 72, 100);

test('files attached to a document or pinned to a page are named in a warning, and can be taken out', async () => {
  const pinned = await rawPdf((pdf) => {
    const FS = { F: PDFString.of('C:\\\\notes\\\\terms.txt'), EF: { F: stream(pdf, 'net 30') } };
    return [LETTER, { content: LETTER, entries: { Annots: [{ Subtype: 'FileAttachment', Rect: [0, 0, 9, 9], FS }] } }];
  });
  const pdf = await PDFDocument.load(pinned);
  await pdf.attach(Buffer.from('total 292.40'), 'März.csv');
  pdf.catalog.set(PDFName.of('Collection'), pdf.context.obj({ View: 'D' }));
  const bytes = await pdf.save();

  expect((await parse(bytes)).warnings).toContainEqual(expect.stringContaining('"März.csv", "terms.txt"'));
  const { portfolio, files } = await listPdfAttachments(bytes, 'letter.pdf', []);
  expect(portfolio).toBe(true);
  expect(files.map(({ name, read }) => [name, Buffer.from(read()).toString()])).toEqual([
    ['März.csv', 'total 292.40'],
    ['terms.txt', 'net 30'],
  ]);
});

test('a PDF with no sign of an attachment is not even opened', async () => {
  expect(await listPdfAttachments(Buffer.from('%PDF-1.7 cut short'), 'letter.pdf', [])).toEqual({
    portfolio: false,
    files: [],
  });
});
