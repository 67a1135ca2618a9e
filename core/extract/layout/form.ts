import type { Element, ParsedDocument } from '../../parse/document.ts';
import { labelMeanings } from './labels.ts';
import { hasRole, isKnownLabel } from './meanings.ts';
import { areLevel, elementToSnippets, heightOf, type Snippet } from './snippets.ts';

/** A line of text longer than this is a paragraph. */
const LONGEST_LINE = 140;
/** The share of a page's text that may be prose, for a page without a table and with one. */
const [MOST_PROSE, MOST_PROSE_BESIDE_TABLE] = [0.5, 0.8];
/** The labels of a longer form are on its first and last pages; those between hold rows. */
const PAGES_AT_EACH_END = 5;
const LONGEST_LABEL = 70;

const isProse = ({ type, text }: Element): boolean =>
  type !== 'table' && text.length > LONGEST_LINE && text.split('\n').some((line) => line.length > LONGEST_LINE);

function isFormPage(elements: Element[]): boolean {
  const lengthOf = (some: Element[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const most = elements.some(({ type }) => type === 'table') ? MOST_PROSE_BESIDE_TABLE : MOST_PROSE;
  return lengthOf(elements.filter(isProse)) <= most * lengthOf(elements);
}

/** How many pages at the start are laid out as a form. A contract's title page, with no labels or figures, is not. */
function countFormPages({ elements, pages }: ParsedDocument): number {
  const on = (page: number): Element[] => elements.filter((element) => element.page === page);
  const short = on(1).filter((element) => !isProse(element));
  const marks = short.flatMap(({ text }) => text.match(/\p{L}[.#]? ?:\s+\S|\d[.,]\d\d(?![\d.])/gu) ?? []);
  if (!short.some(({ type }) => type === 'table' || type === 'form_field') && marks.length < 2) return 0;
  const firstProse = pages.findIndex(({ number }) => number <= PAGES_AT_EACH_END && !isFormPage(on(number)));
  return firstProse < 0 ? pages.length : firstProse;
}

/** The parts of a document in which position, not grammar, ties a value to its label. */
export class Form {
  /** False for a document of prose, of which only the tables and form fields are read. */
  readonly isLaidOut: boolean;
  /** It is a form throughout, not a cover sheet before pages of prose. */
  readonly isWhole: boolean;
  readonly snippets: Snippet[];
  readonly fields: Element[];
  /** The kind of document that its title names, which labels leave unsaid. */
  readonly context: string[];
  private readonly fieldMeanings: Set<string>;

  constructor(document: ParsedDocument, fieldMeanings: string[]) {
    const pages = countFormPages(document);
    const isRead = (element: Element): boolean => {
      const { type, page, rows } = element;
      if (type === 'form_field' || type === 'page_number') return false;
      if (pages === 0) return page <= PAGES_AT_EACH_END && rows?.[0]?.length === 2;
      return page <= pages + 1 && (page <= PAGES_AT_EACH_END || page > pages - PAGES_AT_EACH_END) && !isProse(element);
    };
    this.isLaidOut = pages > 0;
    this.isWhole = pages > 0 && pages >= document.pages.length - 1;
    this.snippets = document.elements.filter(isRead).flatMap(elementToSnippets);
    this.fields = document.elements.filter(({ type }) => type === 'form_field');
    this.fieldMeanings = new Set(fieldMeanings);
    const titles = this.snippets
      .filter(({ page, text }) => page === 1 && text.length < LONGEST_LABEL)
      .sort((a, b) => Math.round(heightOf(b) - heightOf(a)))
      .map(({ text }) => labelMeanings(text).filter((meaning) => hasRole(meaning, 'document')));
    this.context = titles.find((kinds) => kinds.length > 0) ?? [];
  }

  /** It reads as a label whatever stands beside it, and so is nobody's value. */
  isLabel({ text }: Snippet): boolean {
    if (/^[^:]*\p{L}[.#]? ?:(?: |$)/u.test(text)) return true;
    const meanings = text.length > LONGEST_LABEL || /^(?:no|yes)$/i.test(text) ? [] : labelMeanings(text);
    return meanings.length > 0 && meanings.every((meaning) => isKnownLabel(meaning) || this.fieldMeanings.has(meaning));
  }

  /** What follows on the same line or in the same row, from the nearest. */
  rightOf(snippet: Snippet): Snippet[] {
    const inRow = (other: Snippet): boolean =>
      other.element === snippet.element &&
      other.cell !== undefined &&
      other.cell.row === snippet.cell?.row &&
      other.cell.column > snippet.cell.column;
    const following = this.snippets.filter(
      (other) => other.page === snippet.page && other.left > snippet.left && (areLevel(other, snippet) || inRow(other)),
    );
    const standsForCell = (other: Snippet): boolean => {
      const lines = following.filter(({ cell }) => cell === other.cell);
      const startsRow = this.snippets.find(({ cell }) => cell === snippet.cell) === snippet;
      return (
        other === ((startsRow && inRow(other) ? undefined : lines.find((line) => areLevel(line, snippet))) ?? lines[0])
      );
    };
    return following.filter((other) => !other.cell || standsForCell(other)).sort((a, b) => a.left - b.left);
  }

  /** The next line down that shares an edge or its centre, within `reach` times the type's height. */
  below(snippet: Snippet, reach: number): Snippet | undefined {
    const em = heightOf(snippet);
    const [next] = this.snippets
      .filter(
        (other) =>
          other.page === snippet.page &&
          other.top > snippet.top + em / 2 &&
          other.left < snippet.right &&
          other.right > snippet.left,
      )
      .sort((a, b) => Math.round(a.top - b.top) || a.left - b.left);
    if (!next) return undefined;
    const [left, right] = [next.left - snippet.left, next.right - snippet.right];
    const inColumn =
      next.element === snippet.element && next.cell !== undefined && next.cell.column === snippet.cell?.column;
    const isAligned = inColumn || Math.min(Math.abs(left), Math.abs(right), Math.abs(left + right) / 2) < 1.5 * em;
    return isAligned && next.top - snippet.bottom < reach * Math.max(em, heightOf(next)) ? next : undefined;
  }

  /** A line with those stacked closely under it, as a name has its address. */
  stackFrom(first: Snippet, reach = 0.75): Snippet[] {
    const stack = [first];
    for (let next = this.below(first, reach); next && stack.length < 8; next = this.below(next, 0.75)) {
      if (first.cell && next.element === first.element && next.cell?.column !== first.cell.column) break;
      stack.push(next);
    }
    return stack;
  }
}
