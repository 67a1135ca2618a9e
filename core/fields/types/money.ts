import { findAmounts } from '../amounts.ts';
import type { Conventions } from '../conventions.ts';
import { type FieldType, formed, isNot, type NormalForm, textKey } from '../field-type.ts';
import { plain } from '../found.ts';
import { findNumbers } from '../numbers.ts';
import { foundIn, numbersHold, type QuotedText, type QuoteSupport, reworded, supportAt, verbatim } from '../quotes.ts';

function moneyForm(text: string, conventions: Conventions): NormalForm {
  const [amount] = findAmounts(text, conventions);
  if (amount?.start === 0 && amount.end === text.length) return formed(amount.value);
  return amount !== undefined || findNumbers(text).length > 0 || /\*\*/.test(text)
    ? formed(text)
    : isNot(text, 'an amount');
}

function moneySupport(value: string, quote: QuotedText): QuoteSupport | undefined {
  const printed = foundIn(quote, findAmounts);
  const same = printed.find((amount) => plain(amount.value) === plain(value) && amount.value[0] === value[0]);
  if (same && numbersHold(value, quote)) return supportAt(same, 'printed');
  const periodOf = (phrase: string): string | undefined => /\/(\w+)$/.exec(phrase)?.[1];
  const differ = (a: string | undefined, b: string | undefined): boolean => Boolean(a && b && a !== b);
  const markOf = (unit: string): string =>
    unit
      .replace(/^US[D$]$/i, '$')
      .replace(/^EUR$/i, '€')
      .replace(/^GBP$/i, '£');
  const claimed = findAmounts(value, quote.conventions);
  const contradicted = claimed.some((amount) => {
    const alike = printed.filter(({ number }) => number === amount.number);
    const fits = (other: typeof amount): boolean =>
      !differ(markOf(other.unit), markOf(amount.unit)) && !differ(periodOf(other.value), periodOf(amount.value));
    return alike.length > 0 ? !alike.some(fits) : amount.number === null;
  });
  if (contradicted || !numbersHold(value, quote)) return undefined;
  return verbatim(value, quote) ?? (claimed.length > 0 ? supportAt(quote, 'reworded') : reworded(value, quote));
}

/** "USD" and "US$" are both "$". */
function currencySign(unit: string): string {
  if (!/^[A-Z]{3}$/.test(unit)) return unit.slice(-1);
  const format = new Intl.NumberFormat('en', { style: 'currency', currency: unit, currencyDisplay: 'narrowSymbol' });
  return format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? unit;
}

const sameUnit = (a: string, b: string): boolean =>
  a === b || (!/^[A-Z]{6}$/.test(a + b) && currencySign(a) === currencySign(b));

/** "$9,000/month" as 9000, "$" and "month". Undefined for a text that is more or less than one amount. */
function amountParts(text: string): { number: number; unit: string; basis: string } | undefined {
  const form = moneyForm(text, {});
  const normal = form.ok ? String(form.value) : text;
  const [figure, ...others] = findNumbers(normal);
  if (!figure || others.length > 0) return undefined;
  const [amount] = findAmounts(normal);
  const unit = amount?.unit ?? '';
  const basis = plain(`${normal.slice(0, figure.start)} ${normal.slice(figure.end)}`.replace(unit, ' '));
  return { number: figure.value, unit, basis: basis.replace(/^(?:per|an?|each) /, '') };
}

/** An answer is held to as much as it says: 9000 accepts "$9,000/month", but "$9,000/year" does not. */
function sameAmount(expected: string, actual: string): boolean {
  const [wanted, given] = [amountParts(expected), amountParts(actual)];
  if (!wanted) return textKey(expected) === textKey(actual);
  if (!given || wanted.number !== given.number) return false;
  return (wanted.unit === '' || sameUnit(wanted.unit, given.unit)) && ['', given.basis].includes(wanted.basis);
}

/** A short phrase that may hold a period or a base. For a number to calculate with, there is `amount`. */
export const moneyType: FieldType = {
  storage: 'text',
  hint: 'an amount with its unit and basis, such as $9,000/month',
  find: findAmounts,
  normalise: moneyForm,
  support: (value, quote) => moneySupport(String(value), quote),
  same: (expected, actual) => sameAmount(String(expected), String(actual)),
};
