import { tidy } from '../../fields/found.ts';
import { type Body, perBody } from '../text/body.ts';
import { spanOf, type ValueCandidate } from './candidate.ts';

const STREET =
  '(?:Street|St|Avenue|Ave|Road|Rd|Boulevard|Blvd|Drive|Dr|Lane|Ln|Way|Court|Ct|Place|Plaza|Parkway|Pkwy|Highway|Square|Circle|Terrace|Row|Close|Quay|Wharf|Broadway)';
const POSTCODE =
  '(?:[A-Z][A-Za-z.]{1,14},? {1,2}\\d{5}(?:-\\d{4})?|[A-Z]\\d[A-Z] ?\\d[A-Z]\\d|[A-Z]{1,2}\\d[A-Z\\d]? \\d[A-Z]{2})\\b';
const ADDRESS = new RegExp(
  `(?<![\\w$,.-])(?:\\d{1,6}[A-Z]?(?:-\\d{1,5})?,?|One|P\\.? ?O\\.? Box) (?:[A-Z\\d](?:(?! and | \\d+ [A-Z][a-z]+ ${STREET})[^()";:]){4,110}?${POSTCODE}|` +
    `(?:[A-Z\\d][\\w.'-]{0,20} ){1,4}${STREET}\\b(?:\\.?, (?:[A-Z#\\d][\\w'-]{0,20})(?: [A-Z\\d][\\w'-]{0,20}){0,3}){0,4})`,
  'g',
);

function matching(pattern: RegExp): (body: Body) => ValueCandidate[] {
  return perBody((body) =>
    [...body.text.matchAll(pattern)].map((match) => ({
      ...spanOf(match),
      value: tidy(match[0].replace(/,?\n/g, ', ')),
      traits: [],
    })),
  );
}

export const addressCandidates = matching(ADDRESS);
export const emailCandidates = matching(/(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}/g);
export const urlCandidates = matching(/\b(?:https?:\/\/|www\.)[^\s"<>()]{2,200}[\w/]/gi);
export const phoneCandidates = matching(
  /(?<![\w.,$/-])(?:\+\d{1,3}(?:[ .-]?\(?\d{1,4}\)?){2,5}\d|(?:1[ .-])?(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}|\(?0\d{1,4}\)? \d{3,4} ?\d{3,4})(?!\d)/g,
);
export const codeCandidates = matching(
  /(?<![\w$.,/-])(?:[A-Z]{2}\d\d(?: [A-Z\d]{4}){2,7}(?: \d{1,3})?|(?=[A-Z/-]{0,12}\d)[A-Z\d][A-Z\d/-]{2,30}[A-Z\d])(?![\w%]|[.,]\d)/g,
);
