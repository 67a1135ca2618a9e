import type { TextSpan } from '../../fields/found.ts';
import { spanOf } from '../candidates/candidate.ts';
import type { Body } from '../text/body.ts';

/** The parts of a document where parties are introduced, or sign. */
export interface Zones {
  /** From each early "between" to the recitals. */
  preambles: TextSpan[];
  /** Where signature lines start. */
  signatures: number[];
  /** All that is searched for names, in order and without overlaps. */
  searched: TextSpan[];
}

const OPENING_CHARS = 5000;
const PREAMBLE_REACH_CHARS = 60_000;
const PREAMBLE_CHARS = 2200;
const MARKS_KEPT = 30;

const BETWEEN = /\b(?:between|among(?:st)?|(?:made|entered into|executed) by|parties:)/gi;
const DEAL_BEFORE =
  /\b(?:agreement|contract|amendment|addendum|lease|deed|made|entered|dated|effective|by and)\b|(?:^|\n)$/i;
const RECITALS =
  /\b(?:whereas|recitals?|w ?i ?t ?n ?e ?s ?s ?e ?t ?h|background|now,? therefore|table of contents|in consideration|agrees? as follows)\b/i;
const SIGNATURE =
  /\/s\/|\b(?:By|BY|Per|PER|Signed|SIGNED|Signature|Name|NAME) ?[:_]|\b(?:Sincerely|Very truly yours|Yours (?:truly|sincerely|faithfully)|on behalf of(?=:| ?\n))/g;
const ELSEWHERE = /\b(?:Attention|Attn|ATTN|If to|Inc|INC|LLC|Ltd|LTD|GmbH)\b/g;

const ends = <T>(items: T[]): T[] =>
  items.length > 2 * MARKS_KEPT ? [...items.slice(0, MARKS_KEPT), ...items.slice(-MARKS_KEPT)] : items;

function preamblesOf(body: Body): TextSpan[] {
  return [...body.after(0, PREAMBLE_REACH_CHARS).matchAll(BETWEEN)]
    .filter(
      (match) =>
        DEAL_BEFORE.test(body.before(match.index, 160)) &&
        /^[^\p{Lu}]{0,40}\p{Lu}/u.test(body.after(spanOf(match).end, 42)),
    )
    .slice(0, 3)
    .map(({ index }) => {
      const text = body.after(index, PREAMBLE_CHARS);
      return { start: index, end: index + (RECITALS.exec(text)?.index ?? text.length) };
    });
}

function merged(body: Body, spans: TextSpan[]): TextSpan[] {
  const kept: TextSpan[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    // Widened to whole words, so that no name is cut.
    const start = Math.max(
      0,
      span.start - (/[^\n,.;:()]{0,60}$/.exec(body.before(Math.max(0, span.start), 60))?.[0].length ?? 0),
    );
    const end = span.end + (/^[^\n;:()]{0,60}/.exec(body.after(span.end, 60))?.[0].length ?? 0);
    const last = kept.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else kept.push({ start, end });
  }
  return kept;
}

export function zonesOf(body: Body): Zones {
  const preambles = preamblesOf(body);
  const signatures = ends([...body.text.matchAll(SIGNATURE)]).map(({ index }) => index);
  const searched = merged(body, [
    { start: 0, end: OPENING_CHARS },
    ...preambles,
    ...signatures.map((at) => ({ start: at - 140, end: at + 80 })),
    ...ends([...body.text.matchAll(ELSEWHERE)]).map(({ index }) => ({ start: index - 20, end: index + 10 })),
  ]);
  return { preambles, signatures, searched };
}
