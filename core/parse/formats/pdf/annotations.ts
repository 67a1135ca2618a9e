import type { Rect } from '../../../document/geometry.ts';
import type { FormField } from '../../content.ts';
import { compose, type Matrix, transformRect } from '../../frame.ts';
import { initialState } from './graphics-state.ts';
import { asDict, asNumbers, nameOf } from './internals.ts';
import type { Annotation, CorePage, Stream } from './internals.types.ts';
import { type ContentInterpreter, formMatrix, toRect } from './interpreter.ts';
import type { OptionalContent } from './optional-content.ts';

/** Annotations that print words on the page: typed-in text, stamps, and signatures. */
const PRINTING = ['FreeText', 'Stamp', 'Watermark'];

/** Annotations that may cover text, strike it out or tick a box. */
const DRAWN = ['Square', 'Circle', 'Line', 'Ink', 'Polygon', 'PolyLine', 'Highlight', 'Redact'];
const NUMBERS_PER_QUAD = 8;

function matters(page: CorePage, reference: unknown): boolean {
  const subtype = nameOf(asDict(page.xref.fetchIfRef(reference))?.get('Subtype')) ?? '';
  return subtype === 'Widget' || subtype === 'StrikeOut' || PRINTING.includes(subtype) || DRAWN.includes(subtype);
}

/** The lines of text that an annotation marks. */
function markedAreas({ quadPoints, rect }: Annotation['data']): Rect[] {
  if (!quadPoints?.length) return [toRect(rect)];
  return Array.from({ length: quadPoints.length / NUMBERS_PER_QUAD }, (_, i) => {
    const [x1 = 0, y1 = 0, , , , , x4 = 0, y4 = 0] = quadPoints.subarray(i * NUMBERS_PER_QUAD);
    return toRect([x1, y1, x4, y4]);
  });
}

/** Fits an appearance into its annotation's rectangle. */
function fit(appearance: Stream, { left, top, right, bottom }: Rect): Matrix {
  const own = transformRect(toRect(asNumbers(appearance.dict.getArray('BBox'), 4) ?? []), formMatrix(appearance));
  const [x, y] = [(right - left) / (own.right - own.left), (bottom - top) / (own.bottom - own.top)];
  return [x, 0, 0, y, left - own.left * x, top - own.top * y];
}

function filledValue(data: Annotation['data']): string {
  const values = [data.fieldValue ?? []].flat();
  if (data.subtype === 'FreeText') return data.contentsObj?.str ?? '';
  if (data.fieldType !== 'Btn') {
    const shown = (value: string): string =>
      data.options?.find((option) => option.exportValue === value)?.displayValue ?? value;
    return data.password ? '' : values.map(shown).join(', ');
  }
  const [state = 'Off'] = values;
  return state !== 'Off' && (data.checkBox || (data.radioButton && state === data.buttonValue)) ? 'checked' : '';
}

/** The page's filled form fields, and where annotations strike out text. The others are drawn into `interpreter`. */
export async function readAnnotations(
  page: CorePage,
  toSheet: Matrix,
  interpreter: ContentInterpreter,
  optionalContent: OptionalContent,
): Promise<{ fields: FormField[]; strikes: Rect[] }> {
  const fields: FormField[] = [];
  const strikes: Rect[] = [];
  if (!page.annotations.some((reference) => matters(page, reference))) return { fields, strikes };
  for (const { data, viewable, appearance, oc } of await page._parsedAnnotations) {
    if (!viewable || data.hidden || optionalContent.hides(oc)) continue;
    const rect = toRect(data.rect);
    const subtype = data.subtype ?? '';
    if (subtype === 'StrikeOut') strikes.push(...markedAreas(data).map((area) => transformRect(area, toSheet)));
    if (appearance && (PRINTING.includes(subtype) || DRAWN.includes(subtype) || data.fieldType === 'Sig')) {
      const { rules, shades } = interpreter.drawing;
      const before = [rules.length, shades.length] as const;
      await interpreter.runForm(appearance, page.resources, initialState(compose(fit(appearance, rect), toSheet)));
      // A reader's frames and highlights are no part of a table.
      if (DRAWN.includes(subtype)) [rules.length, shades.length] = before;
      continue;
    }
    const value = filledValue(data).trim();
    if (value === '') continue;
    const [name, description] = [data.fieldName ?? '', data.alternativeText ?? ''];
    fields.push({ ...transformRect(rect, toSheet), name, description, value, ticked: data.fieldType === 'Btn' });
  }
  return { fields, strikes };
}
