import { type FieldType, formed, isNot, sameBy } from '../field-type.ts';
import { type Found, foundAt, plain, tidy } from '../found.ts';
import { reworded, verbatim } from '../quotes.ts';

const STREET =
  '(?:Street|St|Avenue|Ave|Road|Rd|Boulevard|Blvd|Drive|Dr|Lane|Ln|Way|Court|Ct|Place|Plaza|Parkway|Pkwy|Highway|Square|Circle|Terrace|Row|Close|Quay|Wharf|Broadway)';
const POSTCODE =
  '(?:[A-Z][A-Za-z.]{1,14},? {1,2}\\d{5}(?:-\\d{4})?|[A-Z]\\d[A-Z] ?\\d[A-Z]\\d|[A-Z]{1,2}\\d[A-Z\\d]? \\d[A-Z]{2})\\b';
const ADDRESS = new RegExp(
  `(?<![\\w$,.-])(?:\\d{1,6}[A-Z]?(?:-\\d{1,5})?,?|One|P\\.? ?O\\.? Box) (?:[A-Z\\d](?:(?! and | \\d+ [A-Z][a-z]+ ${STREET})[^()";:]){4,110}?${POSTCODE}|` +
    `(?:[A-Z\\d][\\w.'-]{0,20} ){1,4}${STREET}\\b(?:\\.?, (?:[A-Z#\\d][\\w'-]{0,20})(?: [A-Z\\d][\\w'-]{0,20}){0,3}){0,4})`,
  'g',
);

/** The lines of an address, joined by commas. */
export const toOneLine = (text: string): string => tidy(text.trim().replace(/[ ,]*[\n\t]\s*/g, ', ')).replace(/,$/, '');

const findAddresses = (text: string): Found<string>[] =>
  [...text.matchAll(ADDRESS)].map((match) => foundAt(match, toOneLine(match[0])));

export const addressType: FieldType = {
  storage: 'text',
  hint: 'a postal address on one line',
  find: findAddresses,
  normalise: (text) => (/\p{L}/u.test(text) ? formed(text) : isNot(text, 'an address')),
  support: (value, quote) => verbatim(String(value), quote) ?? reworded(String(value), quote, 1),
  same: sameBy((text) => plain(text).replaceAll(' ', '')),
};
