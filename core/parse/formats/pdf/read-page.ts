import { holdsCentre, type Rect } from '../../../document/geometry.ts';
import { toTenths } from '../../../document/spans.ts';
import { type Layer, letterCount } from '../../content.ts';
import { damage } from '../../flaws.ts';
import { compose, frameOf, type Matrix, type Sheet, transformRect } from '../../frame.ts';
import type { PageReading } from '../../source.ts';
import { readAnnotations } from './annotations.ts';
import { findFigures, findPictures } from './figures.ts';
import type { Fonts } from './fonts.ts';
import type { CorePage } from './internals.types.ts';
import { ContentInterpreter } from './interpreter.ts';
import { findOcrNeed, SPARSE_TEXT } from './ocr-need.ts';
import { dropOverprints } from './overprint.ts';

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

export async function readPdfPage(page: CorePage, number: number, fonts: Fonts): Promise<PageReading> {
  const { sheet, toSheet } = placePage(page, number);
  const interpreter = new ContentInterpreter(page, sheet, fonts);
  await interpreter.runContents(toSheet);
  const fields = await readAnnotations(page, toSheet, interpreter);
  const { runBuilder, drawing } = interpreter;
  runBuilder.flush();
  const garbled = runBuilder.markGarbled();
  const layers = [...runBuilder.layers.values()].map(({ frame, runs }) => ({ frame, runs: dropOverprints(runs) }));
  // A picture under much text is its background, or the scan that it was read from.
  const pictures = findPictures(drawing, sheet).filter((picture) => lettersOn(picture, layers) < SPARSE_TEXT);
  const finds = {
    sheet,
    ocr: false,
    layers,
    rules: drawing.rules,
    shades: drawing.shades,
    figures: findFigures(pictures, drawing, fields),
    fields,
  };
  const flaw = interpreter.damaged ? damage('part of its content is damaged or missing') : undefined;
  return { finds, ...findOcrNeed(interpreter, garbled, pictures, sheet), pixels: interpreter.largestImage, flaw };
}
