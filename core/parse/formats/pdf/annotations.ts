import type { Rect } from '../../../document/geometry.ts';
import type { FormField } from '../../content.ts';
import { compose, type Matrix, transformRect } from '../../frame.ts';
import { asDict, asNumbers, nameOf } from './internals.ts';
import type { Annotation, CorePage, Stream } from './internals.types.ts';
import { type ContentInterpreter, formMatrix } from './interpreter.ts';
import { initialState } from './text-cursor.ts';

/** Annotations that print words on the page: typed-in text, stamps, and signatures. */
const PRINTING = ['FreeText', 'Stamp', 'Watermark'];

const toRect = ([left = 0, top = 0, right = 0, bottom = 0]: number[]): Rect => ({ left, top, right, bottom });

function mayHoldText(page: CorePage, reference: unknown): boolean {
  const subtype = nameOf(asDict(page.xref.fetchIfRef(reference))?.get('Subtype')) ?? '';
  return subtype === 'Widget' || PRINTING.includes(subtype);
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

/** The page's filled form fields. Other annotations that print words are drawn into `interpreter`. */
export async function readAnnotations(
  page: CorePage,
  toSheet: Matrix,
  interpreter: ContentInterpreter,
): Promise<FormField[]> {
  if (!page.annotations.some((reference) => mayHoldText(page, reference))) return [];
  const fields: FormField[] = [];
  for (const { data, viewable, appearance } of await page._parsedAnnotations) {
    if (!viewable || data.hidden) continue;
    const rect = toRect(data.rect);
    if (appearance && (PRINTING.includes(data.subtype ?? '') || data.fieldType === 'Sig')) {
      await interpreter.runForm(appearance, page.resources, initialState(compose(fit(appearance, rect), toSheet)));
      continue;
    }
    const value = filledValue(data).trim();
    if (value === '') continue;
    const [name, description] = [data.fieldName ?? '', data.alternativeText ?? ''];
    fields.push({ ...transformRect(rect, toSheet), name, description, value, ticked: data.fieldType === 'Btn' });
  }
  return fields;
}
