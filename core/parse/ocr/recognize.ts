import type { Rect } from '../../document/geometry.ts';
import { frameOf, type Sheet } from '../frame.ts';
import type { Engine, OcrLine } from './engine.ts';
import { busiestBand, erase, type Grey, hasInk, turn, whitenPaper } from './grey.ts';
import { addLeftovers } from './leftovers.ts';
import { dropChance, isLegible, judge, sureLetters, sureShare } from './legibility.ts';
import type { Recognition } from './recognition.ts';
import { findRuledLines, toRule } from './rules.ts';
import { linesToRuns } from './runs.ts';
import { findSlant } from './slant.ts';

const DPI = 300;
/** A3 at 300 dpi. A larger page is drawn less finely. */
const MAX_PIXELS = 18e6;
/** Tesseract's coordinates have 16 bits. */
const MAX_SIDE = 30_000;
/** Enough lines, in pixels, to tell which way is up. */
const TRIAL_ROWS = 360;
/** With this share of its letters sure, a page is the right way up. */
const UPRIGHT_SHARE = 0.6;

/** Pixels to the point. */
export const ocrScale = ({ width, height }: Sheet): number =>
  Math.min(DPI / 72, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));

interface Attempt {
  degrees: number;
  image: Grey;
  ruled: Rect[];
  lines: OcrLine[];
}

/** Reads a picture of a page, whichever way it lies. `scale` is in pixels to the point. */
export async function recognizePage(engine: Engine, page: Grey, sheet: Sheet, scale: number): Promise<Recognition> {
  whitenPaper(page);
  if (!hasInk(page)) return { degrees: 0, runs: [], rules: [], quality: 'good' };
  const slant = findSlant(page);
  const held = (degrees: number): Grey => turn(page, frameOf(sheet, degrees), scale);

  async function read(degrees: number): Promise<Attempt> {
    const image = held(degrees);
    // Letters that touch a rule are misread, and rules are read as letters.
    const ruled = findRuledLines(image, scale);
    for (const line of ruled) erase(image, line);
    return { degrees, image, ruled, lines: await engine(image, 'page') };
  }

  async function likeliestWayUp(): Promise<number> {
    let [best, most] = [slant > 45 ? slant - 90 : slant, 0];
    for (const degrees of [slant, slant + 180, slant - 90, slant + 90]) {
      const lines = await engine(busiestBand(held(degrees), TRIAL_ROWS), 'page');
      if (sureLetters(lines) > most) [best, most] = [degrees, sureLetters(lines)];
      if (most > 40 && sureShare(lines) > UPRIGHT_SHARE) break;
    }
    return best;
  }

  // Most pages are upright, and pay for no trial.
  let attempt = slant < 45 ? await read(slant) : undefined;
  if (!attempt || sureShare(attempt.lines) < UPRIGHT_SHARE) {
    const degrees = await likeliestWayUp();
    const other = degrees === attempt?.degrees ? attempt : await read(degrees);
    if (!attempt || sureLetters(other.lines) > sureLetters(attempt.lines)) attempt = other;
  }
  const { degrees, image, ruled, lines } = attempt;
  const legible = lines.filter(isLegible);
  const quality = judge(lines);
  const all = quality === 'illegible' ? legible : await addLeftovers(engine, image, legible);
  return {
    degrees: (degrees + 360) % 360,
    runs: linesToRuns(dropChance(all, lines, image), image, scale),
    rules: ruled.map((line) => toRule(line, scale)),
    quality,
  };
}
