import type { Conventions } from '../conventions.ts';
import { findDates, swapWarning } from '../dates.ts';
import { type FieldType, formed, isNot, type NormalForm, sameBy, sole, textKey } from '../field-type.ts';
import { foundIn, type QuotedText, type QuoteSupport, supportAt } from '../quotes.ts';

function dateForm(text: string, conventions: Conventions): NormalForm {
  const date = sole(findDates(text, conventions));
  if (date === undefined) return isNot(text, 'one date with a day, a month and a year');
  return date.swapped === undefined
    ? formed(date.value)
    : { ok: true, value: date.value, warning: swapWarning(text, date) };
}

function dateSupport(value: string, quote: QuotedText): QuoteSupport | undefined {
  const date = foundIn(quote, findDates).find((found) => found.value === value || found.swapped === value);
  if (date?.swapped === undefined) return date && supportAt(date, 'printed');
  const swapped = date.value === value ? date.swapped : date.value;
  const warning = swapWarning(quote.text.slice(date.start, date.end), { ...date, value, swapped });
  return { ...supportAt(date, 'judged'), warning };
}

function dateKey(text: string): string {
  const form = dateForm(text, {});
  return textKey(form.ok && form.warning === undefined ? String(form.value) : text);
}

export const dateType: FieldType = {
  storage: 'date',
  hint: 'a date as YYYY-MM-DD',
  find: findDates,
  normalise: dateForm,
  support: (value, quote) => dateSupport(String(value), quote),
  same: sameBy(dateKey),
};
