import type { JsonValue } from '../../document/results.ts';
import { findAmounts } from '../../fields/amounts.ts';
import type { Conventions } from '../../fields/conventions.ts';
import { findDates, swapWarning } from '../../fields/dates.ts';
import { findDurations } from '../../fields/durations.ts';
import { type Found, plain } from '../../fields/found.ts';
import { toNormalForm } from '../../fields/normal-form.ts';
import { findNumbers } from '../../fields/numbers.ts';
import { overlaps, type TextRange } from '../../llm/document-text.ts';
import type { Field } from '../../pipeline/fields.ts';
import { termsOf } from '../question/terms.ts';
import { stemsOf } from '../text/words.ts';
import { locatorOf } from './locate.ts';
import { valueAt } from './slots.ts';

/** A quote of "$2" must not pass for all of "$2 million", so values are read with what stands around the quote. */
const CONTEXT_CHARACTERS = 40;
const SHARED_WORDS = 0.5;
const CODE = /\p{Lu}.*\d|\d.*\p{Lu}|^0\d|\d[-/]\d+[-/]\d|@/u;
const NEGATION = /\b(?:no|not|non|none|never|neither|nor|without|cannot)\b/i;
const DENIAL = /\b(?:non\W?|not\s)$/i;
const SHORTER_UNITS: Record<string, [number, string]> = { year: [12, 'month'], week: [7, 'day'] };

/** Strongest first: the value is printed there; it says the same in other words; it is a judgement of those words. */
const STRENGTHS = ['printed', 'reworded', 'judged'] as const;
export type Strength = (typeof STRENGTHS)[number];

/** The words that bear a value out. */
export interface Support extends TextRange {
  strength: Strength;
  warning?: string;
}

/** A quote, as found in the document's text. */
interface Evidence extends TextRange {
  text: string;
  conventions: Conventions;
}

/** "Monthly" follows from "each month", and "worldwide" from "throughout the world". The stemmer leaves these. */
const withoutEndings = (text: string): string => text.replace(/(?<=\p{L}{4})(?:ly|-?wide)\b/giu, '');
const printedIn = ({ text, start, end }: Evidence): string => text.slice(start, end);
const at = ({ start, end }: TextRange, strength: Strength): Support => ({ start, end, strength });

function foundIn<T extends Found<unknown>>(
  quote: Evidence,
  find: (text: string, conventions: Conventions) => T[],
): T[] {
  const before = quote.text.slice(Math.max(0, quote.start - CONTEXT_CHARACTERS), quote.start);
  const from = quote.start - (/[^\n\t]*$/.exec(before)?.[0].length ?? 0);
  // A value does not run from one cell into the next.
  const context = quote.text.slice(from, quote.end + CONTEXT_CHARACTERS).replaceAll('\t', '|');
  return find(context, quote.conventions)
    .map((found) => ({ ...found, start: found.start + from, end: found.end + from }))
    .filter((found) => overlaps(found, quote));
}

function verbatim(value: string, quote: Evidence): Support | undefined {
  const [span] = locatorOf(printedIn(quote)).exact(value);
  if (!span) return undefined;
  const start = quote.start + span.start;
  // Marks at its ends, as in "Acme, Inc.", are no words but belong to the value.
  const same = quote.text.slice(start, start + value.length).toLowerCase() === value.toLowerCase();
  return at({ start, end: same ? start + value.length : quote.start + span.end }, 'printed');
}

/** Whether each of the value's numbers is in the quote. */
function numbersHold(value: string, quote: Evidence): boolean {
  const printed = foundIn(quote, findNumbers).map((found) => Math.abs(found.value));
  const among = (conventions: Conventions): boolean =>
    findNumbers(value, conventions).every((found) => printed.includes(Math.abs(found.value)));
  return among(quote.conventions) || among({});
}

/** The parts of a phrase that cannot be put in other words: codes, and names of several capitalised words. */
function fixedParts(value: string): string[] {
  const words = value.split(' ');
  const capitalised = words.filter((word) => /^\p{Lu}/u.test(word));
  return [...words.filter((word) => CODE.test(word)), ...(capitalised.length > 1 ? capitalised : [])];
}

/** A phrase in the model's words: all of its numbers and fixed parts are in the quote, and `share` of its words. */
function reworded(value: string, quote: Evidence, share = SHARED_WORDS): Support | undefined {
  const printed = printedIn(quote);
  if (NEGATION.test(value) && !NEGATION.test(printed)) return undefined;
  const known = stemsOf(withoutEndings(printed));
  const isKnown = (part: string): boolean =>
    !/\d/.test(part) && stemsOf(withoutEndings(part)).every((stem) => known.includes(stem));
  const words = termsOf(withoutEndings(value));
  const numbers = findNumbers(value).length;
  const total = words.length + numbers;
  const holds =
    total > 0 &&
    words.filter(({ stem }) => known.includes(stem)).length + numbers >= total * share &&
    fixedParts(value).every((part) => isKnown(part) || verbatim(part, quote)) &&
    numbersHold(value, quote);
  return holds ? at(quote, 'reworded') : undefined;
}

/** "United States" follows from "the U.S." and from "USA". */
function abbreviated(place: string, quote: Evidence): Support | undefined {
  const initials = place.match(/\b\p{Lu}/gu)?.join('') ?? '';
  const printed =
    printedIn(quote)
      .replaceAll('.', '')
      .match(/\b\p{Lu}{2,}\b/gu) ?? [];
  const holds =
    initials.length > 1 &&
    printed.some((word) => [initials, initials.slice(0, 2)].includes(word) || word.slice(0, -1) === initials);
  return holds ? at(quote, 'reworded') : undefined;
}

function dateSupport(value: string, quote: Evidence): Support | undefined {
  const date = foundIn(quote, findDates).find((found) => found.value === value || found.swapped === value);
  if (date?.swapped === undefined) return date && at(date, 'printed');
  const swapped = date.value === value ? date.swapped : date.value;
  const warning = swapWarning(quote.text.slice(date.start, date.end), { ...date, value, swapped });
  return { ...at(date, 'judged'), warning };
}

function numberSupport(value: number, quote: Evidence): Support | undefined {
  const numbers = foundIn(quote, findNumbers);
  const same = numbers.find((found) => found.value === value);
  if (same) return at(same, 'printed');
  const other = numbers.find(({ value: printed, start, end }) => {
    const [before, after] = [quote.text.slice(Math.max(0, start - 3), start), quote.text.slice(end, end + 9)];
    if (printed === -value) return /[-−–(]\s?\p{Sc}?$/u.test(before) || /^(-|\s?CR\b)/.test(after);
    return /^\)?\s?(%|per\s?cent)/i.test(after) && Math.abs(printed / 100 - value) < Number.EPSILON;
  });
  return other && at(other, 'reworded');
}

function inShortestUnit(duration: string): string {
  const [count = '', unit = ''] = duration.replace(/s$/, '').split(/ (.*)/);
  const [factor, shorter] = SHORTER_UNITS[unit] ?? [1, unit];
  return `${Number(count) * factor} ${shorter}`;
}

function durationSupport(value: string, quote: Evidence): Support | undefined {
  if (findDurations(value)[0]?.value !== value) return verbatim(value, quote) ?? reworded(value, quote);
  const found = foundIn(quote, findDurations).find((each) => inShortestUnit(each.value) === inShortestUnit(value));
  return found && at(found, 'printed');
}

function moneySupport(value: string, quote: Evidence): Support | undefined {
  const printed = foundIn(quote, findAmounts);
  const same = printed.find((amount) => plain(amount.value) === plain(value) && amount.value[0] === value[0]);
  if (same && numbersHold(value, quote)) return at(same, 'printed');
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
  return verbatim(value, quote) ?? (claimed.length > 0 ? at(quote, 'reworded') : reworded(value, quote));
}

/** A label or a yes is the model's judgement of the quote, unless the quote spells out another answer. */
function judgementSupport(value: JsonValue, field: Field, quote: Evidence): Support | undefined {
  const stated = toNormalForm(
    printedIn(quote)
      .split(/[:?\t]/)
      .at(-1) ?? '',
    field,
  );
  if (!stated.ok || stated.value === null || printedIn(quote).includes('\t')) return at(quote, 'judged');
  return stated.value === value ? at(quote, 'printed') : undefined;
}

function jointSupport(parts: [JsonValue, Field][], quote: Evidence): Support | undefined {
  const supports = parts.filter(([value]) => value !== null).map(([value, field]) => supportOf(value, field, quote));
  const found = supports.filter((support) => support !== undefined);
  if (found.length < supports.length) return undefined;
  const weakest = STRENGTHS.findLast((strength) => found.some((support) => support.strength === strength));
  return { ...at(quote, weakest ?? 'judged'), warning: found.find(({ warning }) => warning)?.warning };
}

/** Whether a value, in its normal form, follows from a quote. */
export function supportOf(value: JsonValue, field: Field, quote: Evidence): Support | undefined {
  const text = typeof value === 'string' ? value : '';
  switch (field.type) {
    case 'array':
      return jointSupport(
        [value].flat().map((item) => [item, field.items]),
        quote,
      );
    case 'object': {
      const parts = Object.entries(field.properties);
      return jointSupport(
        parts.map(([name, part]) => [(valueAt(value, [name]) ?? null) as JsonValue, part]),
        quote,
      );
    }
    case 'boolean':
    case 'enum':
      return judgementSupport(value, field, quote);
    case 'date':
      return dateSupport(text, quote);
    case 'integer':
    case 'number':
      return numberSupport(Number(value), quote);
    case 'duration':
      return durationSupport(text, quote);
    case 'money':
      return moneySupport(text, quote);
    case 'party':
      return verbatim(text, quote) ?? reworded(text, quote, 1);
    case 'place':
      return verbatim(text, quote) ?? reworded(text, quote, 1) ?? abbreviated(text, quote);
    case 'string': {
      const date = /^\d{4}-\d\d-\d\d$/.test(text) ? dateSupport(text, quote) : undefined;
      const printed = verbatim(text, quote);
      const denied =
        printed && DENIAL.test(quote.text.slice(Math.max(0, printed.start - CONTEXT_CHARACTERS), printed.start));
      return denied ? undefined : (printed ?? date ?? reworded(text, quote));
    }
  }
}
