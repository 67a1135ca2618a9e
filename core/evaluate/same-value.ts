import type { JsonValue } from '../document/results.ts';
import { nameKey } from '../extract/parties/legal-forms.ts';
import { type ScalarField, toQuestion } from '../extract/question/question.ts';
import { findAmounts } from '../fields/amounts.ts';
import { plain } from '../fields/found.ts';
import { toNormalForm } from '../fields/normal-form.ts';
import { findNumbers } from '../fields/numbers.ts';
import type { Field } from '../pipeline/fields.ts';

const JURISDICTION = /^(?:the )?(?:(?:state|commonwealth|province) of )?/;
const SHORTER_UNITS: Record<string, [number, string]> = { year: [12, 'month'], week: [7, 'day'] };

/** Case, punctuation and spacing do not count, but 1.5 is neither 15 nor -1.5. */
function textKey(text: string): string {
  const numbers = text.replace(/(?<=\d),(?=\d{3})/g, '').match(/(?:(?<!\w)-)?\d+(?:[.,]\d+)*/g) ?? [];
  return `${plain(text).replaceAll(' ', '') || text} ${numbers.filter((number) => /\D/.test(number))}`;
}

function normalText(text: string, type: 'date' | 'duration' | 'money'): string {
  const form = toNormalForm(text, { type });
  return form.ok && form.warning === undefined ? String(form.value) : text;
}

function durationKey(text: string): string {
  const normal = normalText(text, 'duration');
  const [, count, unit = ''] = /^([\d.]+) (year|month|week|day)s?$/.exec(normal) ?? [];
  const [factor, shorter] = SHORTER_UNITS[unit] ?? [1, unit];
  return count === undefined ? textKey(normal) : `${Number(count) * factor} ${shorter}`;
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
  const normal = normalText(text, 'money');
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
  if (!wanted || !given || wanted.number !== given.number) return false;
  return (wanted.unit === '' || sameUnit(wanted.unit, given.unit)) && ['', given.basis].includes(wanted.basis);
}

function sameScalar(expected: JsonValue, actual: JsonValue, name: string, field: ScalarField): boolean {
  if (expected === actual) return true;
  if (typeof expected !== 'string' || typeof actual !== 'string' || field.type === 'enum') return false;
  const sameBy = (key: (text: string) => string): boolean => key(expected) !== '' && key(expected) === key(actual);
  // A plain string is compared as what its name and description say that it is.
  switch (toQuestion(name, field).kind) {
    case 'date':
      return sameBy((text) => textKey(normalText(text, 'date')));
    case 'duration':
      return sameBy(durationKey);
    case 'amount':
    case 'number':
      return amountParts(expected) ? sameAmount(expected, actual) : sameBy(textKey);
    case 'party':
      return sameBy(nameKey) || sameBy(textKey);
    case 'place':
      return sameBy((text) => plain(text).replace(JURISDICTION, ''));
    default:
      return sameBy(textKey);
  }
}

export interface Overlap {
  right: number;
  given: number;
  wanted: number;
}

/** Lists are sets: order does not count, nor does a repeated name. Rows of a table may well repeat. */
export function itemOverlap(expected: JsonValue, actual: JsonValue, name: string, items: Field): Overlap {
  const same = (wanted: JsonValue, given: JsonValue): boolean => sameValue(wanted, given, name, items);
  const toSet = (value: JsonValue): JsonValue[] => {
    const list = Array.isArray(value) ? value : value === null ? [] : [value];
    return items.type === 'object' ? list : list.filter((item, i) => list.findIndex((one) => same(one, item)) === i);
  };
  const [wanted, given] = [toSet(expected), toSet(actual)];
  const left = [...given];
  for (const item of wanted) {
    const match = left.findIndex((other) => same(item, other));
    if (match >= 0) left.splice(match, 1);
  }
  return { right: given.length - left.length, given: given.length, wanted: wanted.length };
}

const propertiesOf = (value: JsonValue): Map<string, JsonValue> => new Map(Object.entries(value ?? {}));

/** Whether a stored value is the expected one. Of an object, only the properties that are expected are checked. */
export function sameValue(expected: JsonValue, actual: JsonValue, name: string, field: Field): boolean {
  if (field.type === 'array') {
    const { right, given, wanted } = itemOverlap(expected, actual, name, field.items);
    return right === given && right === wanted;
  }
  if (expected === null || actual === null) return expected === actual;
  if (field.type !== 'object') return sameScalar(expected, actual, name, field);
  const [wanted, given] = [propertiesOf(expected), propertiesOf(actual)];
  return Object.entries(field.properties).every(([key, property]) => {
    const value = wanted.get(key) ?? null;
    return value === null || sameValue(value, given.get(key) ?? null, key, property);
  });
}
