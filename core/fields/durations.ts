import { type Found, foundAt, withoutOverlaps } from './found.ts';
import { NUMBER_WORDS, ORDINAL_WORDS, toNumber } from './numbers.ts';

const COUNT = `${NUMBER_WORDS}|\\d{1,4}(?:\\.\\d{1,2})?`;
const LENGTH = new RegExp(
  `(?<![\\w.,$])(?<count>${COUNT})(?:[\\s-]?[([]\\s?(?<repeated>${COUNT}|[Il])\\s?[)\\]]|\\))?[\\s-]{0,2}` +
    '(?:(?:full|consecutive|successive|additional|further|calendar|contract|(?<working>business|working))[\\s-]){0,2}' +
    '(?<unit>minute|hour|day|week|month|year)s?\\b',
  'gi',
);
const ANNIVERSARY = new RegExp(
  `\\b(?<count>${ORDINAL_WORDS}|\\d{1,2}(?=st|nd|rd|th))(?:st|nd|rd|th)?\\s?(?:\\(\\d{1,2}\\s?(?:st|nd|rd|th)?\\)\\s)?(?:year\\s|annual\\s)?anniversary`,
  'gi',
);
const ONE_MORE = /\b(?:an? (?:additional|further)|another) (?<unit>day|week|month|year)\b/gi;
const REDACTED = /(?:\[\s?\*[\s*]{0,8}\]|\*{3})[\s-]?(?:business |calendar )?(?:hour|day|week|month|year)s?\b/gi;

function toDuration(match: RegExpExecArray): Found<string> {
  const { count = '1', repeated = '', working, unit = 'year' } = match.groups ?? {};
  const length = toNumber(/^\d/.test(repeated) ? repeated : count);
  return foundAt(match, `${length} ${working ? 'business ' : ''}${unit.toLowerCase()}${length === 1 ? '' : 's'}`);
}

/** Every length of time, in the document's own unit: "twenty-four (24) months" is "24 months", "third anniversary" "3 years". */
export function findDurations(text: string): Found<string>[] {
  return withoutOverlaps([
    ...[LENGTH, ANNIVERSARY, ONE_MORE].flatMap((spelling) => [...text.matchAll(spelling)].map(toDuration)),
    ...[...text.matchAll(REDACTED)].map((match) => foundAt(match, match[0])),
  ]);
}
