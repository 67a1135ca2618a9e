import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { middleOf, widthOf } from '../../../document/geometry.ts';
import { type Run, runToWords } from '../../page.ts';
import { canvasLibrary, whiteCanvas } from '../../white-canvas.ts';
import { pdfjsFolders } from '../pdf/folders.ts';
import type { Band } from './lines.ts';
import { PAGE } from './pages.ts';

const { GlobalFonts, loadImage } = canvasLibrary;
/** Keeps a sign at the end of a right-to-left word on its left. */
const RIGHT_TO_LEFT_MARK = '\u200f';
const RULE_WIDTH = 0.5;
const DESCENT_EM = 0.2;
/** A picture with more pixels is not decoded. */
const MAX_PICTURE_PIXELS = 150e6;

/** The system's fonts stand in for the scripts that Liberation Sans, which comes with pdf.js, lacks. */
const FALLBACKS = GlobalFonts.families
  .map(({ family }) => `, "${family}"`)
  .filter((family) => /sans|arial|gothic|hei|segoe|nirmala/i.test(family))
  .sort((a, b) => a.length - b.length)
  .join('');
for (const weight of ['Regular', 'Bold'])
  GlobalFonts.registerFromPath(`${pdfjsFolders.standardFontDataUrl}LiberationSans-${weight}.ttf`, `Goldleaf ${weight}`);

/** Narrowed or widened to fill its box, so that a citation's box lies on its word in any font. */
function drawWord(context: SKRSContext2D, word: Run): void {
  const own = `${word.monospace && !word.bold ? '"Liberation Mono", "Courier New", ' : ''}"Goldleaf ${word.bold ? 'Bold' : 'Regular'}"`;
  context.font = `${word.size}px ${own}${/^[ -\u024f]*$/.test(word.text) ? '' : FALLBACKS}`;
  context.save();
  context.translate(word.left, word.bottom - DESCENT_EM * word.size);
  context.scale(widthOf(word) / (context.measureText(word.text).width || 1), 1);
  context.fillText(word.rtl ? `${word.text}${RIGHT_TO_LEFT_MARK}` : word.text, 0, 0);
  context.restore();
}

export async function drawPage({ runs, rules, pictures }: Band, scale: number, onLoss?: () => void): Promise<Canvas> {
  const canvas = whiteCanvas(PAGE, scale);
  const context = canvas.getContext('2d');
  context.scale(scale, scale);
  context.fillStyle = 'black';
  context.imageSmoothingQuality = 'high';
  for (const { picture, left, top, right, bottom } of pictures) {
    const image = picture.pixels <= MAX_PICTURE_PIXELS && (await loadImage(picture.bytes).catch(() => undefined));
    if (image) context.drawImage(image, left, top, right - left, bottom - top);
    else onLoss?.();
  }
  const strikes = runs
    .filter(({ struck }) => struck)
    .map((run) => ({ ...run, top: middleOf(run), bottom: middleOf(run) }));
  for (const { left, top, right, bottom } of [...rules, ...strikes])
    context.fillRect(left, top, right - left + RULE_WIDTH, bottom - top + RULE_WIDTH);
  for (const word of runs.flatMap(runToWords)) drawWord(context, word);
  context.resetTransform();
  return canvas;
}
