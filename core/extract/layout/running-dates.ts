import { type FoundDate, findDates } from '../../fields/dates.ts';
import type { Form } from './form.ts';
import { labelMeanings } from './labels.ts';
import type { Labelled } from './pairs.ts';
import { placeOf } from './places.ts';
import { areLevel, type Snippet } from './snippets.ts';

const UNTIL = '(?:[-–—]|to|through|until|bis|au)';
const JOINS_DATES = new RegExp(`^ ?${UNTIL} ?$`, 'i');
/** "Jun 16 - ", "16 June to ", "1 - ": a start that leaves its year, and perhaps its month, to the end. */
const SHORT_START = new RegExp(
  `(?<![\\d/.-])(\\p{L}{3,9}\\.? \\d\\d?|\\d\\d?\\.?(?: \\p{L}{3,9})?) ?${UNTIL} ?$`,
  'iu',
);
const DATED = /^(\p{L}[^\d:]*?):? ?\S*\d\S* (?:dated|of|vom|du|del|van) $/iu;

type Start = Pick<FoundDate, 'start' | 'end'> & { spelledOut?: string };

function shortStart(text: string, end: FoundDate): Start | undefined {
  const match = SHORT_START.exec(text.slice(0, end.start));
  const [words, index] = [match?.[1], match?.index ?? 0];
  if (words === undefined) return undefined;
  const year = Number(end.value.slice(0, 4));
  const readings = /\p{L}/u.test(words)
    ? [`${words} ${year}`, `${words} ${year - 1}`]
    : [`${end.value.slice(0, 8)}${Number.parseInt(words, 10)}`];
  const date = readings.flatMap((reading) => findDates(reading)).find(({ value }) => value <= end.value);
  return date && { start: index, end: index + words.length, spelledOut: date.value };
}

/**
 * Dates that the words of their line label. "1 March to 31 March 2025" gives a start and an end, of whatever its own
 * label names, and "Invoice 57 dated 3 May 2025" gives the invoice's date.
 */
export function datesIn(form: Form, snippet: Snippet): Labelled[] {
  const { text } = snippet;
  const [first, second] = findDates(text);
  if (!first) return [];
  const labelled = (label: string[], scope: string[], { start, end, spelledOut }: Start): Labelled => ({
    label,
    scope,
    places: () => [
      { ...placeOf([{ ...snippet, start: snippet.start + start, end: snippet.start + end }], 0.9), spelledOut },
    ],
  });
  const [, subject] = DATED.exec(text.slice(0, first.start)) ?? [];
  if (subject)
    return [labelled([...labelMeanings(subject).filter((meaning) => meaning !== 'number'), 'date'], [], first)];

  const isWhole = second !== undefined && JOINS_DATES.test(text.slice(first.end, second.start));
  const [from, to] = isWhole ? [first, second] : [shortStart(text, first), first];
  if (!from) return [];
  const before = form.snippets.findLast(
    (other) => other.page === snippet.page && other.right < snippet.left && areLevel(other, snippet),
  );
  const scope = ['period', ...labelMeanings(text.slice(0, from.start) || (before?.text ?? ''))];
  return [labelled(['start'], scope, from), labelled(['end'], scope, to)];
}
