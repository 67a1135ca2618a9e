import { ocrEngineOf, type ParseSettings } from '../../pipeline/parse-options.ts';
import type { PageReading } from '../source.ts';

/**
 * Why a page of this document goes to OCR, if it does. A picture beside a few words is the content of a document made
 * of such pages, but in one that has text of its own it is most often a logo, a chart or a screen shot.
 */
export function chooseOcr(
  readings: PageReading[],
  mode: ParseSettings['ocr'],
): (page: PageReading) => string | undefined {
  const pictureCount = readings.filter(({ needsOcr, pictured }) => needsOcr || pictured === 'mostly').length;
  const isMadeOfPictures = pictureCount * 2 >= readings.length;
  return ({ needsOcr, pictured }) => {
    const isAskedFor = mode === 'always' || (mode === 'pictures' && pictured !== undefined);
    return needsOcr ?? (isAskedFor || (isMadeOfPictures && pictured === 'mostly') ? 'it is a picture' : undefined);
  };
}

/** What a user can do about a page that OCR reads badly. */
export const ocrRemedy = (options: ParseSettings): string =>
  ocrEngineOf(options) === 'tesseract'
    ? 'set "parse.ocr_engine: paddle" in the pipeline file, name its language in parse.ocr_languages, or scan it more clearly'
    : 'scan it more clearly, or name a model for its script in parse.ocr_model in the pipeline file';
