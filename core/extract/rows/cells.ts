import type { JsonValue } from '../../document/results.ts';
import { findAmounts } from '../../fields/amounts.ts';
import type { Conventions } from '../../fields/conventions.ts';
import { findDates } from '../../fields/dates.ts';
import { plain } from '../../fields/found.ts';
import { toNormalForm } from '../../fields/normal-form.ts';
import { findNumbers } from '../../fields/numbers.ts';
import { storageOf } from '../../fields/registry.ts';
import { currencyOf } from '../candidates/figures.ts';
import type { ScalarField } from '../question/question.ts';
import type { PrintedValue } from '../slots.ts';
import type { Body } from '../text/body.ts';
import type { ListingCell } from './lines.ts';

const NEGATIVE =
  /^(?:\D{0,4}[-−–] ?\D{0,4}[\d.,'’ \u00a0]+\D{0,4}|\D{0,4}\(\D{0,4}[\d.,'’ \u00a0]+\D{0,4}\)|\D{0,4}[\d.,'’ \u00a0]+(?<![.,])(?:[-−]|CR))$/;
/** A figure after more than a currency's code is part of a phrase. */
const OPENS_WITH_FIGURE = /^[^\p{L}\d]*(?:[A-Z]{1,3}|x|Rs)?[^\p{L}\d]*\d/u;

/** A space between thousands is made one that does not break, which the readers of numbers take for a separator. */
const bindThousands = (text: string): string => text.replace(/(?<=(?<![\d.,])\d{1,3}) (?=\d{3}(?!\d))/g, '\u00a0');

/** The number in a cell. A minus on either side of it or of its currency, brackets and "CR" make it negative. */
export function figureOf(text: string, conventions: Conventions): number | undefined {
  const value = findNumbers(bindThousands(text), conventions)[0]?.value;
  return value && NEGATIVE.test(text) ? -Math.abs(value) : value;
}

function rawValue(body: Body, text: string, field: ScalarField): JsonValue {
  if (field.type === 'enum') {
    const held = field.labels.filter((label) => ` ${plain(text)} `.includes(` ${plain(label)} `));
    return held.sort((a, b) => b.length - a.length)[0] ?? text;
  }
  if (!['number', 'integer', 'amount'].includes(storageOf(field))) return text;
  const amount =
    OPENS_WITH_FIGURE.test(text) && findDates(text).length === 0 ? figureOf(text, body.conventions) : undefined;
  if (amount === undefined || field.type !== 'amount') return amount ?? null;
  return { amount, currency: currencyOf(body, findAmounts(text)[0]?.unit) };
}

/** A cell's value in the form of a property's type. Null for an empty cell, and for one of another type. */
export function readCell(body: Body, cell: ListingCell | undefined, field: ScalarField): PrintedValue {
  const form = cell && toNormalForm(rawValue(body, cell.text, field), field, body.conventions);
  return cell && form?.ok && form.value !== null
    ? { value: form.value, warning: form.warning, spans: cell.spans }
    : { value: null, spans: [] };
}
