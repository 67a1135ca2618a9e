import { anyOf, wordList } from '../../fields/word-list.ts';
import type { Form } from './form.ts';
import type { Option } from './singles.ts';

/** With the chance that each is right: many countries count in dollars. */
const CODES = new Map<string, [code: string, score: number]>([
  ['€', ['EUR', 0.95]],
  ['£', ['GBP', 0.95]],
  ['₹', ['INR', 0.95]],
  ['US$', ['USD', 0.95]],
  ['C$', ['CAD', 0.9]],
  ['CA$', ['CAD', 0.9]],
  ['A$', ['AUD', 0.9]],
  ['AU$', ['AUD', 0.9]],
  ['R$', ['BRL', 0.9]],
  ['¥', ['JPY', 0.65]],
  ['$', ['USD', 0.65]],
]);
export const CURRENCY_MARK = new RegExp(
  `(?<!\\p{L})${anyOf(wordList('currencies').map(([mark = '']) => mark))}(?!\\p{L})`,
  'gu',
);

/** The currencies whose marks are printed on a form, as ISO codes. */
export function printedCurrencies({ snippets }: Form): Option[] {
  return snippets.flatMap(({ element, start, text }) =>
    [...text.matchAll(CURRENCY_MARK)].flatMap(({ 0: mark, index }) => {
      const [value, score] = CODES.get(mark) ?? [mark, 0.95];
      const stretches = [{ element, start: start + index, end: start + index + mark.length }];
      return /^[A-Z]{3}$/.test(value) ? { value, score, stretches, fit: 1 } : [];
    }),
  );
}
