import { findAmounts } from '../amounts.ts';
import type { Conventions } from '../conventions.ts';
import { currencyCode } from '../currencies.ts';
import { type FieldType, formed, isNot, type NormalForm } from '../field-type.ts';
import type { Found } from '../found.ts';
import { foundIn, type QuotedText, type QuoteSupport } from '../quotes.ts';
import { numberType } from './number.ts';

type CurrencyAmount = { amount: number; currency: string | null };

const findSums = (text: string, conventions: Conventions): Found<CurrencyAmount>[] =>
  findAmounts(text, conventions).flatMap(({ start, end, unit, number }) =>
    unit === '%' || number === null ? [] : { start, end, value: { amount: number, currency: currencyCode(unit) } },
  );

function amountForm(text: string, conventions: Conventions): NormalForm {
  const number = numberType.normalise(text, conventions);
  if (!number.ok || text.includes('%')) return isNot(text, 'an amount of money');
  const unit = findAmounts(text, conventions)[0]?.unit ?? /\b[A-Z]{3}\b/.exec(text)?.[0] ?? '';
  return formed({ amount: number.value, currency: currencyCode(unit) });
}

function amountSupport({ amount, currency }: CurrencyAmount, quote: QuotedText): QuoteSupport | undefined {
  // A bare "$" may be any country's dollar.
  const isOtherCurrency = ({ number, unit }: { number: number | null; unit: string }): boolean =>
    number === amount && currency !== null && unit !== '$' && currencyCode(unit) !== currency;
  return foundIn(quote, findAmounts).some(isOtherCurrency) ? undefined : numberType.support(amount, quote);
}

/** An expected amount without a currency accepts any. */
const sameSum = (expected: CurrencyAmount, actual: CurrencyAmount): boolean =>
  expected.amount === actual.amount && [null, actual.currency].includes(expected.currency);

/** A number with its ISO 4217 currency, which is null where none is named. */
export const amountType: FieldType = {
  storage: 'amount',
  hint: 'a currency code and a number, such as EUR 1250.50',
  find: findSums,
  normalise: amountForm,
  support: (value, quote) => amountSupport(value as CurrencyAmount, quote),
  same: (expected, actual) => sameSum(expected as CurrencyAmount, actual as CurrencyAmount),
};
