import { type Layer, letterCount, type PageFinds } from '../content.ts';
import { damage } from '../flaws.ts';
import { compose, frameOf, type Matrix, type Sheet, transformRect } from '../frame.ts';
import { holdsCentre, type Rect, type Run } from '../page.ts';
import type { PageReading } from '../source.ts';
import { toTenths } from '../spans.ts';
import { readAnnotations } from './annotations.ts';
import type { CorePage } from './core.types.ts';
import { areaOf, findCharts, findPictures } from './figures.ts';
import type { Fonts } from './fonts.ts';
import { dropOverprints } from './overprint.ts';
import { PageWalk } from './walk.ts';

/** A page with fewer characters than this may owe them all to a stamp, a header or a footer. */
const SPARSE_TEXT = 400;
/** The share of a page that pictures with no text on them must cover to be read: with little other text, or much. */
const [SPARSE_PAGE_SCAN, FULL_PAGE_SCAN] = [0.12, 0.5];
const MIN_LETTER_SHAPES = 12;
/** So many garbled characters are more than a formula or a bar code. */
const MIN_GARBLED = 40;

/** The page as displayed, and the way there from user space. */
function placePage({ view, rotate, userUnit: unit }: CorePage, number: number): { sheet: Sheet; toSheet: Matrix } {
  const [left, bottom, right, top] = view;
  const [across, down] = [toTenths((right - left) * unit), toTenths((top - bottom) * unit)];
  const sheet = rotate % 180 === 0 ? { number, width: across, height: down } : { number, width: down, height: across };
  return { sheet, toSheet: compose([unit, 0, 0, -unit, -left * unit, top * unit], frameOf(sheet, rotate).toSheet) };
}

function lettersOn(picture: Rect, layers: Layer[]): number {
  const on = layers.flatMap(({ runs, frame }) =>
    runs.filter((run) => holdsCentre(picture, transformRect(run, frame.toSheet))),
  );
  return letterCount(on);
}

/** Why the page may hold words that are not in its text. */
function hiddenText(
  { typesetter, drawing }: PageWalk,
  garbled: Run[],
  pictures: Rect[],
  { sheet, layers }: PageFinds,
): string | undefined {
  const { all, invisible } = typesetter.glyphs;
  // Lone unknown glyphs are bullets, boxes and signs.
  const lost = letterCount(garbled.filter(({ text }) => text.length > 2));
  if (letterCount(garbled) > 0.2 * all || lost >= MIN_GARBLED)
    return 'it has a font that does not say which characters it prints';
  if (drawing.letterShapes >= MIN_LETTER_SHAPES && drawing.letterShapes > all / 2)
    return 'it has text drawn as outlines';
  // Invisible text is the work of an earlier OCR.
  if (invisible > all / 2) return undefined;
  const bare = pictures.filter((picture) => lettersOn(picture, layers) < SPARSE_TEXT);
  const share = bare.reduce((sum, picture) => sum + areaOf(picture), 0) / (sheet.width * sheet.height);
  const least = all === 0 ? 0 : all < SPARSE_TEXT ? SPARSE_PAGE_SCAN : FULL_PAGE_SCAN;
  return share > least ? 'it is a picture' : undefined;
}

export async function readPdfPage(page: CorePage, number: number, fonts: Fonts): Promise<PageReading> {
  const { sheet, toSheet } = placePage(page, number);
  const walk = new PageWalk(page, sheet, fonts);
  await walk.walkContents(toSheet);
  const fields = await readAnnotations(page, toSheet, walk);
  const { typesetter, drawing } = walk;
  typesetter.flush();
  const garbled = typesetter.markGarbled();
  const layers = [...typesetter.layers.values()].map(({ frame, runs }) => ({ frame, runs: dropOverprints(runs) }));
  const pictures = findPictures(drawing, sheet);
  const finds = {
    sheet,
    ocr: false,
    layers,
    rules: drawing.rules,
    shades: drawing.shades,
    figures: [...pictures, ...findCharts(drawing)],
    fields,
  };
  const flaw = walk.damaged ? damage('part of its content is damaged or missing') : undefined;
  return { finds, needsOcr: hiddenText(walk, garbled, pictures, finds), pixels: walk.largestImage, flaw };
}
