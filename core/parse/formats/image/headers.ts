import { damage } from '../../page-failures.ts';
import type { Picture } from './picture.ts';
import { exifOrientation } from './tiff.ts';

const CUT_SHORT = damage('the image is cut short');
const INCHES_PER_METRE = 39.37;

export function describePng(file: Buffer): Picture {
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const picture: Picture = { width, height, dpi: undefined, orientation: 1, failure: CUT_SHORT };
  for (let at = 8; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    const chunk = file.toString('latin1', at + 4, at + 8);
    if (chunk === 'IEND') return { ...picture, failure: undefined };
    if (chunk === 'eXIf') picture.orientation = exifOrientation(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    if (chunk === 'pHYs' && file[at + 16] === 1)
      picture.dpi = [file.readUInt32BE(at + 8) / INCHES_PER_METRE, file.readUInt32BE(at + 12) / INCHES_PER_METRE];
  }
  return picture;
}

const [JFIF, EXIF, START_OF_SCAN] = [0xe0, 0xe1, 0xda];
const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
const isFrameStart = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export function describeJpeg(file: Buffer): Picture {
  const picture: Picture = { width: 0, height: 0, dpi: undefined, orientation: 1, failure: undefined };
  let at = 2;
  for (;;) {
    while (file[at] !== 0xff || file[at + 1] === 0xff) if (++at >= file.length) throw new Error('it holds no image');
    const marker = file.readUInt8(at + 1);
    if (marker === START_OF_SCAN) break;
    const body = file.subarray(at + 4, at + 2 + file.readUInt16BE(at + 2));
    if (isFrameStart(marker)) [picture.height, picture.width] = [body.readUInt16BE(1), body.readUInt16BE(3)];
    if (marker === EXIF && body.toString('latin1', 0, 4) === 'Exif')
      picture.orientation = exifOrientation(body.subarray(6));
    if (marker === JFIF && body.toString('latin1', 0, 4) === 'JFIF' && body[7]) {
      const unitsPerInch = body[7] === 2 ? 2.54 : 1;
      picture.dpi = [body.readUInt16BE(8) * unitsPerInch, body.readUInt16BE(10) * unitsPerInch];
    }
    at += 4 + body.length;
  }
  return file.includes(END_OF_IMAGE, at) ? picture : { ...picture, failure: CUT_SHORT };
}

const plainPicture = (width: number, height: number, isWhole: boolean): Picture => ({
  width,
  height,
  dpi: undefined,
  orientation: 1,
  failure: isWhole ? undefined : CUT_SHORT,
});

/** The first chunk gives the size, in one of three ways: lossy, lossless or extended. */
export function describeWebp(file: Buffer): Picture {
  const isWhole = file.length >= file.readUInt32LE(4) + 8;
  const chunk = file.toString('latin1', 12, 16);
  if (chunk === 'VP8 ') return plainPicture(file.readUInt16LE(26) & 0x3fff, file.readUInt16LE(28) & 0x3fff, isWhole);
  const bits = file.readUInt32LE(21);
  if (chunk === 'VP8L') return plainPicture((bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1, isWhole);
  const picture = plainPicture(file.readUIntLE(24, 3) + 1, file.readUIntLE(27, 3) + 1, isWhole);
  for (let at = 12; at + 8 <= file.length; at += 8 + 2 * Math.ceil(file.readUInt32LE(at + 4) / 2))
    if (file.toString('latin1', at, at + 4) === 'EXIF') picture.orientation = exifOrientation(file.subarray(at + 8));
  return picture;
}

const GIF_TRAILER = 0x3b;

export const describeGif = (file: Buffer): Picture =>
  plainPicture(file.readUInt16LE(6), file.readUInt16LE(8), file.subarray(-16).includes(GIF_TRAILER));

export const describeBmp = (file: Buffer): Picture =>
  plainPicture(file.readInt32LE(18), Math.abs(file.readInt32LE(22)), file.length >= file.readUInt32LE(2));
