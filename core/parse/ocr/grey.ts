import type { Canvas } from '@napi-rs/canvas';
import type { Rect } from '../../document/geometry.ts';
import type { Frame } from '../frame.ts';

/** One byte a pixel, row by row; 255 is white. */
export interface Grey {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** Darker pixels are ink, once the paper is white. */
export const INK = 160;
const FAINT_INK = 220;
const WHITE = 255;
/** Tesseract misreads letters that are nearer to the edge, in pixels. */
const MARGIN = 40;
/** The side, in pixels, of the tiles in which the paper's shade is measured: wider than any stroke of body text. */
const TILE = 48;
/** A darker tile is a bar or a picture, not paper in shadow. */
const DARKEST_PAPER = 90;
const ROWS_AT_ONCE = 256;
/** One digit crosses about this many strokes, summed over its rows of pixels. */
const MIN_STROKES = 20;

export function canvasToGrey(canvas: Canvas): Grey {
  const { width, height } = canvas;
  const pixels = new Uint8Array(width * height);
  for (let top = 0; top < height; top += ROWS_AT_ONCE) {
    const { data } = canvas.getContext('2d').getImageData(0, top, width, Math.min(ROWS_AT_ONCE, height - top));
    for (let i = 0, at = top * width; i < data.length; i += 4, at++)
      pixels[at] = ((data[i] ?? 0) * 77 + (data[i + 1] ?? 0) * 150 + (data[i + 2] ?? 0) * 29) >> 8;
  }
  return { width, height, pixels };
}

/** The shade at (x, y), between the four pixels around it. */
function sample({ width, height, pixels }: Grey, x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const at = top * width + left;
  const right = left + 1 < width ? 1 : 0;
  const below = top + 1 < height ? width : 0;
  const upper = (pixels[at] ?? 0) * (1 - x + left) + (pixels[at + right] ?? 0) * (x - left);
  const lower = (pixels[at + below] ?? 0) * (1 - x + left) + (pixels[at + below + right] ?? 0) * (x - left);
  return upper + (lower - upper) * (y - top);
}

/** Makes the paper white where it is tinted or in shadow: Tesseract has one threshold for the whole page. */
export function whitenPaper({ width, height, pixels }: Grey): void {
  const [columns, rows] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
  const paper = { width: columns, height: rows, pixels: new Uint8Array(columns * rows).fill(DARKEST_PAPER) };
  for (let y = 0; y < height; y += 2) {
    for (let left = 0, tile = Math.floor(y / TILE) * columns; left < width; left += TILE, tile++) {
      let lightest = paper.pixels[tile] ?? 0;
      const end = y * width + Math.min(width, left + TILE);
      for (let at = y * width + left; at < end && lightest < WHITE; at += 2)
        lightest = Math.max(lightest, pixels[at] ?? 0);
      paper.pixels[tile] = lightest;
    }
  }
  if (paper.pixels.every((shade) => shade > 245 || shade === DARKEST_PAPER)) return;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (pixels[at] === WHITE) continue;
      const shade = sample(paper, Math.max(0, x / TILE - 0.5), Math.max(0, y / TILE - 0.5));
      pixels[at] = Math.min(WHITE, ((pixels[at] ?? 0) * WHITE) / shade);
    }
  }
}

/** A new picture of the page as held in `frame`. `scale` is in pixels to the point. */
export function turn(page: Grey, frame: Frame, scale: number): Grey {
  if (frame.degrees === 0) return { ...page, pixels: page.pixels.slice() };
  const [width, height] = [Math.ceil(frame.width * scale), Math.ceil(frame.height * scale)];
  const [a, b, c, d, e, f] = frame.toSheet;
  const pixels = new Uint8Array(width * height).fill(WHITE);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const fromX = a * (x + 0.5) + c * (y + 0.5) + e * scale - 0.5;
      const fromY = b * (x + 0.5) + d * (y + 0.5) + f * scale - 0.5;
      if (fromX >= 0 && fromY >= 0 && fromX < page.width && fromY < page.height)
        pixels[at] = sample(page, fromX, fromY) + 0.5;
    }
  }
  return { width, height, pixels };
}

export function erase({ width, height, pixels }: Grey, { left, top, right, bottom }: Rect): void {
  for (let y = Math.max(0, top); y < Math.min(height, bottom); y++)
    pixels.fill(WHITE, y * width + Math.max(0, left), y * width + Math.min(width, right));
}

/** A copy of part of a picture. What lies beyond its edges is white. */
export function crop(image: Grey, { left, top, right, bottom }: Rect): Grey {
  const [width, height] = [right - left, bottom - top];
  const pixels = new Uint8Array(width * height).fill(WHITE);
  const [from, to] = [Math.max(0, left), Math.min(image.width, right)];
  for (let y = Math.max(0, top); y < Math.min(image.height, bottom); y++)
    pixels.set(image.pixels.subarray(y * image.width + from, y * image.width + to), (y - top) * width + from - left);
  return { width, height, pixels };
}

/** The part of a picture that is not blank paper, with a margin. */
export function printedArea({ width, height, pixels }: Grey): Rect {
  const area = { left: width, top: height, right: 0, bottom: 0 };
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if ((pixels[at] ?? 0) > FAINT_INK) continue;
      if (x < area.left) area.left = x;
      if (x > area.right) area.right = x;
      if (y < area.top) area.top = y;
      area.bottom = y;
    }
  }
  const { left, top, right, bottom } = area.left > area.right ? { left: 0, top: 0, right: 0, bottom: 0 } : area;
  return { left: left - MARGIN, top: top - MARGIN, right: right + MARGIN, bottom: bottom + MARGIN };
}

/** How many strokes a row of pixels crosses. Text has many; paper, bars and rules have few. */
function strokesIn({ width, pixels }: Grey, y: number): number {
  let strokes = 0;
  for (let at = y * width + 1; at < (y + 1) * width; at++)
    if ((pixels[at] ?? 0) < INK && (pixels[at - 1] ?? 0) >= INK) strokes++;
  return strokes;
}

export function hasInk(image: Grey): boolean {
  let strokes = 0;
  for (let y = 0; y < image.height && strokes < MIN_STROKES; y++) strokes += strokesIn(image, y);
  return strokes >= MIN_STROKES;
}

/** The band of `rows` rows that looks to hold the most text. */
export function busiestBand(image: Grey, rows: number): Grey {
  if (image.height <= rows) return image;
  const strokes = Array.from({ length: image.height }, (_, y) => strokesIn(image, y));
  let [sum, most, top] = [0, 0, 0];
  for (const [y, count] of strokes.entries()) {
    sum += count - (strokes[y - rows] ?? 0);
    if (sum > most) [most, top] = [sum, Math.max(0, y - rows + 1)];
  }
  return { ...image, height: rows, pixels: image.pixels.subarray(top * image.width, (top + rows) * image.width) };
}
