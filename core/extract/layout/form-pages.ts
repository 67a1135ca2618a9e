import type { Element, ParsedDocument } from '../../document/parsed.ts';
import { labelMeanings } from './labels.ts';
import { isKnownLabel } from './meanings.ts';
import { elementToSnippets } from './snippets.ts';

/** A line of text longer than this is a paragraph. */
const LONGEST_LINE = 140;
/** The share of a page's text that may be prose, for a page without a table and with one. */
const [MOST_PROSE, MOST_PROSE_BESIDE_TABLE] = [0.5, 0.8];
const FEWEST_SENTENCE_WORDS = 8;
const FEWEST_BARE_LABELS = 4;
const LABEL_OR_PRICE = /\p{L}[.#]? ?:\s+\S|\d[.,]\d\d(?![\d.])/gu;

export const isProse = ({ type, text }: Element): boolean =>
  type !== 'table' && text.length > LONGEST_LINE && text.split('\n').some((line) => line.length > LONGEST_LINE);

const isSentence = (element: Element): boolean =>
  isProse(element) ||
  (element.type === 'text' &&
    /[.;]$/.test(element.text) &&
    !element.text.includes('\n') &&
    element.text.split(' ').length >= FEWEST_SENTENCE_WORDS);

function hasFew(elements: Element[], isOfKind: (element: Element) => boolean): boolean {
  const lengthOf = (some: Element[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const most = elements.some(({ type }) => type === 'table') ? MOST_PROSE_BESIDE_TABLE : MOST_PROSE;
  return lengthOf(elements.filter(isOfKind)) <= most * lengthOf(elements);
}

/** Labels that need no colon, since a gap or a line break follows them. */
const countBareLabels = (elements: Element[]): number =>
  elements
    .flatMap(elementToSnippets)
    .map(({ text }) => labelMeanings(text))
    .filter((meanings) => meanings.length > 0 && meanings.every(isKnownLabel)).length;

/** How many pages at the start are laid out as a form. A contract's title page, with no labels or figures, is not. */
export function countFormPages({ elements, pages }: ParsedDocument): number {
  const byPage = new Map<number, Element[]>(pages.map(({ number }) => [number, []]));
  for (const element of elements) byPage.get(element.page)?.push(element);
  const short = byPage.get(1)?.filter((element) => !isProse(element)) ?? [];
  const marks = short.flatMap(({ text }) => text.match(LABEL_OR_PRICE) ?? []);
  const firstProse = [...byPage.values()].findIndex((onPage) => !hasFew(onPage, isProse));
  const isMarked = marks.length > 1 || short.some(({ type }) => type === 'table' || type === 'form_field');
  if (firstProse === 0 || (!isMarked && countBareLabels(short) < FEWEST_BARE_LABELS)) return 0;
  return firstProse < 0 ? pages.length : firstProse;
}

/** It is a form throughout: no cover sheet, and no letter of short sentences. */
export const isWholeForm = ({ elements, pages }: ParsedDocument, formPages: number): boolean =>
  formPages > 0 && formPages === pages.length && hasFew(elements, isSentence);

/** An invoice or a filled form before pages of terms, as a contract's cover and contents are not. */
export function opensWithForm({ elements }: ParsedDocument, formPages: number): boolean {
  const first = elements.filter(({ page }) => page === 1 && formPages > 0);
  const prices = first.flatMap(({ rows = [] }) => rows.flat()).filter((text) => /\d[.,]\d\d(?!\d)/.test(text));
  const hasTotal = first.some(({ text }) => /\b(?:total|due|balance|gesamt)/i.test(text));
  return first.some(({ type }) => type === 'form_field') || (prices.length > 1 && hasTotal);
}
