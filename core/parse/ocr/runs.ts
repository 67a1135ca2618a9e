import { RIGHT_TO_LEFT } from '../formats/pdf/glyph.ts';
import { median } from '../layout/block.ts';
import type { Run } from '../page.ts';
import type { OcrLine } from './engine.ts';
import { crop, type Grey, INK } from './grey.ts';

type Word = OcrLine['words'][number];

const [ASCENT_EM, DESCENT_EM] = [0.8, 0.2];
/** How far capitals and tall letters rise above the baseline, and the other small letters. */
const [TALL_EM, SHORT_EM] = [0.7, 0.48];
/** Boxes hug the ink, so a typewriter's one space is wider here than in a PDF's own text. */
const RUN_GAP_EM = 0.95;
/** Sizes are measured from noisy ink: one within this ratio of the page's usual size is that size. */
const SAME_SIZE = 1.16;
/** Bold strokes are this many times as wide as the page's usual ones. */
const BOLD_RATIO = 1.28;

function baselineAt({ baseline: { x0, y0, x1, y1 } }: OcrLine, x: number): number {
  return x1 === x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** In pixels. Undefined for a line of signs alone. */
function measureSize(line: OcrLine): number | undefined {
  const sizes = (pattern: RegExp, em: number): number[] =>
    line.words.filter(({ text }) => pattern.test(text)).map(({ bbox }) => (baselineAt(line, bbox.x0) - bbox.y0) / em);
  const size = median(sizes(/[\p{Lu}\p{Lo}\dbdfhkl]/u, TALL_EM)) ?? median(sizes(/\p{L}/u, SHORT_EM));
  return size !== undefined && size > 0 ? size : undefined;
}

/** The mean width of the words' upright strokes, in font sizes. */
function strokeWidth({ width, pixels }: Grey, words: Word[], size: number): number {
  let [ink, strokes] = [0, 0];
  for (const { bbox } of words) {
    for (let y = bbox.y0; y < bbox.y1; y++) {
      for (let x = bbox.x0, from = x; x <= bbox.x1; x++) {
        if (x < bbox.x1 && (pixels[y * width + x] ?? 0) < INK) continue;
        if (x > from && x - from < 0.25 * size) [ink, strokes] = [ink + x - from, strokes + 1];
        from = x + 1;
      }
    }
  }
  return ink / (strokes || 1) / size;
}

/** Tesseract has no bullet among its characters, and gives "®", "¢" or "e" for a blot that floats before a line. */
function isBullet(line: OcrLine, { text, bbox }: Word, image: Grey): boolean {
  const [width, height] = [bbox.x1 - bbox.x0, bbox.y1 - bbox.y0];
  const floats = baselineAt(line, bbox.x0) - bbox.y1 > height / 10;
  if (
    (text.length > 1 && /[\p{L}\p{N}]/u.test(text)) ||
    line.words.length < 2 ||
    !floats ||
    Math.max(width / height, height / width) > 1.4
  )
    return false;
  const { pixels } = crop(image, { left: bbox.x0, top: bbox.y0, right: bbox.x1, bottom: bbox.y1 });
  return pixels.filter((shade) => shade < INK).length > 0.65 * pixels.length;
}

/** Right-to-left words stand alone, as they do when read from a PDF. */
function splitAtGaps(words: Word[], size: number): Word[][] {
  const groups: Word[][] = [];
  for (const word of words) {
    const last = groups.at(-1)?.at(-1);
    const gap = last ? word.bbox.x0 - last.bbox.x1 : Infinity;
    if (gap > RUN_GAP_EM * size || gap < -size || RIGHT_TO_LEFT.test(word.text + last?.text)) groups.push([word]);
    else groups.at(-1)?.push(word);
  }
  return groups;
}

/** Tesseract's lines as runs in points, in which each word keeps its own edges. */
export function linesToRuns(lines: OcrLine[], image: Grey, scale: number): Run[] {
  const measured = lines.map((line) => ({
    line,
    words: line.words
      .filter(({ text }) => text.trim() !== '')
      .map((word, i) => (i === 0 && isBullet(line, word, image) ? { ...word, text: '•' } : word)),
    size: measureSize(line),
  }));
  const usualSize = median(measured.flatMap(({ words, size }) => words.flatMap(() => size ?? []))) ?? 10 * scale;
  const groups = measured.flatMap(({ line, words, size: own = usualSize }) => {
    const size = Math.max(own / usualSize, usualSize / own) < SAME_SIZE ? usualSize : own;
    return splitAtGaps(words, size).map((group) => ({ line, group, size, stroke: strokeWidth(image, group, size) }));
  });
  const usualStroke = median(groups.flatMap(({ group, stroke }) => group.map(() => stroke))) ?? 0;
  const toPoints = (pixels: number): number => Math.round((pixels / scale) * 100) / 100;
  return groups.map(({ line, group, size, stroke }) => {
    const edges = group.flatMap(({ bbox }) => [bbox.x0, bbox.x1]);
    const [left, right] = [Math.min(...edges), Math.max(...edges)];
    const baseline = baselineAt(line, (left + right) / 2);
    const text = group.map((word) => word.text.replace(/\s/g, '')).join(' ');
    return {
      text: text.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC')),
      left: toPoints(left),
      top: toPoints(baseline - ASCENT_EM * size),
      right: toPoints(right),
      bottom: toPoints(baseline + DESCENT_EM * size),
      size: toPoints(size),
      bold: stroke > BOLD_RATIO * usualStroke,
      monospace: false,
      rtl: RIGHT_TO_LEFT.test(text),
      wordEdges: edges.map(toPoints),
    };
  });
}
