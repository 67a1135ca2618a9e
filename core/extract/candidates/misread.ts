import { findDates } from '../../fields/dates.ts';
import type { Found } from '../../fields/found.ts';
import type { Body } from '../text/body.ts';
import { spanOf } from './candidate.ts';

// Spellings too loose for the field types to accept. As candidates, the ranker can weigh them.

const DIGIT = '[\\dOolI]';
const LOOSE_DATES = [
  // "1507/2017", "28.06 2018", and a date that runs into its time.
  `(?<![\\w/.,-])(${DIGIT}{2})[/.,: -]{0,2}(${DIGIT}{2})[/.,: -]{0,2}(20[0-4]${DIGIT})(?=$|\\W|\\d\\d?:\\d\\d)`,
  `(?<![\\w/.,-])(${DIGIT}{1,2})[/-](${DIGIT}{2})[/-](${DIGIT}{2})(?=$|\\s|\\d\\d:\\d\\d)`,
  `(?<![\\w/.,-])(20[0-4]\\d)[/-]?([01]\\d)[/-]?([0-3]\\d)(?=$|\\s|\\d\\d?:\\d\\d)`,
  `(?<![\\w/.,-])(\\d{1,2})[ .-]?([A-Za-z]{3,4})[ .,'-]{0,2}((?:20)?[0-4]\\d)(?=$|\\s|\\d\\d:\\d\\d)`,
].map((source) => new RegExp(source, 'gm'));
/** "88 17" and "78-10", where OCR lost the point. */
const LOOSE_SUM = /(?<![\d.,/:-] ?)(\d{1,4})[ :\t-](\d\d)(?=$|[\t ][A-Z]{1,2}$)/gm;

const toDigits = (text: string): string =>
  /^[a-z]{3}/i.test(text) ? text : text.replace(/[Oo]/g, '0').replace(/[lI]/g, '1');

export const looseDates = (body: Body): Found<string>[] =>
  LOOSE_DATES.flatMap((spelling) =>
    [...body.text.matchAll(spelling)].flatMap((match) => {
      const [date] = findDates(match.slice(1).map(toDigits).join('/'), body.conventions);
      return date && date.swapped === undefined ? { ...spanOf(match), value: date.value } : [];
    }),
  );

export const looseSums = (body: Body): Found<number>[] =>
  body.legibility === undefined
    ? []
    : [...body.text.matchAll(LOOSE_SUM)].map((match) => ({
        ...spanOf(match),
        value: Number(`${match[1]}.${match[2]}`),
      }));
