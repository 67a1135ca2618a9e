import { areaOf, heightOf, overlapOf, type Rect, widthOf } from '../../../document/geometry.ts';
import { type Layer, letterCount } from '../../content.ts';
import type { Sheet } from '../../frame.ts';
import { type Run, runToWords } from '../../page.ts';
import type { PageReading } from '../../source.ts';
import type { PagePicture } from './figures.ts';
import type { ContentInterpreter } from './interpreter.ts';
import { GLYPH, PICTURE, VISIBILITY } from './tolerances.ts';

const hasUnknownCharacter = ({ text }: Run): boolean => text.includes('\ufffd');

/** In a font that is otherwise sound, OCR replaces only the words that have an unknown character. */
export const markGarbledWords = (runs: Run[]): Run[] =>
  !runs.some(hasUnknownCharacter)
    ? runs
    : runs.flatMap((run) =>
        run.garbled || !hasUnknownCharacter(run)
          ? run
          : runToWords(run).map((word) => ({ ...word, garbled: hasUnknownCharacter(word) })),
      );

function whyUnreadable({ runBuilder, drawing }: ContentInterpreter, layers: Layer[]): string | undefined {
  const { all } = runBuilder.glyphs;
  const garbled = layers.flatMap(({ runs }) => runs.filter((run) => run.garbled));
  // Lone unknown glyphs are bullets, boxes and signs.
  if (letterCount(garbled) > GLYPH.garbledPageShare * all || garbled.some(({ text }) => /\S\S/.test(text)))
    return 'it has a font that does not say which characters it prints';
  if (drawing.letterShapes >= VISIBILITY.minLetterShapes && drawing.letterShapes > all / 2)
    return 'it has text drawn as outlines';
  return undefined;
}

/** Wide enough for a line of text, with none printed over it, and not a logo at the head or foot of the page. */
function mayShowText(picture: PagePicture, { width, height }: Sheet, layers: Layer[]): boolean {
  const isSentenceAbove = (run: Run): boolean =>
    run.bottom <= picture.top &&
    overlapOf(run, picture) > 0 &&
    /[.:]$/.test(run.text) &&
    run.text.split(' ').length >= PICTURE.minSentenceWords;
  const followsText = layers.some(({ frame, runs }) => frame.degrees === 0 && runs.some(isSentenceAbove));
  const isInLetterhead =
    (picture.bottom < PICTURE.letterheadShare * height && !followsText) ||
    picture.top > (1 - PICTURE.footShare) * height;
  const isBanner = widthOf(picture) > PICTURE.bannerWidthShare * width && heightOf(picture) > PICTURE.minBannerHeight;
  const hasRoom = widthOf(picture) >= PICTURE.minTextWidth && heightOf(picture) >= PICTURE.minTextHeight;
  return hasRoom && picture.letters <= PICTURE.maxCaptionLength && (!isInLetterhead || isBanner);
}

/** Whether the page may hold words that are not in its text. `pictures` are those with little text over them. */
export function findOcrNeed(
  interpreter: ContentInterpreter,
  layers: Layer[],
  pictures: PagePicture[],
  sheet: Sheet,
): Pick<PageReading, 'needsOcr' | 'pictured' | 'picturedText'> {
  const { all, invisible } = interpreter.runBuilder.glyphs;
  // Invisible text is the work of an earlier OCR.
  const unread = invisible > all / 2 ? [] : pictures;
  const share = unread.reduce((sum: number, picture: Rect) => sum + areaOf(picture), 0) / (sheet.width * sheet.height);
  const isScan = share > (all === 0 ? 0 : all < PICTURE.noText ? PICTURE.largeShare : PICTURE.scanShare);
  const isMostly = all < PICTURE.sparseText && share > PICTURE.largeShare;
  const picturedText = unread.some((picture) => mayShowText(picture, sheet, layers));
  return {
    needsOcr: whyUnreadable(interpreter, layers) ?? (isScan ? 'it is a picture' : undefined),
    pictured: isMostly ? 'mostly' : picturedText || share > PICTURE.smallShare ? 'partly' : undefined,
    picturedText,
  };
}
