import { holdsCentre } from '../../document/geometry.ts';
import type { RawPageContent } from '../content.ts';
import type { OpenFile } from '../formats/format.ts';
import { type Sheet, transformRect } from '../frame.ts';
import { damage, type PageFailure } from '../page-failures.ts';
import { canvasToGrey, erase, type GreyImage, padded } from './image/grey.ts';
import { MAX_PIXELS } from './prepare.ts';

const DPI = 300;
/** The canvas has no longer side. */
const MAX_SIDE = 30_000;

/** Leaves OCR only what the file does not spell out: pictures, outlines and characters with no Unicode. */
function eraseOwnText(image: GreyImage, { layers, figures }: RawPageContent, scale: number): void {
  for (const { frame, runs } of layers.filter((layer) => layer.frame.degrees % 90 === 0)) {
    for (const run of runs) {
      const box = transformRect(run, frame.toSheet);
      // A stamp on a scan may lie over the scan's own words.
      if (run.garbled || figures.some((figure) => holdsCentre(figure, box))) continue;
      erase(image, padded(transformRect(box, [scale, 0, 0, scale, 0, 0]), 1));
    }
  }
}

/** The image that OCR reads, and its pixels to the point. */
export async function drawForOcr(
  source: OpenFile,
  { number, width, height }: Sheet,
  withOwnText: boolean,
): Promise<{ image: GreyImage; scale: number } | PageFailure> {
  const finest = Math.min(Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
  const scale = Math.min(finest, source.nativeScale?.(number) ?? DPI / 72);
  let lost = false;
  const canvas = await source.draw(number, scale, () => {
    lost = true;
  });
  if (lost) return damage('a picture on it cannot be decoded');
  const image = canvasToGrey(canvas);
  if (!withOwnText) eraseOwnText(image, (await source.read(number)).raw, scale);
  return { image, scale };
}
