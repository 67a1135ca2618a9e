import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import type { JsonValue } from '../../core/document/results.ts';
import { findDates } from '../../core/fields/dates.ts';
import { plain } from '../../core/fields/found.ts';
import { findNumbers } from '../../core/fields/numbers.ts';

/** A labelled clause counts as shown when a text holds this share of its runs of so many letters. */
const SHOWN_SHARE = 0.8;
const RUN_LETTERS = 20;

const expectedSchema = z.object({
  names: z.array(z.string()).default([]),
  dates: z.array(z.string()).default([]),
  keys: z.array(z.array(z.string())).default([]),
  example: z.string().nullish(),
  is: z.boolean().optional(),
  quotes: z.array(z.string()).default([]),
  null_ok: z.boolean().optional(),
});
export type TrueValue = z.infer<typeof expectedSchema>;

const truthSchema = z.object({
  file: z.string(),
  type: z.array(z.string()).default([]),
  fields: z.record(z.string(), expectedSchema),
});
export type TruthDocument = z.infer<typeof truthSchema>;

export async function readTruths(path: string): Promise<Map<string, TruthDocument>> {
  const lines = (await readFile(path, 'utf8')).trim().split('\n');
  return new Map(lines.map((line) => truthSchema.parse(JSON.parse(line))).map((truth) => [truth.file, truth]));
}

export const lettersOf = (words: string): string => plain(words).replaceAll(' ', '');

export const hasValue = ({ names, dates, keys, is }: TrueValue): boolean =>
  is === true || names.length + dates.length + keys.length > 0;

export function holdsKeys(text: string, keys: string[]): boolean {
  const isNumber = (key: string): boolean => /^\d/.test(key);
  if (!keys.every((key) => isNumber(key) || text.toLowerCase().includes(key))) return false;
  const numbers = findNumbers(text).map(({ value }) => value);
  return keys.filter(isNumber).every((key) => numbers.includes(Number(key.replaceAll(',', ''))));
}

/** Labels were made from another reading of the file, with page numbers in mid-sentence, so a near match counts. */
export function showsClause(letters: string, clause: string): boolean {
  const runs = lettersOf(clause).match(new RegExp(`.{${RUN_LETTERS}}`, 'g')) ?? [lettersOf(clause)];
  return runs.filter((run) => letters.includes(run)).length >= runs.length * SHOWN_SHARE;
}

/** A phrase's keys must stand together: a "30" in one clause and a "day" in another are no answer. */
export function standsIn(text: string, { names, dates, keys, quotes }: TrueValue): boolean {
  const letters = lettersOf(text);
  return (
    names.some((name) => letters.includes(lettersOf(name))) ||
    quotes.some((quote) => showsClause(letters, quote)) ||
    (dates.length > 0 &&
      findDates(text).some(({ value, swapped }) => dates.includes(value) || dates.includes(swapped ?? ''))) ||
    keys.some((list) => text.split('[…]').some((stretch) => holdsKeys(stretch, list)))
  );
}

export function isRight(value: JsonValue, expected: TrueValue): boolean {
  if (expected.is !== undefined) return (value === true) === expected.is;
  if (value === null) return expected.null_ok === true;
  return standsIn(String(value), expected);
}
