import { type FieldTruth, isAccepted, sameName, sameNumber } from '../../bench/extraction/truth.ts';
import type { JsonValue } from '../../core/document/results.ts';
import { plain } from '../../core/fields/found.ts';
import { valueToText } from '../../core/fields/normal-form.ts';
import { findNumbers } from '../../core/fields/numbers.ts';

/** A public set's labels, or our own: a value is right when it starts with one of `starts`, or is one of `texts`. */
export type AnswerKey = FieldTruth & { starts?: string[]; texts?: string[] };

/** The public labels hold typing slips and scans misread letters, so the right words may be spelled less alike. */
const NAME_LIKENESS = 0.9;

export const isLabelledName = (name: string, label: string): boolean =>
  sameName(name, label, NAME_LIKENESS) ||
  sameName(name, label.replace(/\(.*\)| (?:f\/k\/a|dba|including|formerly) .*/g, ''), NAME_LIKENESS);

export function accepts(key: AnswerKey, value: JsonValue): boolean {
  if (value === null) return key.null_ok === true;
  const phrase = valueToText(value).toLowerCase();
  const opensWith = (start: string): boolean =>
    phrase.startsWith(start.toLowerCase()) && !/^(?:,?\d|\.(?!00\b)\d)/.test(phrase.slice(start.length));
  if (key.number !== undefined)
    return sameNumber(typeof value === 'number' ? value : (findNumbers(phrase)[0]?.value ?? null), key.number);
  if (key.names) return key.names.some((name) => isLabelledName(phrase, name));
  return (
    key.texts?.some((text) => plain(text) === plain(phrase)) ?? key.starts?.some(opensWith) ?? isAccepted(key, phrase)
  );
}

/** One of our labels: answers between bars, with "-" for none. */
export function labelToKey(label: string): AnswerKey {
  const answers = label.split('|');
  return { starts: answers.filter((answer) => answer !== '-'), null_ok: answers.includes('-') };
}
