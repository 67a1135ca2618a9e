import { z } from 'zod';
import type { ValueCandidate } from '../../core/extract/candidates/candidate.ts';
import { nameKey } from '../../core/fields/legal-forms.ts';

/** The right answers to one question about one document, in the form of the public data's truth.jsonl. */
export const keySchema = z.object({
  names: z.array(z.string()).optional(),
  all_names: z.array(z.string()).optional(),
  dates: z.array(z.string()).optional(),
  keys: z.array(z.array(z.string())).optional(),
  null_ok: z.boolean().optional(),
});
/** `starts` holds our own labels: a value is right when it starts with one of them. */
export type Key = z.infer<typeof keySchema> & { starts?: string[] };

const NAME_LIKENESS = 0.82;

/** The public labels hold typing slips, so names are compared by their shared pairs of letters. */
export function sameName(a: string, b: string): boolean {
  const pairs = (name: string): Set<string> =>
    new Set(
      [...nameKey(name.replace(/\(.*\)| (?:f\/k\/a|dba|including|formerly) .*/g, '')).matchAll(/(?=(..))/g)].map(
        (match) => match[1] ?? '',
      ),
    );
  const [first, second] = [pairs(a), pairs(b)];
  return (2 * [...first].filter((pair) => second.has(pair)).length) / (first.size + second.size) >= NAME_LIKENESS;
}

function holds(phrase: string, word: string): boolean {
  if (!/^\d/.test(word)) return phrase.includes(word);
  const numbers = phrase.replaceAll(',', '').match(/\d+(?:\.\d+)?/g) ?? [];
  return numbers.some((number) => Number(number) === Number(word.replaceAll(',', '')));
}

export function accepts({ names, dates, keys, starts, null_ok }: Key, value: ValueCandidate['value']): boolean {
  if (value === null) return null_ok === true;
  const phrase = String(value).toLowerCase();
  if (starts)
    return starts.some(
      (start) => phrase.startsWith(start.toLowerCase()) && !/^(?:,?\d|\.(?!00\b)\d)/.test(phrase.slice(start.length)),
    );
  if (names) return names.some((name) => sameName(name, phrase));
  return dates ? dates.includes(phrase) : (keys ?? []).some((words) => words.every((word) => holds(phrase, word)));
}

/** One of our labels: answers between bars, with "-" for none. */
export function labelToKey(label: string): Key {
  const answers = label.split('|');
  return { starts: answers.filter((answer) => answer !== '-'), null_ok: answers.includes('-') };
}
