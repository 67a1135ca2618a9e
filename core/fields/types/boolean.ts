import type { JsonValue } from '../../document/results.ts';
import { type FieldType, formed, isNot, type NormalForm } from '../field-type.ts';
import { tidy } from '../found.ts';
import { printedIn, type QuotedText, type QuoteSupport, supportAt } from '../quotes.ts';
import { wordList } from '../word-list.ts';

const [TRUE_WORDS = [], FALSE_WORDS = []] = wordList('booleans');

function booleanForm(text: string): NormalForm {
  const word = text.toLowerCase().replace(/\.$/, '');
  return TRUE_WORDS.includes(word) || FALSE_WORDS.includes(word)
    ? formed(TRUE_WORDS.includes(word))
    : isNot(text, 'yes or no');
}

/** A label or a yes is the model's judgement of the quote, unless the quote spells out another answer. */
export function judgementSupport(
  value: JsonValue,
  normalise: (text: string) => NormalForm,
  quote: QuotedText,
): QuoteSupport | undefined {
  const stated = normalise(
    tidy(
      printedIn(quote)
        .split(/[:?\t]/)
        .at(-1) ?? '',
    ),
  );
  if (!stated.ok || stated.value === null || printedIn(quote).includes('\t')) return supportAt(quote, 'judged');
  return stated.value === value ? supportAt(quote, 'printed') : undefined;
}

export const booleanType: FieldType = {
  storage: 'boolean',
  hint: 'true or false',
  normalise: booleanForm,
  support: (value, quote) => judgementSupport(value, booleanForm, quote),
  same: (expected, actual) => expected === actual,
};
