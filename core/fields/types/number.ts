import type { Conventions } from '../conventions.ts';
import { type FieldType, formed, isNot, type NormalForm, sole } from '../field-type.ts';
import { findNumbers } from '../numbers.ts';
import { foundIn, type QuotedText, type QuoteSupport, supportAt } from '../quotes.ts';

function numberForm(text: string, conventions: Conventions): NormalForm {
  const read = sole(findNumbers(text, conventions))?.value;
  if (read === undefined) return isNot(text, 'a number');
  const inAccountingBrackets = /^\([^()a-z%]*[.,]\d+\)$/i.test(text);
  return formed(inAccountingBrackets ? -Math.abs(read) : read);
}

function numberSupport(value: number, quote: QuotedText): QuoteSupport | undefined {
  const numbers = foundIn(quote, findNumbers);
  const same = numbers.find((found) => found.value === value);
  if (same) return supportAt(same, 'printed');
  const other = numbers.find(({ value: printed, start, end }) => {
    const [before, after] = [quote.text.slice(Math.max(0, start - 3), start), quote.text.slice(end, end + 9)];
    if (printed === -value) return /[-−–(]\s?\p{Sc}?$/u.test(before) || /^(-|\s?CR\b)/.test(after);
    return /^\)?\s?(%|per\s?cent)/i.test(after) && Math.abs(printed / 100 - value) < Number.EPSILON;
  });
  return other && supportAt(other, 'reworded');
}

export const numberType: FieldType = {
  storage: 'number',
  hint: 'a number',
  find: findNumbers,
  normalise: numberForm,
  support: (value, quote) => numberSupport(Number(value), quote),
  same: (expected, actual) => expected === actual,
};
