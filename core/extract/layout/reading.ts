import { cite } from '../../parse/document.ts';
import type { JsonValue } from '../../results.ts';
import type { Result } from '../answers/results.ts';
import { LEGAL_FORM } from '../parties/legal-forms.ts';
import type { Question } from '../question/question.ts';
import { findAmounts } from '../values/amounts.ts';
import type { Conventions } from '../values/conventions.ts';
import { findDates } from '../values/dates.ts';
import { plain, tidy } from '../values/found.ts';
import { toNormalForm } from '../values/normal-form.ts';
import { findNumbers } from '../values/numbers.ts';
import type { Place } from './pairs.ts';
import { type Stretch, textOf } from './snippets.ts';
import { findTicks } from './ticks.ts';

/** A value read from the page. */
export interface Reading {
  value: JsonValue;
  stretches: Stretch[];
  warning?: string;
  /** From 0 to 1: less where other words stand around the value. */
  fit: number;
}

type Part = { start: number; end: number } | undefined;

const ENDS_IN_LEGAL_FORM = new RegExp(`^.{2,80}?[ ,]${LEGAL_FORM}(?=, | [-–] |$)`, 'iu');
const EMAIL = /[^\s:<(]{1,64}@\S*\w/;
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

/** With its sign or its accounting brackets. A sum of money is no percentage, and neither is a date. */
function amountIn(text: string, { unit }: Question, conventions: Conventions): Part {
  if (findDates(text).length > 0) return undefined;
  const isRate = ({ end }: { end: number }): boolean => /^ ?%/.test(text.slice(end)) || text[end - 1] === '%';
  const all = [
    ...findAmounts(text, conventions),
    ...findNumbers(text, conventions).filter(({ start }) => /[\d.]/.test(text[start] ?? '')),
  ];
  const found = all.find((amount) => isRate(amount) === (unit === '%')) ?? (unit === undefined ? all[0] : undefined);
  if (!found || /\p{L}-?$/u.test(text.slice(0, found.start))) return undefined;
  const isSigned = /^(?:[-−–] ?\S+|\(\S+\))$/.test(text);
  return isSigned ? { start: 0, end: text.length } : found;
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
      return /\p{L}{2}/u.test(text) && !/^\d+,? |@/.test(text)
        ? partOf(ENDS_IN_LEGAL_FORM.exec(text) ?? /^.*?(?=, \d|$)/.exec(text))
        : undefined;
    case 'email':
      return partOf(EMAIL.exec(text));
    case 'phone':
      return /^fax/i.test(text) ? undefined : partOf(PHONE.exec(text));
    default:
      return { start: 0, end: text.length };
  }
}

/** The lines of an address, less the name above it and the telephone numbers below. */
function addressLines(lines: Stretch[]): Stretch[] {
  const first = lines.slice(0, 3).findIndex((line) => /\d/.test(textOf(line)) && !CONTACT_LINE.test(textOf(line)));
  const rest = first < 0 ? [] : lines.slice(first);
  const end = rest.findIndex((line) => CONTACT_LINE.test(textOf(line)));
  return end < 0 ? rest : rest.slice(0, end);
}

/** Yes or no, or one of an enum's labels: the option that is ticked, or the words themselves. */
function choiceIn(line: Stretch, { field }: Question): Stretch {
  const ticked = findTicks(line).filter(({ isTicked }) => isTicked);
  if (ticked.length === 1 && ticked[0]) return ticked[0].option;
  const text = textOf(line);
  const named =
    field.type === 'enum' ? field.labels.filter((label) => ` ${plain(text)} `.includes(` ${plain(label)} `)) : [];
  const start = named.length === 1 ? text.toLowerCase().indexOf(named[0]?.toLowerCase() ?? '') : -1;
  return start < 0 || findTicks(line).length > 0 ? line : narrow(line, { start, end: start + (named[0]?.length ?? 0) });
}

function stretchesIn(
  { lines, wrapped }: Place,
  question: Question,
  conventions: Conventions,
): { stretches: Stretch[]; fit: number } {
  const { kind, field } = question;
  const [first] = lines as [Stretch];
  const whole = { ...first, end: lines[wrapped - 1]?.end ?? first.end };
  if (kind === 'address') return { stretches: addressLines(lines), fit: 1 };
  if (kind === 'statement' || kind === 'label') return { stretches: [choiceIn(whole, question)], fit: 1 };
  const isFreeText = !['date', 'amount', 'number', 'code', 'party', 'email', 'phone'].includes(kind);
  const searched =
    kind === 'email' || kind === 'phone'
      ? lines
      : [isFreeText || (kind === 'party' && hasLegalForm(textOf(whole))) ? whole : first];
  for (const line of searched) {
    const part = partIn(textOf(line), question, conventions);
    if (!part) continue;
    const isAmongWords = searched.length === 1 && (part.start > 4 || line.end - line.start - part.end > 24);
    return { stretches: [narrow(line, part)], fit: isAmongWords && kind !== 'party' ? 0.8 : 1 };
  }
  // The kind of a plain string is only a guess from its name.
  return { stretches: field.type === 'string' && kind !== 'party' ? [whole] : [], fit: 0.62 };
}

/** The value of the field's type that stands in a place, if one does. */
export function readPlace(place: Place, question: Question, conventions: Conventions): Reading | undefined {
  const { stretches, fit } = stretchesIn(place, question, conventions);
  const text = stretches.map((stretch) => textOf(stretch).replace(/^_+|[,_\s]+$/g, '')).join(', ');
  const isDate = question.kind === 'date' && fit > 0.7;
  const form = toNormalForm(text, isDate ? { type: 'date' } : question.field, conventions);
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
