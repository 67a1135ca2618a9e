import { findDates } from '../../fields/dates.ts';
import { type TextSpan, tidy } from '../../fields/found.ts';
import { LEGAL_FORM, nameKey } from '../../fields/legal-forms.ts';
import { labelLikeness, labelsNear } from '../page/labels.ts';
import { areAligned, gapBetween, leftOf, linesUnder } from '../page/neighbours.ts';
import { type Snippet, snippetsOn } from '../page/snippets.ts';
import { NUMBERING } from '../question/meanings.ts';
import type { FieldQuery } from '../question/question.ts';
import { type Body, perBody } from '../text/body.ts';
import {
  addressLikeness,
  CONTACT_LINE,
  commonShare,
  isJobTitle,
  isPersonalName,
  isRunningText,
} from '../text/shapes.ts';
import { holding, type ValueCandidate } from './candidate.ts';
import { pagesAbout } from './passages.ts';

const LETTERHEAD_SNIPPETS = 14;
const LEAST_LABEL_MATCH = 0.25;
const BARE_LABEL_MATCH = 0.55;
const LONGEST_BARE_LABEL_WORDS = 5;
const WRAPPED_GAP_EM = 0.75;
const MOST_WRAPPED_LINES = 3;
const DOMAIN_CHARS = 20_000;

/** A label that ends in a colon or a question mark, or the mark of a typed signature. */
const LEAD_IN = /^(?:.*?[\p{L}.)#] ?[:?](?!\/\/)\s*)?(?:\/s\/\s*)?/u;
const TO_LEGAL_FORM = new RegExp(`^.{2,80}?(?:[\\s,.&]{1,3}${LEGAL_FORM})+`, 'iu');
const BETWEEN_PARTS = /, | [-–—/] | ?\(| (?=\d{2,6} \p{Lu})/gu;

const domainsOf = perBody((body) =>
  [...body.after(0, DOMAIN_CHARS).matchAll(/(?:@|www\.|\/\/)([\w-]{4,})\./gi)].map((match) => nameKey(match[1] ?? '')),
);

/** The part of a snippet that follows its label. */
export function valuePartOf({ start, end, text }: Snippet): TextSpan {
  return { start: start + (LEAD_IN.exec(text)?.[0].length ?? 0), end };
}

/** The next lines of a value that did not fit on one. A line with a label of its own is none. */
function wrappedLines(body: Body, first: Snippet): Snippet[] {
  const lines = linesUnder(body, first, MOST_WRAPPED_LINES);
  const end = lines.findIndex((line, at) => {
    const upper = lines[at - 1] ?? first;
    const isLabelled = /:/.test(line.text) || NUMBERING.test(line.text) || leftOf(body, line)?.text.endsWith(':');
    return isLabelled || gapBetween(upper, line) > WRAPPED_GAP_EM || !areAligned(upper, line);
  });
  return end < 0 ? lines : lines.slice(0, end);
}

function toPhrase(body: Body, snippet: Snippet, span: TextSpan, cut: string[], more: Snippet[] = []): ValueCandidate[] {
  const [, lead = '', core = ''] = /^([\s,:;*_"'-]*)(.*?)[\s,;:*_"-]*$/s.exec(body.slice(span)) ?? [];
  if (!/[\p{L}\d]/u.test(core) || (core.length < 2 && core !== snippet.text)) return [];
  const own = { start: span.start + lead.length, end: span.start + lead.length + core.length };
  const value = tidy([own, ...more].map((each) => body.printed(each)).join(' '));
  const key = nameKey(value);
  const firm = TO_LEGAL_FORM.exec(value)?.[0];
  const [person, job] = [isPersonalName(value), isJobTitle(value)];
  const under = linesUnder(body, more.at(-1) ?? snippet, 3).map(({ text }) => addressLikeness(text));
  const traits = holding({
    phrase: true,
    firm: firm === value,
    holdsFirm: firm !== undefined && firm !== value,
    person,
    job,
    capitals: !/\p{Ll}/u.test(value),
    lowerCase: /^\p{Ll}/u.test(value),
    oneWord: !value.includes(' '),
    contact: CONTACT_LINE.test(value),
    holdsDate: /\d/.test(value) && findDates(value).length > 0,
    bracketed: /^\(/.test(value),
    holdsBrackets: /.\(/.test(value),
    holdsComma: value.includes(', '),
    unfinished: /(?:&|\b(?:and|of|for|the))$/i.test(value),
    inDomain: key.length > 3 && domainsOf(body).some((domain) => domain.includes(key) || key.includes(domain)),
  });
  const evidence: ValueCandidate['evidence'] = [
    ['length', Math.log(value.length) / 4],
    ['digitShare', value.replace(/\D/g, '').length / value.length],
    ['markShare', value.replace(/[\p{L}\d .,&'-]/gu, '').length / value.length],
    ['commonShare', commonShare(value)],
    ['ownLabelLikeness', labelLikeness(value)],
    ['ownAddressLikeness', addressLikeness(value)],
    ['addressNext', under[0] ?? 0],
    ['addressUnder', Math.max(0, ...under)],
  ];
  const implies = [firm && 'company', person && 'person', job && 'title position'].filter(Boolean).join(' ');
  return [{ ...own, more, value, traits: [...traits, ...cut], evidence, implies }];
}

/** A snippet's words after its label: whole, in parts, and with the lines that they may run on to. */
function phrasesIn(body: Body, snippet: Snippet, span: TextSpan, found: string[]): ValueCandidate[] {
  const text = body.slice(span);
  const wrapped = wrappedLines(body, snippet);
  const breaks = [...text.matchAll(BETWEEN_PARTS)].filter(({ index }) => index > 1);
  const ends = new Set([TO_LEGAL_FORM.exec(text)?.[0].length, breaks[0]?.index, breaks.at(-1)?.index]);
  const afterComma = breaks.find(([mark]) => /[,–—-]/.test(mark));
  return [
    ...toPhrase(body, snippet, span, [...found, ...holding({ mayWrap: wrapped.length > 0 })]),
    ...[...ends].flatMap((end) =>
      end && end < text.length
        ? toPhrase(body, snippet, { ...span, end: span.start + end }, [
            ...found,
            /^ ?\(/.test(text.slice(end)) ? 'cutAtBracket' : 'cutEnd',
          ])
        : [],
    ),
    ...(afterComma
      ? toPhrase(body, snippet, { ...span, start: span.start + afterComma.index + afterComma[0].length }, [
          ...found,
          'cutStart',
        ])
      : []),
    ...wrapped.flatMap((_, at) =>
      toPhrase(
        body,
        snippet,
        span,
        [...found, 'wrapped', ...holding({ mayWrap: at < wrapped.length - 1 })],
        wrapped.slice(0, at + 1),
      ),
    ),
  ];
}

/** Where the value starts in "Advertiser Oak Street Library", whose label has no colon. */
function afterBareLabel({ start, end, text }: Snippet, query: FieldQuery): TextSpan | undefined {
  const gaps = [...text.matchAll(/ (?=[\p{Lu}\d])/gu)].map(({ index }) => index);
  const early = gaps.filter((gap, at) => at < LONGEST_BARE_LABEL_WORDS || /[.)]/.test(text[gap - 1] ?? ''));
  const scored = early.map((gap) => ({ gap, score: query.labels.match(text.slice(0, gap)).overall }));
  const best = scored.reduce((a, b) => (b.score >= a.score ? b : a), { gap: 0, score: BARE_LABEL_MATCH });
  return best.gap > 0 ? { start: start + best.gap + 1, end } : undefined;
}

/** Whether some words near a span share anything with a field's. */
export const isLabelledFor = (body: Body, span: TextSpan, query: FieldQuery): boolean =>
  labelsNear(body, span).some(({ text, side }) => {
    const match = query.labels.match(text);
    return side !== 'right' && (match.overall >= LEAST_LABEL_MATCH || (match.shared > 0.6 && match.precision > 0.3));
  });

/**
 * Any words that stand on their own and have a label like the field's. With `unlabelled`, also those at the head of
 * the first page and those that look like a name.
 */
export function phraseCandidates(body: Body, query: FieldQuery, unlabelled: boolean): ValueCandidate[] {
  return pagesAbout(body, query).flatMap((page, pageIndex) =>
    snippetsOn(body, page).flatMap((snippet, index) => {
      const [span, bare] = [valuePartOf(snippet), snippet.text.includes(':') ? undefined : snippet];
      const text = body.slice(span);
      if (text === '' || (isRunningText(text) && !(span.start > snippet.start || unlabelled))) return [];
      const standsOut =
        unlabelled &&
        !isRunningText(text) &&
        ((pageIndex === 0 && index < LETTERHEAD_SNIPPETS) ||
          TO_LEGAL_FORM.test(text) ||
          isPersonalName(text) ||
          isJobTitle(text) ||
          (pageIndex === 0 && linesUnder(body, snippet, 2).some((line) => addressLikeness(line.text) > 0.4)));
      const rest = bare && !isRunningText(text) ? afterBareLabel(bare, query) : undefined;
      return [
        ...(standsOut || isLabelledFor(body, span, query) ? phrasesIn(body, snippet, span, []) : []),
        ...(rest ? phrasesIn(body, snippet, rest, ['afterBareLabel']) : []),
      ];
    }),
  );
}
