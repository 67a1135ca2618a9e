import type { FileKind } from '../../../document/file-kind.ts';
import { toTenths } from '../../../document/spans.ts';
import { GoldleafError } from '../../../util/errors.ts';
import { blankPage } from '../../content.ts';
import type { Sheet } from '../../frame.ts';
import type { InputFile, OpenFile } from '../format.ts';
import { describeBmp, describeGif, describeJpeg, describePng, describeWebp } from './headers.ts';
import type { Picture } from './picture.ts';
import { describeTiff } from './tiff.ts';

/** Cameras and screen shots say 72 or 96 dpi whatever they show. */
const MIN_TRUE_DPI = 97;
const LETTER_WIDTH = 612;
/** In points. A stated resolution that leaves less of a page is wrong. */
const MIN_LONG_SIDE = 144;

/** Without a true resolution a pixel is a point, as far as the width of a sheet of paper. */
function toSheet({ width, height, dpi: [x, y] = [0, 0], orientation }: Picture, number: number): Sheet {
  const isTrue = x >= MIN_TRUE_DPI && y > 0 && Math.max(width / x, height / y) * 72 >= MIN_LONG_SIDE;
  const fit = Math.min(1, LETTER_WIDTH / Math.min(width, height));
  const [across, down] = isTrue ? [(width * 72) / x, (height * 72) / y] : [width * fit, height * fit];
  const [shownAcross, shownDown] = orientation >= 5 && orientation <= 8 ? [down, across] : [across, down];
  return { number, width: toTenths(shownAcross), height: toTenths(shownDown) };
}

/** The kinds that the canvas decodes itself. */
const HEADER_READERS = { png: describePng, jpeg: describeJpeg, webp: describeWebp, gif: describeGif, bmp: describeBmp };

export type ImageKind = keyof typeof HEADER_READERS | 'tiff' | 'heic';

/** Undefined for a file that is damaged, or that the canvas does not decode itself. */
export function countPixels(file: Buffer, kind: FileKind): number | undefined {
  try {
    const picture = Object.entries(HEADER_READERS).find(([name]) => name === kind)?.[1](file);
    return picture && picture.width * picture.height;
  } catch {
    return undefined;
  }
}

async function describe(file: Buffer, kind: ImageKind): Promise<(Picture | undefined)[]> {
  if (kind === 'heic') return (await import('./heic.ts')).describeHeic(file);
  return kind === 'tiff' ? describeTiff(file) : [HEADER_READERS[kind](file)];
}

export async function openImage({ bytes, fileName }: InputFile, kind: ImageKind): Promise<OpenFile> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const pictures = await describe(file, kind).catch(() => []);
  if (pictures.length === 0)
    throw new GoldleafError('input', 'image_damaged', `"${fileName}" is damaged or cut short; copy or scan it again`);

  function pictureOn(page: number): Picture {
    const picture = pictures[page - 1];
    if (!picture) throw new Error('the file ends before it');
    if (!(picture.width > 0 && picture.height > 0)) throw new Error('its image has no size');
    return picture;
  }

  return {
    pageCount: pictures.length,
    async read(page) {
      const picture = pictureOn(page);
      const sheet = toSheet(picture, page);
      return {
        raw: { ...blankPage(sheet), figures: [{ left: 0, top: 0, right: sheet.width, bottom: sheet.height }] },
        needsOcr: 'it is a picture',
        pixels: picture.width * picture.height,
        failure: picture.failure,
      };
    },
    async draw(page, scale) {
      const picture = pictureOn(page);
      return (await import('./draw.ts')).drawPicture(file, picture, toSheet(picture, page), scale);
    },
    nativeScale(page) {
      const picture = pictureOn(page);
      const { width, height } = toSheet(picture, page);
      return Math.sqrt((picture.width * picture.height) / (width * height));
    },
    async close() {},
  };
}
