import { findAmounts } from '../amounts.ts';
import type { Conventions } from '../conventions.ts';
import { type FieldType, formed, isNot, type NormalForm, sole } from '../field-type.ts';
import type { Found } from '../found.ts';
import { findNumbers } from '../numbers.ts';
import { printedAs } from '../quotes.ts';
import { numberType } from './number.ts';

const findPercentages = (text: string, conventions: Conventions): Found<number>[] =>
  findAmounts(text, conventions).flatMap(({ start, end, unit, number }) =>
    unit === '%' && number !== null ? { start, end, value: number } : [],
  );

function percentForm(text: string, conventions: Conventions): NormalForm {
  const marked = findPercentages(text, conventions);
  const isMoney = marked.length === 0 && findAmounts(text, conventions).length > 0;
  const found = sole(marked.length > 0 ? marked : findNumbers(text, conventions));
  if (found === undefined || isMoney) return isNot(text, 'a percentage');
  return formed(/^[-−]/.test(text) ? -Math.abs(found.value) : found.value);
}

/** 12.5% is 12.5. */
export const percentType: FieldType = {
  storage: 'number',
  hint: 'a percentage as a number, 12.5 for 12.5%',
  find: findPercentages,
  normalise: percentForm,
  support: (value, quote) => printedAs(quote, findNumbers, (printed) => printed === value),
  same: numberType.same,
};
