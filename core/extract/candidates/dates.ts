import { type Body, indexAt, perBody } from '../text/body.ts';
import { labelOf } from '../text/surroundings.ts';
import { findDates, swapWarning } from '../values/dates.ts';
import { withoutOverlaps } from '../values/found.ts';
import { anyOf, wordList } from '../values/word-list.ts';
import { band, type Candidate, holding, overlap, spanOf } from './candidate.ts';

const MONTH = anyOf(wordList('months').flatMap((names) => names.slice(0, 1)));
const BLANK = '(?:_{2,40}|\\[[\\s_*●•·.]{0,20}\\]|\\*{3,9})';
const YEAR = '(?:(?:19|20)\\d\\d\\b|(?:19|20)\\d?(?:_{1,4}| ?\\[ ?\\]))';
const UNFINISHED = new RegExp(
  [
    `\\bday of[\\s_]{0,30}(?:${MONTH}|${BLANK})?[\\s,_]{0,9}${YEAR}?`,
    `\\b${MONTH}\\s?${BLANK}?[\\s,]{1,3}${YEAR}`,
    `(?<!_)${BLANK}[\\s,]{1,3}${YEAR}`,
    `\\b(?:as of|dated|effective|made on|into on)(?: this| the)? (?:${BLANK}|, ${YEAR}|(?=\\((?:the )?"))`,
  ].join('|'),
  'gi',
);
const ABOVE =
  /\b(?:date|day and year)(?: and year)? (?:first )?(?:(?:written|set forth|set out|stated|mentioned|shown|indicated) above|above[ -](?:written|stated|mentioned))|\b(?<=(?:on|of|from|be|means) the )date (?:hereof|of this (?:letter )?(?:agreement|contract|letter|lease))/gi;
const LAST_SIGNATURE =
  /\b(?:last|later|latest) (?:date )?(?:of )?(?:the )?(?:\w+ ){0,3}(?:sign|execut)\w+|\b(?:signed|executed) by (?:both|all|each)|\b(?:upon|date of) (?:its |the |full )?(?:execution|signing|signature)/gi;
const DEFINED_DATE = /\b(?<=(?:on|as of|from|be|means) the )(?:[A-Z][a-z]+ ){1,2}Date\b/g;
const SIGNED_BEFORE = /\bDated?:?[\s_]{0,9}$/i;
const SIGNATURE = /\/s\/|\bBy:|\bSignature\b|\bTitle:|\bIN WITNESS/i;
const OPENING_VERB = /\b(?:made|entered|dated|effective|executed)\b/i;
const OPENING_CHARS = 20_000;
const REFERENCES_KEPT = 4;

function unfinishedDates(body: Body, dates: Candidate[]): Candidate[] {
  return [...body.text.matchAll(UNFINISHED)]
    .filter((match) => !/^day of\s?$/i.test(match[0]) || /(?:this|the|_|\]) $/i.test(body.before(match.index, 6)))
    .map((match) => ({ ...spanOf(match), value: null, traits: ['blank'] }))
    .filter((blank) => !overlap(dates[indexAt(dates, blank.end - 1)] ?? { start: 0, end: 0 }, blank));
}

/** The date at the head of the document: the first of its opening sentence, or failing that, of its first page. */
function headDate(body: Body, dates: Candidate[]): Candidate | undefined {
  const early = dates.filter(({ start }) => start < OPENING_CHARS);
  const opening = early.find(({ start }) => OPENING_VERB.test(body.before(start, 60)));
  return opening ?? early.find(({ start }) => body.elementAt(start)?.page === 1);
}

function referencesTo(date: Candidate | undefined, trait: string, matches: Iterable<RegExpExecArray>): Candidate[] {
  if (date === undefined) return [];
  const traits = [trait, ...holding({ blank: date.value === null })];
  return [...matches].slice(0, REFERENCES_KEPT).map((match) => ({ ...date, traits, cues: [], mention: spanOf(match) }));
}

/** "The term begins on the Closing Date" counts for the date that is so defined. */
function definedReferences(body: Body, dates: Candidate[]): Candidate[] {
  const labels = dates.map((date, index) => labelOf(body, date.mention ?? date, dates[index + 1]?.start ?? Infinity));
  const uses = new Map<string, RegExpExecArray[]>();
  for (const match of body.text.matchAll(DEFINED_DATE)) {
    uses.set(match[0], [...(uses.get(match[0]) ?? []), match].slice(0, REFERENCES_KEPT));
  }
  return [...uses].flatMap(([term, matches]) => referencesTo(dates[labels.indexOf(term)], 'defined', matches));
}

export const dateCandidates = perBody((body): Candidate[] => {
  const whole = findDates(body.text, body.conventions).map((date): Candidate => {
    const signed =
      SIGNED_BEFORE.test(body.before(date.start, 16)) &&
      SIGNATURE.test(body.before(date.start, 300) + body.after(date.end, 200));
    const warning = date.swapped === undefined ? undefined : swapWarning(body.slice(date), date);
    return { start: date.start, end: date.end, value: date.value, warning, traits: holding({ signed }) };
  });
  const printed = withoutOverlaps([...whole, ...unfinishedDates(body, whole)]);
  const head = headDate(body, printed);
  const signed = whole.filter(({ traits }) => traits.includes('signed'));
  const lastSigned = signed.reduce<Candidate | undefined>(
    (a, b) => (a && String(a.value) >= String(b.value) ? a : b),
    undefined,
  );
  for (const [index, date] of printed.entries()) {
    const sentence = body.sentenceAt(date.start);
    const alone = sentence.end - sentence.start - (date.end - date.start) < 4;
    date.cues = [
      band('order', index, [1, 2, 3, 6]),
      ...holding({
        head: date === head,
        lastSigned: date === lastSigned,
        alone,
        aloneAtHead: alone && date === head,
        numeric: !/[a-z]/i.test(body.slice(date)),
        beforeHead: String(date.value) < String(head?.value ?? ''),
        afterHead: head?.value && date.value && date.value > head.value,
      }),
    ];
  }
  return [
    ...printed,
    ...referencesTo(head, 'above', body.text.matchAll(ABOVE)),
    ...referencesTo(lastSigned, 'onSigning', body.text.matchAll(LAST_SIGNATURE)),
    ...definedReferences(body, printed),
  ];
});
