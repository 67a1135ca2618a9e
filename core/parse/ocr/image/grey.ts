import type { Canvas } from '@napi-rs/canvas';
import type { Rect } from '../../../document/geometry.ts';

/** One byte a pixel, row by row. */
export interface GreyImage {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export const WHITE = 255;
/** Darker pixels are ink, once the page is cleaned. */
export const INK = 160;
const ROWS_AT_ONCE = 256;

export function canvasToGrey(canvas: Canvas): GreyImage {
  const { width, height } = canvas;
  const pixels = new Uint8Array(width * height);
  for (let top = 0; top < height; top += ROWS_AT_ONCE) {
    const { data } = canvas.getContext('2d').getImageData(0, top, width, Math.min(ROWS_AT_ONCE, height - top));
    for (let i = 0, at = top * width; i < data.length; i += 4, at++)
      pixels[at] = ((data[i] ?? 0) * 77 + (data[i + 1] ?? 0) * 150 + (data[i + 2] ?? 0) * 29) >> 8;
  }
  return { width, height, pixels };
}

export const isInk = ({ width, height, pixels }: GreyImage, x: number, y: number): boolean =>
  x >= 0 && y >= 0 && x < width && y < height && (pixels[y * width + x] ?? WHITE) < INK;

/** The share of a rectangle's pixels that are ink. */
export function inkShare(image: GreyImage, { left, top, right, bottom }: Rect): number {
  let ink = 0;
  for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) if (isInk(image, x, y)) ink++;
  return ink / Math.max(1, (right - left) * (bottom - top));
}

/** A rectangle in whole pixels, larger by `margin` on every side. */
export const padded = ({ left, top, right, bottom }: Rect, margin: number): Rect => ({
  left: Math.floor(left - margin),
  top: Math.floor(top - margin),
  right: Math.ceil(right + margin),
  bottom: Math.ceil(bottom + margin),
});

/** A rectangle's outermost rows and columns of pixels. */
export const sidesOf = ({ left, top, right, bottom }: Rect): Rect[] => [
  { left, top, right: left + 1, bottom },
  { left: right - 1, top, right, bottom },
  { left, top, right, bottom: top + 1 },
  { left, top: bottom - 1, right, bottom },
];

export function erase({ width, height, pixels }: GreyImage, { left, top, right, bottom }: Rect): void {
  const [from, to] = [Math.max(0, left), Math.min(width, right)];
  for (let y = Math.max(0, top); y < Math.min(height, bottom) && from < to; y++)
    pixels.fill(WHITE, y * width + from, y * width + to);
}

/** A copy of part of an image. What lies beyond its edges is white. */
export function crop(image: GreyImage, { left, top, right, bottom }: Rect): GreyImage {
  const [width, height] = [right - left, bottom - top];
  const pixels = new Uint8Array(width * height).fill(WHITE);
  const [from, to] = [Math.max(0, left), Math.min(image.width, right)];
  for (let y = Math.max(0, top); y < Math.min(image.height, bottom) && from < to; y++)
    pixels.set(image.pixels.subarray(y * image.width + from, y * image.width + to), (y - top) * width + from - left);
  return { width, height, pixels };
}

/** How many strokes a row of pixels crosses. Text has many; paper, bars and rules have few. */
function strokesIn({ width, pixels }: GreyImage, y: number): number {
  let strokes = 0;
  for (let at = y * width + 1; at < (y + 1) * width; at++)
    if ((pixels[at] ?? 0) < INK && (pixels[at - 1] ?? 0) >= INK) strokes++;
  return strokes;
}

/** The band of `rows` rows that looks to hold the most text. */
export function busiestBand(image: GreyImage, rows: number): GreyImage {
  if (image.height <= rows) return image;
  const strokes = Array.from({ length: image.height }, (_, y) => strokesIn(image, y));
  let [sum, most, top] = [0, 0, 0];
  for (const [y, count] of strokes.entries()) {
    sum += count - (strokes[y - rows] ?? 0);
    if (sum > most) [most, top] = [sum, Math.max(0, y - rows + 1)];
  }
  return { ...image, height: rows, pixels: image.pixels.subarray(top * image.width, (top + rows) * image.width) };
}
