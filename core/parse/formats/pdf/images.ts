import { asStream, nameOf } from './internals.ts';
import type { Dict, Stream } from './internals.types.ts';
import { unpack } from './streams.ts';
import { DRAWING } from './tolerances.ts';

const fullMasks = new WeakMap<Dict, boolean>();

/** A PNG keeps its alpha channel as a soft mask, even where nothing is transparent. */
function isFullMask(mask: Stream): boolean {
  const { dict } = mask;
  const isSmall = Number(dict.get('Width')) * Number(dict.get('Height')) <= DRAWING.maxMaskPixels;
  if (
    !isSmall ||
    ![dict.getArray('Filter') ?? []].flat().every((filter) => /^(Flate|ASCII)/.test(nameOf(filter) ?? ''))
  )
    return false;
  const decode = dict.getArray('Decode');
  const opaque = Array.isArray(decode) && decode[0] === 1 ? 0 : 255;
  const { bytes } = unpack(mask);
  return bytes.length > 0 && bytes.every((alpha) => alpha === opaque);
}

/** Whether an image fills its whole rectangle. */
export function isSolidImage(image: Dict): boolean {
  if (['Mask', 'ImageMask', 'SMaskInData'].some((key) => image.getRaw(key))) return false;
  if (!image.getRaw('SMask')) return true;
  if (!fullMasks.has(image)) {
    const mask = asStream(image.get('SMask'));
    fullMasks.set(image, mask !== undefined && isFullMask(mask));
  }
  return fullMasks.get(image) ?? false;
}
