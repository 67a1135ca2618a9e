// Documents whose one cited value is printed in red, so that a screenshot shows where it is without asking the parser.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { degrees, PDFDocument, rgb, StandardFonts } from 'pdf-lib';
import { openSource } from '../../core/parse/open-source.ts';

const [WIDTH, HEIGHT, SIZE] = [612, 792, 13];

/** The date stands low on the last page. */
export async function inkedPdf(date: string, { pages = 1, rotation = 0 } = {}) {
  const pdf = await PDFDocument.create();
  const font = pdf.embedStandardFont(StandardFonts.Helvetica);
  for (let n = 0; n < pages; n++) pdf.addPage([WIDTH, HEIGHT]).setRotation(degrees(rotation));
  const [first, last] = [pdf.getPage(0), pdf.getPage(pages - 1)];
  const lead = 'This Agreement is effective as of ';
  first.drawText('SERVICES AGREEMENT', { x: 200, y: 700, size: 18, font });
  first.drawText('Larkfield Tools, Inc. ("Provider") shall perform services for Osprey Yard LLC.', {
    x: 72,
    y: 660,
    size: SIZE,
    font,
  });
  last.drawText(lead, { x: 72, y: 200, size: SIZE, font });
  const x = 72 + font.widthOfTextAtSize(lead, SIZE);
  last.drawText(date, { x, y: 200, size: SIZE, font, color: rgb(0.7, 0, 0) });
  last.drawText('and binds both parties.', {
    x: x + font.widthOfTextAtSize(`${date} `, SIZE),
    y: 200,
    size: SIZE,
    font,
  });
  return pdf.save();
}

/** The first page as a picture, with no text. */
export async function scanOf(bytes: Uint8Array) {
  const source = await openSource(bytes, 'original.pdf', []);
  const picture = await (await source.draw(1, 200 / 72)).encode('png');
  await source.close();
  const pdf = await PDFDocument.create();
  pdf.addPage([WIDTH, HEIGHT]).drawImage(await pdf.embedPng(picture), { width: WIDTH, height: HEIGHT });
  return pdf.save();
}

/** The smallest rectangle around a screenshot's red pixels. */
async function pixelsOf(screenshot: Buffer) {
  const image = await loadImage(screenshot);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export async function redInk(screenshot: Buffer) {
  const { data, width } = await pixelsOf(screenshot);
  const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = 0; at < data.length / 4; at++) {
    const [red = 0, green = 0, blue = 0] = data.subarray(4 * at, 4 * at + 3);
    if (red < 150 || green > 80 || blue > 80) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    [ink.left, ink.top] = [Math.min(ink.left, x), Math.min(ink.top, y)];
    [ink.right, ink.bottom] = [Math.max(ink.right, x + 1), Math.max(ink.bottom, y + 1)];
  }
  return ink;
}

/** The share of a picture's pixels that are print. */
export async function darkShare(screenshot: Buffer) {
  const { data } = await pixelsOf(screenshot);
  return data.filter((red, at) => at % 4 === 0 && red < 110).length / (data.length / 4);
}
