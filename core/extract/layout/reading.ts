import { cite } from '../../document/parsed.ts';
import type { JsonValue } from '../../document/results.ts';
import { findAmounts } from '../../fields/amounts.ts';
import type { Conventions } from '../../fields/conventions.ts';
import { findDates } from '../../fields/dates.ts';
import { plain, tidy } from '../../fields/found.ts';
import { toNormalForm } from '../../fields/normal-form.ts';
import { findNumbers } from '../../fields/numbers.ts';
import type { Result } from '../answers/results.ts';
import { LEGAL_FORM } from '../parties/legal-forms.ts';
import type { Kind } from '../question/kinds.ts';
import type { Question, ScalarField } from '../question/question.ts';
import type { Place } from './places.ts';
import { type Stretch, textOf } from './snippets.ts';
import { firstBoxIn } from './ticks.ts';

/** A value read from the page. */
export interface Reading {
  value: JsonValue;
  stretches: Stretch[];
  warning?: string;
  /** From 0 to 1: less where other words stand around the value. */
  fit: number;
}

type Part = { start: number; end: number } | undefined;

const ENDS_IN_LEGAL_FORM = new RegExp(`^.{2,80}?[\\s,]${LEGAL_FORM}(?:, ?${LEGAL_FORM})?(?=, | [-–] |$)`, 'iu');
const EMAIL = /[^\s:<(]{1,64}@\S*\w/;
const NEGATIVE =
  /^(?:\D{0,4}[-−–] ?\D{0,4}[\d.,'’ \u00a0]+\D{0,4}|\D{0,4}\(\D{0,4}[\d.,'’ \u00a0]+\D{0,4}\)|\D{0,4}[\d.,'’ \u00a0]+(?<![.,])(?:[-−]|CR))$/;
const TYPED_KINDS = ['date', 'amount', 'number', 'code', 'party', 'email', 'phone'];
const TWO_READINGS_CONFIDENCE = 0.7;
const PHONE = /\+?\(?\d[\d ()./-]{5,}\d/;
const CONTACT_LINE = /@|www\.|https?:|^(?:tel|phone|fax|attn|vat|e-?mail)\b|^[\d ()+.-]{9,}$|: /i;

const partOf = (match: RegExpExecArray | null): Part =>
  match ? { start: match.index, end: match.index + match[0].length } : undefined;
const narrow = (stretch: Stretch, { start, end }: NonNullable<Part>): Stretch => ({
  element: stretch.element,
  start: stretch.start + start,
  end: stretch.start + end,
});

export const hasLegalForm = (text: string): boolean => ENDS_IN_LEGAL_FORM.test(text);

/** A space between thousands is made one that does not break, which the readers of numbers take for a separator. */
const bindThousands = (text: string): string => text.replace(/(?<=(?<![\d.,])\d{1,3}) (?=\d{3}(?!\d))/g, '\u00a0');

/** The number in some words. A minus on either side of it or of its currency, brackets and "CR" make it negative. */
export function figureOf(text: string, conventions: Conventions): number | undefined {
  const value = findNumbers(bindThousands(text), conventions)[0]?.value;
  return value && NEGATIVE.test(text) ? -Math.abs(value) : value;
}

/** With its sign or its accounting brackets. A sum of money is no percentage, and neither is a date. */
function amountIn(printed: string, { unit }: Question, conventions: Conventions): Part {
  if (/^[$€£] ?_+[\d.,]+$/.test(printed)) return { start: 0, end: printed.length };
  const text = bindThousands(printed);
  const dates = findDates(text);
  const isRate = ({ end }: { end: number }): boolean => /^ ?%/.test(text.slice(end)) || text[end - 1] === '%';
  const all = [
    ...findAmounts(text, conventions),
    ...(dates.length > 0 ? [] : findNumbers(text, conventions).filter(({ start }) => /[\d.]/.test(text[start] ?? ''))),
  ];
  const found = all.find((amount) => isRate(amount) === (unit === '%')) ?? (unit === undefined ? all[0] : undefined);
  if (!found || /\p{L}-?$/u.test(text.slice(0, found.start).replace(/\b(?:[A-Z]{3}|x)-?$/, ''))) return undefined;
  return NEGATIVE.test(text) ? { start: 0, end: text.length } : found;
}

/** The part of one line that is of the kind asked for. */
function partIn(text: string, question: Question, conventions: Conventions): Part {
  switch (question.kind) {
    case 'date':
      return findDates(text, conventions)[0];
    case 'amount':
    case 'number':
      return amountIn(text, question, conventions);
    case 'code':
      return findDates(text)[0]?.end === text.length && findDates(text)[0]?.start === 0
        ? undefined
        : partOf(/(?:\b[A-Z]{1,5} )?[^\s#]*\d(?:\S*[\p{L}\d])?(?: [A-Z\d][A-Z\d-]*(?=\s|$))*|^[A-Z-]{4,}$/u.exec(text));
    case 'party':
      return /\p{L}{2}/u.test(text) &&
        !/^\d+,? |@|^\p{Ll}+ \p{Ll}+ |^\p{Ll}+$/u.test(text) &&
        findDates(text).length === 0
        ? partOf(ENDS_IN_LEGAL_FORM.exec(text) ?? /^.*?(?=, \d|$)/.exec(text))
        : undefined;
    case 'email':
      return partOf(EMAIL.exec(text));
    case 'phone':
      return /^fax/i.test(text) ? undefined : partOf(PHONE.exec(text));
    default:
      return undefined;
  }
}

/** The lines of an address, less the name above it and the telephone numbers below. */
function addressLines(lines: Stretch[]): Stretch[] {
  const first = lines.slice(0, 3).findIndex((line) => /\d/.test(textOf(line)) && !CONTACT_LINE.test(textOf(line)));
  const rest = first < 0 ? [] : lines.slice(first);
  const end = rest.findIndex((line) => CONTACT_LINE.test(textOf(line)));
  return end < 0 ? rest : rest.slice(0, end);
}

/** Less for one of two dates, a value among other words, or a party's name of one word. */
function fitOf(text: string, { start, end }: NonNullable<Part>, kind: Kind): number {
  if (kind === 'date' && findDates(text).length > 1) return 0.72;
  if (kind === 'party') return text.includes(' ') ? 1 : 0.78;
  return start > 4 || text.length - end > 24 ? 0.8 : 1;
}

function stretchesIn(
  { lines, wrapped }: Place,
  question: Question,
  conventions: Conventions,
): { stretches: Stretch[]; fit: number } {
  const { kind, field } = question;
  const [first] = lines as [Stretch];
  const isOneText = lines
    .slice(0, wrapped)
    .every(({ element, start }, at) => element === first.element && start - (lines[at - 1]?.end ?? start) < 2);
  const whole = isOneText ? { ...first, end: lines[wrapped - 1]?.end ?? first.end } : first;
  if (kind === 'address') return { stretches: addressLines(lines), fit: 1 };
  if (firstBoxIn(textOf(first)) < Infinity && textOf(first).length > 3) return { stretches: [], fit: 0 };
  if (kind === 'place' && !/\p{L}/u.test(textOf(whole))) return { stretches: [], fit: 0 };
  if (!TYPED_KINDS.includes(kind)) return { stretches: isOneText ? [whole] : lines.slice(0, wrapped), fit: 1 };
  const searched =
    kind === 'email' || kind === 'phone'
      ? lines
      : [kind === 'party' && !hasLegalForm(textOf(first)) && hasLegalForm(textOf(whole)) ? whole : first, whole];
  for (const line of searched) {
    const part = partIn(textOf(line), question, conventions);
    if (!part) continue;
    return { stretches: [narrow(line, part)], fit: searched === lines ? 1 : fitOf(textOf(line), part, kind) };
  }
  // The kind of a plain string is only a guess from its name.
  return {
    stretches: field.type === 'string' && !['party', 'email', 'phone'].includes(kind) ? [whole] : [],
    fit: 0.62,
  };
}

/** The longest of an enum's labels that some words hold, if it holds all the others that they do. */
export function labelIn(text: string, labels: string[]): string | undefined {
  const [words, squeezed] = [` ${plain(text)} `, plain(text).replaceAll(' ', '')];
  const [longest, ...others] = labels
    .filter((label) => words.includes(` ${plain(label)} `) || plain(label).replaceAll(' ', '') === squeezed)
    .sort((a, b) => b.length - a.length);
  return longest !== undefined && others.every((other) => plain(longest).includes(plain(other))) ? longest : undefined;
}

function rawValue(text: string, field: ScalarField, conventions: Conventions): JsonValue {
  if (field.type === 'enum') return labelIn(text, field.labels) ?? null;
  return field.type === 'number' || field.type === 'integer' ? (figureOf(text, conventions) ?? null) : text;
}

/** The value of the field's type that stands in a place, if one does. */
export function readPlace(place: Place, question: Question, conventions: Conventions): Reading | undefined {
  const { stretches, fit } = place.spelledOut
    ? { stretches: place.lines, fit: 1 }
    : stretchesIn(place, question, conventions);
  const { kind, field } = question;
  const text = stretches
    .map((stretch) => textOf(stretch).replace(/^_+|(?<=[$€£] ?)_+|[,_\s]+$/g, ''))
    .join(kind === 'address' ? ', ' : ' ');
  const form = toNormalForm(
    rawValue(place.spelledOut ?? text, field, conventions),
    kind === 'date' && fit > 0.7 ? { type: 'date' } : field,
    conventions,
  );
  return form.ok && form.value !== null ? { value: form.value, warning: form.warning, stretches, fit } : undefined;
}

export function toResult({ value, stretches, warning }: Omit<Reading, 'fit'>, confidence: number): Result {
  return {
    value,
    text: tidy(stretches.map(textOf).join(' ')),
    confidence: warning === undefined ? confidence : confidence * TWO_READINGS_CONFIDENCE,
    source: 'local',
    citations: stretches.flatMap(({ element, start, end }) => cite(element, start, end)),
    warning,
  };
}
