// What is done to a page's image before any engine sees it.
import type { Rect } from '../../document/geometry.ts';
import { frameOf, quarterTurns, type Sheet } from '../frame.ts';
import { barsOf, darkenInk, invertBar, whitenPaper } from './image/clean.ts';
import { findComponents, measureTextHeight } from './image/components.ts';
import { type GreyImage, sidesOf } from './image/grey.ts';
import { resize, rotate } from './image/resample.ts';
import { takeRuledLines } from './image/rules.ts';
import { eraseSpecks } from './image/specks.ts';
import { type TickBox, takeTickBoxes } from './image/tick-boxes.ts';

/** A page whose capitals are lower or higher than this, in pixels, is resized to the usual height. */
const TEXT_PIXELS = { least: 18, usual: 28, most: 44 };
/** A3 at 300 dpi. */
export const MAX_PIXELS = 18e6;

export interface PageImage {
  image: GreyImage;
  /** Pixels to the point. */
  scale: number;
  /** Of the usual capitals, in pixels. */
  textHeight: number;
}

/**
 * Cleans the image, and sizes it by its letters: a photograph or a receipt does not say how large its paper is.
 * Undefined for a page with nothing like a letter.
 */
export function cleanPage(image: GreyImage, scale: number): PageImage | undefined {
  whitenPaper(image);
  darkenInk(image);
  const textHeight = measureTextHeight(image);
  if (textHeight === undefined) return undefined;
  if (textHeight >= TEXT_PIXELS.least && textHeight <= TEXT_PIXELS.most) return { image, scale, textHeight };
  const factor = Math.min(TEXT_PIXELS.usual / textHeight, Math.sqrt(MAX_PIXELS / image.pixels.length));
  const resized = resize(image, image.width * factor, image.height * factor);
  return { image: resized, scale: scale * factor, textHeight: textHeight * factor };
}

export interface LevelPage extends PageImage {
  degrees: number;
  rules: Rect[];
  tickBoxes: TickBox[];
}

/** A copy of the page, turned so that text at `degrees` is level, with its rules and tick boxes taken out. */
export function levelPage(clean: PageImage, sheet: Sheet, degrees: number): LevelPage {
  const { scale } = clean;
  const image = rotate(clean.image, frameOf(sheet, degrees), scale);
  const textHeight = (quarterTurns(degrees) % 2 === 1 && measureTextHeight(image)) || clean.textHeight;
  const marks = findComponents(image);
  const bars = marks.flatMap((mark) => barsOf(mark, textHeight));
  for (const bar of bars) invertBar(image, bar);
  eraseSpecks(image, marks, textHeight);
  const tickBoxes = takeTickBoxes(image, marks, textHeight);
  const rules = [...takeRuledLines(image, textHeight), ...bars.flatMap(sidesOf)];
  return { image, scale, textHeight, degrees, tickBoxes, rules };
}
