import { findDurations } from '../durations.ts';
import { type FieldType, formed, isNot, type NormalForm, sameBy, sole, textKey } from '../field-type.ts';
import { foundIn, type QuotedText, type QuoteSupport, reworded, supportAt, verbatim } from '../quotes.ts';

const OPEN_ENDED =
  /\b(?:until|till|through|perpetu|indefinite|unlimited|evergreen|terminat|termin[ou]|expir|end(?:s|ing)?\b|life|long as|at.will|to.(?:month|year))/i;

const SHORTER_UNITS: Record<string, [number, string]> = { year: [12, 'month'], week: [7, 'day'] };

function durationForm(text: string): NormalForm {
  const found = findDurations(text);
  const length = sole(found);
  // "Until 30 days after the license ends" names an event; its 30 days are not the length.
  if (length !== undefined && !OPEN_ENDED.test(text.slice(0, length.start))) return formed(length.value);
  return found.length > 0 || OPEN_ENDED.test(text)
    ? formed(text)
    : isNot(text, 'a length of time or an event that ends one');
}

function inShortestUnit(duration: string): string {
  const [count = '', unit = ''] = duration.replace(/s$/, '').split(/ (.*)/);
  const [factor, shorter] = SHORTER_UNITS[unit] ?? [1, unit];
  return `${Number(count) * factor} ${shorter}`;
}

function durationSupport(value: string, quote: QuotedText): QuoteSupport | undefined {
  if (!/^\d/.test(value) || findDurations(value)[0]?.value !== value)
    return verbatim(value, quote) ?? reworded(value, quote);
  const found = foundIn(quote, findDurations).find((each) => inShortestUnit(each.value) === inShortestUnit(value));
  return found && supportAt(found, 'printed');
}

function durationKey(text: string): string {
  const form = durationForm(text);
  const normal = form.ok ? String(form.value) : text;
  return /^[\d.]+ [a-z]+$/.test(normal) ? inShortestUnit(normal) : textKey(normal);
}

export const durationType: FieldType = {
  storage: 'text',
  hint: 'a length of time in digits, such as 24 months',
  find: findDurations,
  normalise: durationForm,
  support: (value, quote) => durationSupport(String(value), quote),
  same: sameBy(durationKey),
};
