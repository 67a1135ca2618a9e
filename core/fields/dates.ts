import type { Conventions } from './conventions.ts';
import { type Found, foundAt, withoutOverlaps } from './found.ts';
import { NUMBER_WORDS, ORDINAL_WORDS, toNumber } from './numbers.ts';
import { anyOf, wordList } from './word-list.ts';

export interface FoundDate extends Found<string> {
  /** The other reading, when day and month could be swapped and the conventions do not say. `value` is a guess. */
  swapped?: string;
}

/** Two-digit years up to this one are of the 2000s. Fixed, since a result must not depend on the day of the run. */
const LAST_SHORT_YEAR = 49;

const MONTHS = new Map(wordList('months').flatMap((names, index) => names.map((name) => [name, index + 1] as const)));
// Filled-in forms leave underscores and brackets around the parts.
const GAP = '[\\s_,.\\[\\]]{0,8}';
const MONTH_NAME = `(?<month>${anyOf(MONTHS.keys())})(?![a-z])`;
const SUFFIX = '(?:[\\s_]{0,3}(?:st|nd|rd|th|er|º|°)(?![a-z]))?';
const DAY = `(?<day>\\d{1,2}(?!\\d)|${ORDINAL_WORDS})${SUFFIX}(?:\\s?\\(\\d{1,2}${SUFFIX}\\))?`;
const YEAR = `(?:in\\sthe\\syear\\s(?:of\\s)?|(?:day\\s)?of\\s|del?\\s|A\\.D\\.,?\\s)?(?<year>(?:1[89]|2[01])[ _]?\\d\\d(?!\\d)|(?=two\\sthousand)${NUMBER_WORDS})`;

const SPELLINGS = [
  `(?<![a-z])${MONTH_NAME}${GAP}(?:the\\s)?${DAY}${GAP}${YEAR}`,
  `(?<![a-z\\d])${DAY}${GAP}(?:day${GAP})?(?:(?:of|de)${GAP})?${MONTH_NAME}${GAP}${YEAR}`,
  `(?<![a-z\\d])(?<day>\\d{1,2})[-/]?${MONTH_NAME}[-/]?(?<year>\\d{4}|\\d\\d)(?!\\d)`,
  `(?<![a-z])${MONTH_NAME}[-/](?<day>\\d{1,2})[-/](?<year>\\d{4}|\\d\\d)(?!\\d)`,
  `(?<![\\d-])(?<year>\\d{4})[-/ ]${MONTH_NAME}[-/ ](?<day>\\d{1,2})(?!\\d|(?:st|nd|rd|th)?,?\\s\\d{4})`,
  '(?<![\\d-])(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d{1,2})\\k<mark>(?<day>\\d{1,2})(?!\\d|-\\d)',
  '(?<!\\d)(?<year>\\d{4})\\s?[年년]\\s?(?<month>\\d{1,2})\\s?[月월]\\s?(?<day>\\d{1,2})\\s?[日일]',
].map((source) => new RegExp(source, 'gi'));

// With points and a short year, only the padded 01.03.05 is a date: 1.3.05 and 10.2.14 are numbers of clauses.
const NUMERIC =
  /(?<![\d/]|\d\.|(?<![/.]\d\d|[/.]\d{4})(?<=\d)-)(?:(\d{1,2}) ?([-/.]) ?(\d{1,2}) ?\2 ?((?:19|20)\d\d|(?<=[-/])\d\d)|(?=0|\d\d\.0)(\d\d)(\.)(\d\d)\.(\d\d))(?!\d|[/.]\d|-\d(?!\d?[/.]\d))/g;

function toIso(year: string, month: number, day: number): string | undefined {
  const written = toNumber(year.replace(/(?<=\d)[ _]/, ''));
  const full = year.length > 2 ? written : written + (written <= LAST_SHORT_YEAR ? 2000 : 1900);
  const date = new Date(Date.UTC(full, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && full >= 1000 && full <= 9999 ? date.toISOString().slice(0, 10) : undefined;
}

function spelledDate(match: RegExpExecArray): FoundDate[] {
  const { year = '', month = '', day = '' } = match.groups ?? {};
  const value = toIso(year, MONTHS.get(month.toLowerCase()) ?? Number(month), toNumber(day));
  return value === undefined ? [] : [foundAt(match, value)];
}

function numericDate(match: RegExpExecArray, { dayFirst }: Conventions): FoundDate[] {
  const [first, mark, second, year = ''] = match.slice(match[1] === undefined ? 5 : 1);
  const readings = [toIso(year, Number(first), Number(second)), toIso(year, Number(second), Number(first))];
  if (dayFirst ?? mark === '.') readings.reverse();
  const [value, swapped] = new Set(readings.filter((reading) => reading !== undefined));
  if (value === undefined) return [];
  // Nobody who writes the month first writes it with points.
  const settled = dayFirst !== undefined || swapped === undefined || mark === '.';
  return [settled ? foundAt(match, value) : { ...foundAt(match, value), swapped }];
}

/** Every whole date (day, month and year) as ISO text, in order. */
export function findDates(text: string, conventions: Conventions = {}): FoundDate[] {
  return withoutOverlaps([
    ...SPELLINGS.flatMap((spelling) => [...text.matchAll(spelling)].flatMap(spelledDate)),
    ...[...text.matchAll(NUMERIC)].flatMap((match) => numericDate(match, conventions)),
  ]);
}

export const swapWarning = (text: string, date: FoundDate): string =>
  `"${text}" was read as ${date.value} but could be ${date.swapped}; set "locale" in the pipeline file to settle it`;
