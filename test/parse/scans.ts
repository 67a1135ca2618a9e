// Scans of our own pages, and the files that scanners wrap them in.
import { type Canvas, createCanvas } from '@napi-rs/canvas';
import { PDFDocument } from 'pdf-lib';
import { openSource } from '../../core/parse/open-source.ts';
import { lines, rawPdf } from './raw-pdf.ts';

/** In points: a slip is read far sooner than a whole page. */
export const [WIDTH, HEIGHT] = [288, 144];
const SCALE = 200 / 72;

/** A slip of paper at 200 dpi, turned clockwise. Its first line starts 24 points in, on a baseline 50 points down. */
export async function scanOf(texts: string[], degrees = 0) {
  const entries = { MediaBox: [0, 792 - HEIGHT, WIDTH, 792] };
  const source = await openSource(await rawPdf([{ content: lines(texts, 24, 50, 12), entries }]), 'slip.pdf', []);
  const slip = await source.draw(1, SCALE);
  await source.close();
  const canvas = degrees % 180 === 90 ? createCanvas(slip.height, slip.width) : createCanvas(slip.width, slip.height);
  const context = canvas.getContext('2d');
  context.fillStyle = '#eee';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((degrees * Math.PI) / 180);
  context.globalCompositeOperation = 'multiply';
  context.drawImage(slip, -slip.width / 2, -slip.height / 2);
  return canvas;
}

/** A page for each scan, and a page of text for each string. */
export async function scannedPdf(pages: (Canvas | string)[], stamp?: string) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (const scan of pages) {
    if (typeof scan === 'string') {
      pdf.addPage().drawText(scan, { x: 72, y: 400, size: 12 });
      continue;
    }
    const [width, height] = [scan.width / SCALE, scan.height / SCALE];
    const page = pdf.addPage([width, height]);
    page.drawImage(await pdf.embedJpg(new Uint8Array(scan.toBuffer('image/jpeg', 90))), { width, height });
    if (stamp) page.drawText(stamp, { x: 24, y: 10, size: 8 });
  }
  return pdf.save();
}

/** Grey and uncompressed, at 200 dpi. */
export function tiffOf(scans: Canvas[]) {
  const parts = [Buffer.from('II*\0\x08\0\0\0', 'latin1')];
  let offset = 8;
  for (const [i, scan] of scans.entries()) {
    const { width, height } = scan;
    const pixels = Buffer.from(
      scan
        .getContext('2d')
        .getImageData(0, 0, width, height)
        .data.filter((_, at) => at % 4 === 0),
    );
    const directory = Buffer.alloc(2 + 12 * 11 + 4 + 8);
    const [dpi, start] = [offset + directory.length - 8, offset + directory.length];
    const tags = {
      256: width,
      257: height,
      258: 8,
      259: 1,
      262: 1,
      273: start,
      277: 1,
      278: height,
      279: pixels.length,
      282: dpi,
      283: dpi,
    };
    let at = directory.writeUInt16LE(11);
    for (const [tag, value] of Object.entries(tags)) {
      at = directory.writeUInt16LE(Number(tag), at);
      at = directory.writeUInt16LE(Number(tag) >= 282 ? 5 : 4, at);
      at = directory.writeUInt32LE(value, directory.writeUInt32LE(1, at));
    }
    offset = start + pixels.length;
    for (const value of [i + 1 < scans.length ? offset : 0, 200, 1]) at = directory.writeUInt32LE(value, at);
    parts.push(directory, pixels);
  }
  return Buffer.concat(parts);
}
