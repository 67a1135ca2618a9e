// Tesseract's search for columns passes over lone words, such as a page number or a short cell, and may take the
// first letter of a line for a rule. A second look at the ink that is left finds them.
import type { Rect } from '../../document/geometry.ts';
import type { Engine, OcrLine } from './engine.ts';
import { crop, erase, type Grey, hasInk } from './grey.ts';
import { isSure, sureLetters } from './legibility.ts';

/** In pixels: the blur around a word's ink. */
const FRINGE = 4;

const around = ({ x0, y0, x1, y1 }: OcrLine['bbox']): Rect => ({
  left: x0 - FRINGE,
  top: y0 - FRINGE,
  right: x1 + FRINGE,
  bottom: y1 + FRINGE,
});

function without(image: Grey, lines: OcrLine[]): Grey {
  const rest = { ...image, pixels: image.pixels.slice() };
  for (const { bbox } of lines.flatMap(({ words }) => words)) erase(rest, around(bbox));
  return rest;
}

/** The line's box, with room for one more letter at each end. */
function withEnds({ bbox }: OcrLine): Rect {
  const letter = bbox.y1 - bbox.y0;
  return around({ ...bbox, x0: bbox.x0 - letter, x1: bbox.x1 + letter });
}

async function readAgain(engine: Engine, image: Grey, line: OcrLine): Promise<OcrLine> {
  const [again] = await engine(image, 'line', withEnds(line));
  return again && sureLetters([again]) > sureLetters([line]) ? again : line;
}

/** The lines that were read, made whole, and those that were passed over. */
export async function addLeftovers(engine: Engine, image: Grey, read: OcrLine[]): Promise<OcrLine[]> {
  const unread = without(image, read);
  const lines: OcrLine[] = [];
  for (const line of read) {
    const isClipped = isSure(line) && hasInk(crop(unread, withEnds(line)));
    lines.push(isClipped ? await readAgain(engine, image, line) : line);
  }
  const rest = without(unread, lines);
  return hasInk(rest) ? [...lines, ...(await engine(rest, 'scattered')).filter(isSure)] : lines;
}
