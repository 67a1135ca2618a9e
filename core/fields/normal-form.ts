import type { JsonValue } from '../document/results.ts';
import type { Field, Fields } from '../pipeline/fields.ts';
import { findAmounts } from './amounts.ts';
import type { Conventions } from './conventions.ts';
import { findDates, swapWarning } from './dates.ts';
import { findDurations } from './durations.ts';
import { plain, tidy } from './found.ts';
import { findNumbers } from './numbers.ts';
import { wordList } from './word-list.ts';

/** `warning` says that the value is one of two readings. `problem` reads like `"soon" is not a date`. */
export type NormalForm = { ok: true; value: JsonValue; warning?: string } | { ok: false; problem: string };

const [TRUE_WORDS = [], FALSE_WORDS = []] = wordList('booleans');
const NOTHING = /^(?:null|none|n\/a|not (?:applicable|specified|stated|found)|[-–—])$/i;
const OPEN_ENDED =
  /\b(?:until|till|through|perpetu|indefinite|unlimited|evergreen|terminat|termin[ou]|expir|end(?:s|ing)?\b|life|long as|at.will|to.(?:month|year))/i;

const formed = (value: JsonValue): NormalForm => ({ ok: true, value });
const isNot = (raw: JsonValue, what: string): NormalForm => ({
  ok: false,
  problem: `${JSON.stringify(raw)} is not ${what}`,
});

/** The one value that all of these spell, if there is exactly one. */
function sole<T extends { value: unknown }>(found: T[]): T | undefined {
  return found.every(({ value }) => value === found[0]?.value) ? found[0] : undefined;
}

function dateForm(text: string, conventions: Conventions): NormalForm {
  const date = sole(findDates(text, conventions));
  if (date === undefined) return isNot(text, 'one date with a day, a month and a year');
  return date.swapped === undefined
    ? formed(date.value)
    : { ok: true, value: date.value, warning: swapWarning(text, date) };
}

function numberForm(raw: string | number, whole: boolean, conventions: Conventions): NormalForm {
  const read = typeof raw === 'number' ? raw : sole(findNumbers(raw, conventions))?.value;
  if (read === undefined || (whole && !Number.isSafeInteger(read)))
    return isNot(raw, whole ? 'a whole number' : 'a number');
  const inAccountingBrackets = /^\([^()a-z%]*[.,]\d+\)$/i.test(String(raw));
  return formed(inAccountingBrackets ? -Math.abs(read) : read);
}

function durationForm(text: string): NormalForm {
  const found = findDurations(text);
  const length = sole(found);
  // "Until 30 days after the license ends" names an event; its 30 days are not the length.
  if (length !== undefined && !OPEN_ENDED.test(text.slice(0, length.start))) return formed(length.value);
  return found.length > 0 || OPEN_ENDED.test(text)
    ? formed(text)
    : isNot(text, 'a length of time or an event that ends one');
}

function moneyForm(text: string, conventions: Conventions): NormalForm {
  const [amount] = findAmounts(text, conventions);
  if (amount?.start === 0 && amount.end === text.length) return formed(amount.value);
  return amount !== undefined || findNumbers(text).length > 0 || /\*\*/.test(text)
    ? formed(text)
    : isNot(text, 'an amount');
}

function booleanForm(text: string): NormalForm {
  const word = text.toLowerCase().replace(/\.$/, '');
  return TRUE_WORDS.includes(word) || FALSE_WORDS.includes(word)
    ? formed(TRUE_WORDS.includes(word))
    : isNot(text, 'yes or no');
}

function enumForm(text: string, labels: string[]): NormalForm {
  const label =
    labels.find((each) => each === text) ??
    labels.find((each) => each.toLowerCase() === text.toLowerCase()) ??
    labels.find((each) => plain(each) !== '' && plain(each) === plain(text));
  if (label !== undefined) return formed(label);
  return NOTHING.test(text) ? formed(null) : isNot(text, `one of ${labels.slice(0, 20).join(', ')}`);
}

/** The parts' values joined, or the first of their problems. */
function joinForms(parts: NormalForm[], join: (values: JsonValue[]) => JsonValue): NormalForm {
  const good = parts.filter((part) => part.ok);
  const warning = good.find((part) => part.warning !== undefined)?.warning;
  const values = good.map((part) => part.value);
  const value = values.every((each) => each === null) ? null : join(values);
  return parts.find((part) => !part.ok) ?? (warning === undefined ? formed(value) : { ok: true, value, warning });
}

function fromJsonText(raw: JsonValue): JsonValue {
  if (typeof raw !== 'string' || !/^\s*[[{]/.test(raw)) return raw;
  try {
    return JSON.parse(raw);
  } catch {
    return raw;
  }
}

function arrayForm(raw: JsonValue, items: Field, conventions: Conventions): NormalForm {
  const list = Array.isArray(raw) ? raw : typeof raw === 'string' ? raw.split(/[;\n]/) : [raw];
  const parts = list.map((item) => toNormalForm(item, items, conventions));
  return joinForms(parts, (values) => values.filter((value) => value !== null));
}

function objectForm(raw: JsonValue, properties: Fields, conventions: Conventions): NormalForm {
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) return isNot(raw, 'an object');
  const given = new Map(Object.entries(raw));
  const entries = Object.entries(properties);
  const parts = entries.map(([name, field]) => toNormalForm(given.get(name) ?? null, field, conventions));
  return joinForms(parts, (values) => Object.fromEntries(entries.map(([name], at) => [name, values[at] ?? null])));
}

/**
 * Puts a value (printed words, a model's answer, a spreadsheet's cell) in its field's form. Blank is null, and so is an
 * array or object with nothing in it. An array or object may be JSON text, and an array also items between semicolons.
 */
export function toNormalForm(raw: JsonValue, field: Field, conventions: Conventions = {}): NormalForm {
  if (raw === null || (typeof raw === 'string' && raw.trim() === '')) return formed(null);
  if (field.type === 'array') return arrayForm(fromJsonText(raw), field.items, conventions);
  if (field.type === 'object') return objectForm(fromJsonText(raw), field.properties, conventions);
  if (typeof raw === 'object') return isNot(raw, 'a single value');
  const text = tidy(String(raw));
  if (field.type === 'enum') return enumForm(text, field.labels);
  if (field.type === 'string') return formed(text);
  if (NOTHING.test(text)) return formed(null);
  switch (field.type) {
    case 'date':
      return dateForm(text, conventions);
    case 'integer':
    case 'number':
      return numberForm(typeof raw === 'number' ? raw : text, field.type === 'integer', conventions);
    case 'duration':
      return durationForm(text);
    case 'money':
      return moneyForm(text, conventions);
    case 'boolean':
      return booleanForm(text);
    case 'party':
    case 'place':
      return formed(text);
  }
}
