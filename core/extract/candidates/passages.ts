import type { TextSpan } from '../../fields/found.ts';
import { anyOf } from '../../fields/word-list.ts';
import { synonymStems } from '../question/meanings.ts';
import type { FieldQuery } from '../question/question.ts';
import { isWeak, type Term } from '../question/terms.ts';
import { type Body, indexAt, perBody } from '../text/body.ts';

const PASSAGES_KEPT = 40;
const RELATED_SHARE = 0.5;
const SEARCHED_PAGES = 6;
const LEAST_PAGE_MATCH = 0.4;
/** A short line or cell, or the words before an early colon. */
const SHORT_LINE = /(?<=^|\t)[^\t\n:]{3,70}(?=[\t:]|$)/gm;

const shortLinesOf = perBody((body) =>
  [...body.text.matchAll(SHORT_LINE)].map(({ 0: text, index }) => ({ text, page: body.elementAt(index)?.page ?? 1 })),
);

/** A stem is the start of its words, but for the i that stands for a y. */
const toPattern = (stems: Iterable<string>): RegExp =>
  new RegExp(`(?<!\\p{L})${anyOf([...stems].map((word) => word.replace(/(?<=...)(?:i|(?<=b)l)$/, '')))}`, 'giu');

const knownPages = perBody(() => new Map<FieldQuery, Map<number, number>>());

/** For each page of a long document that has a short line like the field's label, how like its best is. */
function labelledPages(body: Body, query: FieldQuery): Map<number, number> {
  const known = knownPages(body).get(query);
  if (known) return known;
  const terms = [...query.name, ...query.description];
  const stems = terms.flatMap(({ stem, related }) => [stem, ...related, ...synonymStems(stem)]);
  const [scores, pattern] = [new Map<number, number>(), toPattern(stems)];
  for (const { text, page } of shortLinesOf(body).filter((line) => line.text.search(pattern) >= 0)) {
    const { overall } = query.labels.match(text);
    if (overall > (scores.get(page) ?? LEAST_PAGE_MATCH)) scores.set(page, overall);
  }
  knownPages(body).set(query, scores);
  return scores;
}

/** Whether a value that stands apart from any sentence may answer a field on this page. */
export function mayBeLabelledOn(body: Body, query: FieldQuery, page: number): boolean {
  const { pages } = body.document;
  return (
    pages.length <= SEARCHED_PAGES ||
    page === body.firstPage ||
    page === pages.at(-1)?.number ||
    labelledPages(body, query).has(page)
  );
}

/** The pages where any phrase or block of lines is a candidate: the best labelled, and the first and the last. */
export function pagesAbout(body: Body, query: FieldQuery, withEnds = true): number[] {
  const numbers = body.document.pages.map(({ number }) => number);
  if (numbers.length <= SEARCHED_PAGES) return numbers;
  const best = [...labelledPages(body, query)].sort((a, b) => b[1] - a[1]).slice(0, SEARCHED_PAGES - 2);
  const chosen = new Set([...(withEnds ? [numbers[0], numbers.at(-1)] : []), ...best.map(([page]) => page)]);
  return numbers.filter((number) => chosen.has(number));
}

/** The sentences that share the most with a question, each with the one after it, in order. */
export function passagesAbout(body: Body, { name, description }: FieldQuery): TextSpan[] {
  const scores = new Map<number, number>();
  const count = (term: Term, weight: number): void => {
    const shares = new Map<number, number>();
    for (const match of body.text.matchAll(toPattern([term.stem, ...term.related]))) {
      const index = indexAt(body.sentences, match.index);
      const share = term.stem.startsWith(match[0].toLowerCase()) ? 1 : RELATED_SHARE;
      shares.set(index, Math.max(share, shares.get(index) ?? 0));
    }
    for (const [index, share] of shares)
      scores.set(index, (scores.get(index) ?? 0) + (weight * share) / Math.log(8 + shares.size));
  };
  for (const term of name) count(term, term.weight);
  for (const term of description) if (!isWeak(term)) count(term, 0.4);
  const best = [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, PASSAGES_KEPT);
  const indices = new Set(best.flatMap(([index]) => [index, index + 1]));
  return [...indices].sort((a, b) => a - b).flatMap((index) => body.sentences[index] ?? []);
}
