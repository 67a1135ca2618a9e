import type { Rect } from '../../../document/geometry.ts';
import type { Frame } from '../../frame.ts';
import { crop, type GreyImage, WHITE } from './grey.ts';

/** The shade at (x, y), between the four pixels around it. */
export function shadeAt({ width, height, pixels }: GreyImage, x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const at = top * width + left;
  const right = left + 1 < width ? 1 : 0;
  const below = top + 1 < height ? width : 0;
  const upper = (pixels[at] ?? 0) * (1 - x + left) + (pixels[at + right] ?? 0) * (x - left);
  const lower = (pixels[at + below] ?? 0) * (1 - x + left) + (pixels[at + below + right] ?? 0) * (x - left);
  return upper + (lower - upper) * (y - top);
}

/** Resizes the rows to `length` pixels and makes them the columns, so that two calls resize both ways. */
function resizeRows({ width, height, pixels }: GreyImage, length: number, blur: number): GreyImage {
  const step = width / length;
  const reach = Math.max(1, step) + blur;
  const taps = Math.ceil(2 * reach);
  const [sources, weights] = [new Int32Array(length * taps), new Float32Array(length * taps)];
  for (let x = 0; x < length; x++) {
    const centre = (x + 0.5) * step - 0.5;
    const first = Math.floor(centre - reach) + 1;
    const own = Array.from({ length: taps }, (_, i) => Math.max(0, reach - Math.abs(first + i - centre)));
    const total = own.reduce((sum, weight) => sum + weight);
    for (const [i, weight] of own.entries()) {
      sources[x * taps + i] = Math.min(width - 1, Math.max(0, first + i));
      weights[x * taps + i] = weight / total;
    }
  }
  const resized = new Uint8Array(length * height);
  for (let y = 0, row = 0; y < height; y++, row += width) {
    for (let x = 0, tap = 0; x < length; x++) {
      let shade = 0.5;
      for (const end = tap + taps; tap < end; tap++)
        shade += (pixels[row + (sources[tap] ?? 0)] ?? 0) * (weights[tap] ?? 0);
      resized[x * height + y] = shade;
    }
  }
  return { width: height, height: length, pixels: resized };
}

/** `blur` is in pixels of the given image. */
export const resize = (image: GreyImage, width: number, height: number, blur = 0): GreyImage =>
  resizeRows(resizeRows(image, Math.max(1, Math.round(width)), blur), Math.max(1, Math.round(height)), blur);

/** A new image of the page as held in `frame`. `scale` is in pixels to the point. */
export function rotate(page: GreyImage, frame: Frame, scale: number): GreyImage {
  if (frame.degrees === 0) return { ...page, pixels: page.pixels.slice() };
  const [width, height] = [Math.ceil(frame.width * scale), Math.ceil(frame.height * scale)];
  const [a, b, c, d, e, f] = frame.toSheet;
  const pixels = new Uint8Array(width * height).fill(WHITE);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const fromX = a * (x + 0.5) + c * (y + 0.5) + e * scale - 0.5;
      const fromY = b * (x + 0.5) + d * (y + 0.5) + f * scale - 0.5;
      if (fromX >= 0 && fromY >= 0 && fromX < page.width && fromY < page.height)
        pixels[at] = shadeAt(page, fromX, fromY) + 0.5;
    }
  }
  return { width, height, pixels };
}

/** Where a line of text lies. `top` and `bottom` hold at its middle; it falls by `slope` pixels for each to the right. */
export interface Strip extends Rect {
  slope: number;
}

const dropAt = ({ left, right, slope }: Strip, x: number): number => slope * (x - (left + right) / 2);

/** A level copy of a strip. */
export function cutStrip(image: GreyImage, strip: Strip): GreyImage {
  const margin = Math.ceil(Math.abs(dropAt(strip, strip.left))) + 1;
  const around = crop(image, { ...strip, top: strip.top - margin, bottom: strip.bottom + margin });
  const [width, height] = [around.width, strip.bottom - strip.top];
  const pixels = new Uint8Array(width * height);
  for (let x = 0; x < width; x++) {
    const top = margin + dropAt(strip, strip.left + x);
    for (let y = 0; y < height; y++) pixels[y * width + x] = shadeAt(around, x, top + y) + 0.5;
  }
  return { width, height, pixels };
}

/** The box of part of a strip, whose ends are given as shares of the strip's length. */
export function partOfStrip(strip: Strip, from: number, to: number): Rect {
  const at = (share: number): number => Math.round(strip.left + share * (strip.right - strip.left));
  const drop = Math.round(dropAt(strip, at((from + to) / 2)));
  return { left: at(from), top: strip.top + drop, right: at(to), bottom: strip.bottom + drop };
}
