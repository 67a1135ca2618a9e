import UTIF from 'utif2';
import { GoldleafError } from '../../../util/errors.ts';
import { damage } from '../../page-failures.ts';
import type { Picture } from './picture.ts';

// biome-ignore format: a table
const TAGS = {
  kind: 254, width: 256, height: 257, compression: 259, colours: 262, stripStarts: 273, orientation: 274, samples: 277,
  stripSizes: 279, xDensity: 282, yDensity: 283, planes: 284, unit: 296, tileStarts: 324, tileSizes: 325,
};
/** None, the three fax codings, LZW, JPEG old and new, Deflate under both its numbers, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 6, 7, 8, 32946, 32773];
/** Grey either way round, RGB, a palette, CMYK and YCbCr. */
const COLOUR_SPACES = [0, 1, 2, 3, 5, 6];
/** The bits of `kind` that mark a thumbnail or a mask. */
const NOT_A_PAGE = 0b101;

/** A fraction is stored as two numbers. */
function values(directory: UTIF.IFD | undefined, tag: keyof typeof TAGS): number[] {
  const stored = (directory?.[`t${TAGS[tag]}`] ?? []) as ArrayLike<number | [number, number]>;
  return Array.from(stored, (value) => (Array.isArray(value) ? value[0] / value[1] : value));
}

/** The number of images that the file chains together, and whether the chain leads past the file's end. */
function followChain(file: Buffer): { count: number; isCut: boolean } {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const isLittle = file[0] === 0x49;
  const seen = new Set<number>();
  for (let at = view.getUint32(4, isLittle); at !== 0; ) {
    if (seen.has(at)) throw new Error('its pages run in a circle');
    const next = at + 2 + 12 * (at + 2 <= file.length ? view.getUint16(at, isLittle) : 0);
    if (next + 4 > file.length) return { count: seen.size, isCut: true };
    seen.add(at);
    at = view.getUint32(next, isLittle);
  }
  return { count: seen.size, isCut: false };
}

/** Exif data is a TIFF file without pixels. */
export function exifOrientation(exif: Buffer): number {
  try {
    followChain(exif);
    return values(UTIF.decode(new Uint8Array(exif).buffer)[0], 'orientation')[0] ?? 1;
  } catch {
    return 1;
  }
}

function describe(file: ArrayBuffer, directory: UTIF.IFD): Picture {
  const one = (tag: keyof typeof TAGS, usual: number): number => values(directory, tag)[0] ?? usual;
  const starts = [...values(directory, 'stripStarts'), ...values(directory, 'tileStarts')];
  const sizes = [...values(directory, 'stripSizes'), ...values(directory, 'tileSizes')];
  const isCut = starts.length === 0 || starts.some((start, i) => start + (sizes[i] ?? 0) > file.byteLength);
  const unitsPerInch = one('unit', 2) === 3 ? 2.54 : 1;
  return {
    width: one('width', 0),
    height: one('height', 0),
    dpi: [one('xDensity', 0) * unitsPerInch, one('yDensity', 0) * unitsPerInch],
    orientation: one('orientation', 1),
    failure: isCut ? damage('the image is cut short') : undefined,
    toRgba() {
      // UTIF gives a blank image for what it does not know.
      const isPlanar = one('planes', 1) === 2 && one('samples', 1) > 1;
      if (isPlanar || !COMPRESSIONS.includes(one('compression', 1)) || !COLOUR_SPACES.includes(one('colours', 0))) {
        const message = 'it is a kind of TIFF image that cannot be decoded; save it with LZW compression, or as a PDF';
        throw new GoldleafError('input', 'file_unsupported', message);
      }
      // A copy, because UTIF keeps the pixels in the directory that it is given.
      const decoded = { ...directory };
      UTIF.decodeImage(file, decoded);
      return UTIF.toRGBA8(decoded);
    },
  };
}

/** A TIFF file's pages. Undefined stands for those that are cut off. */
export function describeTiff(file: Buffer): (Picture | undefined)[] {
  const { count, isCut } = followChain(file);
  const { buffer } = new Uint8Array(file);
  const pages = UTIF.decode(buffer)
    .slice(0, count)
    .filter((directory) => count === 1 || ((values(directory, 'kind')[0] ?? 0) & NOT_A_PAGE) === 0)
    .map((directory) => describe(buffer, directory));
  return isCut && pages.length > 0 ? [...pages, undefined] : pages;
}
