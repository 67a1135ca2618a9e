import type { Rect } from '../../../document/geometry.ts';
import { letterCount } from '../../content.ts';
import type { Sheet } from '../../frame.ts';
import type { Run } from '../../page.ts';
import type { PageReading } from '../../source.ts';
import { areaOf } from './figures.ts';
import type { ContentInterpreter } from './interpreter.ts';

/** A page with fewer characters than this may owe them all to a stamp, a header or a footer. */
export const SPARSE_TEXT = 400;
/** So few characters are a page number. */
const NO_TEXT = 8;
/** Shares of the page: more than a logo, more than a letterhead, and a scan whatever is printed over it. */
const [SMALL_PICTURE, LARGE_PICTURE, SCAN] = [0.02, 0.12, 0.5];
const MIN_LETTER_SHAPES = 12;
/** So many garbled characters are more than a formula or a bar code. */
const MIN_GARBLED = 40;

function whyUnreadable({ runBuilder, drawing }: ContentInterpreter, garbled: Run[]): string | undefined {
  const { all } = runBuilder.glyphs;
  // Lone unknown glyphs are bullets, boxes and signs.
  const lost = letterCount(garbled.filter(({ text }) => text.length > 2));
  if (letterCount(garbled) > 0.2 * all || lost >= MIN_GARBLED)
    return 'it has a font that does not say which characters it prints';
  if (drawing.letterShapes >= MIN_LETTER_SHAPES && drawing.letterShapes > all / 2)
    return 'it has text drawn as outlines';
  return undefined;
}

/** Whether the page may hold words that are not in its text. `pictures` are those with little text over them. */
export function findOcrNeed(
  interpreter: ContentInterpreter,
  garbled: Run[],
  pictures: Rect[],
  { width, height }: Sheet,
): Pick<PageReading, 'needsOcr' | 'pictured'> {
  const { all, invisible } = interpreter.runBuilder.glyphs;
  // Invisible text is the work of an earlier OCR.
  const area = invisible > all / 2 ? 0 : pictures.reduce((sum, picture) => sum + areaOf(picture), 0);
  const share = area / (width * height);
  const isScan = share > (all === 0 ? 0 : all < NO_TEXT ? LARGE_PICTURE : SCAN);
  const isMostly = all < SPARSE_TEXT && share > LARGE_PICTURE;
  return {
    needsOcr: whyUnreadable(interpreter, garbled) ?? (isScan ? 'it is a picture' : undefined),
    pictured: isMostly ? 'mostly' : share > SMALL_PICTURE ? 'partly' : undefined,
  };
}
