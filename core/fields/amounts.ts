import type { Conventions } from './conventions.ts';
import { type Found, matchAt, tidy, withoutOverlaps } from './found.ts';
import { DIGITS, NUMBER_WORDS, SCALE, toNumber } from './numbers.ts';
import { anyOf, wordList } from './word-list.ts';

/** `value` is the short phrase of a money field: "$9,000/month", "20% of net sales", "[***]% of revenue". */
export interface FoundAmount extends Found<string> {
  /** Null when it is redacted. */
  number: number | null;
  /** "%", a currency's mark, or empty for a bare redaction. */
  unit: string;
}

const currencies = wordList('currencies');
const MARKS = new Map(currencies.flatMap(([mark = '', ...words]) => words.map((word) => [word, mark] as const)));
const MARK = anyOf(currencies.flatMap((row) => row.slice(0, 1)));
const REDACTION = '(?:\\[\\s?(?:[*●•#+][\\s*●•#+]{0,12}|redacted|\\.{3}\\*{3}\\.{3})\\s?\\]|\\*{2,12})';
const FIGURE = `(?:${DIGITS}${SCALE}?|${REDACTION})`;
const PERCENT = '(?:%|per\\s?cent\\b)';
const UNIT_AFTER = `(?:${PERCENT}|${anyOf(MARKS.keys())}\\b|${MARK}(?![a-z]|\\s?\\d))`;

const SPELLINGS = [
  `(?<![a-z])(?<unit>${MARK})\\s{0,2}\\$?(?<figure>${FIGURE})`,
  `(?<![\\w.,*])(?<figure>${FIGURE})\\s?(?<unit>${UNIT_AFTER})`,
  `\\b(?<figure>${NUMBER_WORDS})(?:\\s?\\(${DIGITS}\\)|\\sand\\s(?:no|\\d\\d)/100)?\\s(?<unit>${UNIT_AFTER})`,
  `(?=\\[)(?<figure>${REDACTION})`,
].map((source) => new RegExp(source, 'gi'));

const PERIODS = new Map([
  ['annum', 'year'],
  ['annual', 'year'],
  ['annually', 'year'],
  ['yr', 'year'],
  ['mo', 'month'],
  ['hr', 'hour'],
  ['daily', 'day'],
]);
const PERIOD =
  /\)?(?:\s?\(?(?:USD?|CAD|CDN|AUD|EUR|GBP)\)?)?(?:,|\.(?= per))?\s?(?:(?:\/|per|an?|each|every|for each)\s?(?:calendar\s|contract\s|full\s)?(hour|hr|day|week|month|mo|quarter|year|yr|annum)|(hourly|daily|weekly|monthly|quarterly|annual(?:ly)?|yearly))\b/iy;
const BASE_WORD =
  "(?!(?:and|or|that|which|for|from|to|in|on|by|as|at|of|with|within|during|shall|will|is|are|if|per|under|upon|plus|payable|[a-z]{3,20}ed|paid|sold|made)\\b)[a-z][a-z'’-]{0,24}";
const BASE = new RegExp(
  `\\)?\\s(of|per|for each)\\s(?:(?:the|all|any|such|its)\\s){0,2}(${BASE_WORD}(?:\\s${BASE_WORD}){0,3})`,
  'iy',
);

function toAmount(match: RegExpExecArray, conventions: Conventions): FoundAmount {
  const { figure = '', unit: written = '' } = match.groups ?? {};
  const named = MARKS.get(tidy(written).toLowerCase());
  const unit = /^(?:%|per)/i.test(written) ? '%' : (named ?? written);
  const number = /^[[*]/.test(figure) ? null : toNumber(figure, conventions);
  const shown = /^[a-z]/i.test(figure) ? (number?.toLocaleString('en-US') ?? '') : figure;
  const marked = `${unit}${/[a-z]$/i.test(unit) ? ' ' : ''}${shown}`;
  const value = unit === '%' ? `${shown}%` : named === undefined && shown === figure ? match[0] : marked;
  return { start: match.index, end: match.index + match[0].length, value: tidy(value), number, unit };
}

/** "Nine Thousand Dollars ($9,000)" is one amount, and the digits are its form. */
function joinRepeats(text: string, amounts: FoundAmount[]): FoundAmount[] {
  const joined: FoundAmount[] = [];
  for (const next of amounts) {
    const last = joined.at(-1);
    const repeats = last?.number === next.number && /^\s?\(\s?$/.test(text.slice(last.end, next.start));
    if (!repeats) joined.push(next);
    else joined[joined.length - 1] = { ...next, start: last.start, end: next.end + (text[next.end] === ')' ? 1 : 0) };
  }
  return joined;
}

function withBasis(text: string, amount: FoundAmount): FoundAmount {
  const period = matchAt(PERIOD, text, amount.end);
  if (period) {
    const word = (period[1] ?? period[2] ?? '').toLowerCase();
    const value = `${amount.value}/${PERIODS.get(word) ?? word.replace(/ly$/, '')}`;
    return { ...amount, end: amount.end + period[0].length, value };
  }
  const base = matchAt(BASE, text, amount.end);
  if (!base || (base[1]?.toLowerCase() === 'of' && amount.unit !== '%' && amount.unit !== '')) return amount;
  return { ...amount, end: amount.end + base[0].length, value: tidy(`${amount.value} ${base[1]} ${base[2]}`) };
}

/** Every sum of money, percentage and redacted amount, with the period or the base that follows it. */
export function findAmounts(text: string, conventions: Conventions = {}): FoundAmount[] {
  const matches = SPELLINGS.flatMap((spelling) => [...text.matchAll(spelling)]);
  const amounts = withoutOverlaps(matches.map((match) => toAmount(match, conventions)));
  return joinRepeats(text, amounts).map((amount) => withBasis(text, amount));
}
