import { anyOf, wordList } from './word-list.ts';

const CODES = new Map(
  wordList('currency-codes').flatMap(([code = '', ...marks]) => marks.map((mark) => [mark, code] as const)),
);
const KNOWN_CODES = new Set(Intl.supportedValuesOf('currency'));

export const CURRENCY_MARK = new RegExp(
  `(?<!\\p{L})${anyOf(wordList('currencies').map(([mark = '']) => mark))}(?!\\p{L})`,
  'gu',
);

/** The ISO 4217 code of a currency's mark. */
export function currencyCode(mark: string): string | null {
  const upper = mark.toUpperCase();
  return CODES.get(upper) ?? (KNOWN_CODES.has(upper) ? upper : null);
}
