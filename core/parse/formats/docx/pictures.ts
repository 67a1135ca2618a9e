import { fileKindOf } from '../../../document/file-kind.ts';
import type { PictureBlock } from '../flow/blocks.ts';
import { toPoints } from '../html/styles.ts';
import { countPixels } from '../image/source.ts';
import type { WordPart } from './package.ts';
import { shownElements } from './runs.ts';
import type { XmlElement } from './xml.ts';

const UNITS_PER_POINT = 12_700;

/** In points. The older kind of drawing gives its size in CSS. */
function sizeOf(drawing: XmlElement): number[] {
  const [{ cx, cy, style = '' } = {}] = shownElements(drawing, 'extent', 'shape').map(({ attributes }) => attributes);
  if (cx !== undefined) return [Number(cx) / UNITS_PER_POINT, Number(cy) / UNITS_PER_POINT];
  return ['width', 'height'].map(
    (side) => toPoints(new RegExp(`(?:^|;)\\s*${side}:\\s*([^;]+)`).exec(style)?.[1], 0) ?? 0,
  );
}

/** The picture that a drawing shows, if the file itself holds it, as pixels. Those in a text box belong to its text. */
export function drawingToPictures(drawing: XmlElement, part: WordPart): PictureBlock[] {
  const [width = 0, height = 0] = sizeOf(drawing);
  return shownElements(drawing, 'blip', 'imagedata', 'txbxContent').flatMap(({ attributes: { embed, id } }) => {
    const bytes = part.related.get(embed ?? id ?? '')?.bytes;
    const pixels = bytes && countPixels(bytes, fileKindOf(bytes, ''));
    return bytes && pixels && width > 0 && height > 0 ? [{ type: 'picture', bytes, width, height, pixels }] : [];
  });
}
