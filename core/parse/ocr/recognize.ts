import type { Sheet } from '../frame.ts';
import type { OcrLine, OcrReader } from './engine.ts';
import { busiestBand, type GreyImage } from './image/grey.ts';
import { toRule } from './image/rules.ts';
import { findSkew } from './image/skew.ts';
import { allLetters, legibleLines, qualityOf, sureLetters, sureShare } from './legibility.ts';
import { cleanPage, type LevelPage, levelPage, type PageImage } from './prepare.ts';
import type { Recognition } from './recognition.ts';
import { linesToRuns, tickBoxToRun } from './runs.ts';

/** Enough of a page to tell which way is up, in text heights. */
const TRIAL_HEIGHT = 10;
/** With this share of its letters sure, a page is the right way up. */
const UPRIGHT_SHARE = 0.6;
/** A trial with this many sure letters needs no other. */
const ENOUGH_LETTERS = 40;
/** Fewer letters do not show that a page is upside down: 6 and 9 look as sure either way. */
const MIN_TURN_LETTERS = 8;

interface Attempt {
  page: LevelPage;
  lines: OcrLine[];
}

async function read(reader: OcrReader, page: LevelPage): Promise<Attempt> {
  return { page, lines: await reader.read(page.image, page.textHeight) };
}

/** Reads a few lines of the page, held each way in turn. */
async function likeliestWayUp(reader: OcrReader, clean: PageImage, sheet: Sheet, skew: number): Promise<number> {
  let [best, most] = [skew, 0];
  for (const degrees of [skew, skew + 180, skew - 90, skew + 90]) {
    const { image, textHeight } = levelPage(clean, sheet, degrees);
    const lines = await reader.read(busiestBand(image, Math.round(TRIAL_HEIGHT * textHeight)), textHeight);
    if (sureLetters(lines) > most) [best, most] = [degrees, sureLetters(lines)];
    if (sureLetters(lines) >= ENOUGH_LETTERS && sureShare(lines) > UPRIGHT_SHARE) break;
  }
  return best;
}

async function readUpright(reader: OcrReader, clean: PageImage, sheet: Sheet): Promise<Attempt> {
  const skew = findSkew(clean.image, clean.textHeight);
  // Most pages are upright, and pay for no trial.
  const first = skew < 45 ? await read(reader, levelPage(clean, sheet, skew)) : undefined;
  if (first && sureShare(first.lines) >= UPRIGHT_SHARE && allLetters(first.lines) > 0) return first;
  const degrees = await likeliestWayUp(reader, clean, sheet, skew);
  if (first && degrees === skew) return first;
  const second = await read(reader, levelPage(clean, sheet, degrees));
  return first && sureLetters(second.lines) < sureLetters(first.lines) + MIN_TURN_LETTERS ? first : second;
}

/** Reads an image of a page, whichever way it lies. `scale` is in pixels to the point. */
export async function recognizePage(
  reader: OcrReader,
  image: GreyImage,
  sheet: Sheet,
  scale: number,
): Promise<Recognition> {
  const clean = cleanPage(image, scale);
  if (!clean) return { degrees: 0, runs: [], rules: [], quality: 'good' };
  const { page, lines } = await readUpright(reader, clean, sheet);
  const legible = legibleLines(lines, page.image);
  return {
    degrees: (page.degrees + 360) % 360,
    runs: [...linesToRuns(legible, page), ...page.tickBoxes.map((box) => tickBoxToRun(box, page))],
    rules: page.rules.map((rule) => toRule(rule, page.scale)),
    quality: qualityOf(lines, legible),
  };
}
