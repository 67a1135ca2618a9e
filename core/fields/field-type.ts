import type { JsonValue } from '../document/results.ts';
import type { Conventions } from './conventions.ts';
import { type Found, plain } from './found.ts';
import type { QuotedText, QuoteSupport } from './quotes.ts';

/** `warning` says that the value is one of two readings. `problem` reads like `"soon" is not a date`. */
export type NormalForm = { ok: true; value: JsonValue; warning?: string } | { ok: false; problem: string };

/** What a table's column holds. An `amount` is `{ amount, currency }`. */
export type ValueStorage = 'text' | 'integer' | 'number' | 'boolean' | 'date' | 'amount';

/** All that is known of one type of single value. To add one, write a file in types/ and name it in registry.ts. */
export interface FieldType {
  storage: ValueStorage;
  /** How such a value is written, for a model's prompt. */
  hint: string;
  /** Every value that a text spells. Unset where any words may be a value. */
  find?(text: string, conventions: Conventions): Found<JsonValue>[];
  /** Puts a text that is not blank in the type's form. */
  normalise(text: string, conventions: Conventions): NormalForm;
  /** Whether a value, in its normal form, follows from a quote. */
  support(value: JsonValue, quote: QuotedText): QuoteSupport | undefined;
  /** Whether `actual` is the value that is expected. Neither is null. */
  same(expected: JsonValue, actual: JsonValue): boolean;
}

export const formed = (value: JsonValue): NormalForm => ({ ok: true, value });

export const isNot = (raw: JsonValue, what: string): NormalForm => ({
  ok: false,
  problem: `${JSON.stringify(raw)} is not ${what}`,
});

/** The one value that all of these spell, if there is exactly one. */
export function sole<T extends { value: unknown }>(found: T[]): T | undefined {
  return found.every(({ value }) => value === found[0]?.value) ? found[0] : undefined;
}

/** Case, punctuation and spacing do not count, but 1.5 is neither 15 nor -1.5. */
export function textKey(text: string): string {
  const numbers = text.replace(/(?<=\d),(?=\d{3})/g, '').match(/(?:(?<!\w)-)?\d+(?:[.,]\d+)*/g) ?? [];
  return `${plain(text).replaceAll(' ', '') || text} ${numbers.filter((number) => /\D/.test(number))}`;
}

/** Compares two texts by a key. An empty key matches nothing. */
export const sameBy =
  (key: (text: string) => string): FieldType['same'] =>
  (expected, actual) =>
    key(String(expected)) !== '' && key(String(expected)) === key(String(actual));

/** Normalises a text that spells exactly one value. */
export const soleValue =
  (find: (text: string, conventions: Conventions) => Found<JsonValue>[], what: string): FieldType['normalise'] =>
  (text, conventions) => {
    const found = sole(find(text, conventions));
    return found ? formed(found.value) : isNot(text, what);
  };
