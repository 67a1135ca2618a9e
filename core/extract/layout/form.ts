import type { Element, ParsedDocument } from '../../document/parsed.ts';
import { findDates } from '../../fields/dates.ts';
import { countFormPages, isProse, isWholeForm, opensWithForm } from './form-pages.ts';
import { labelMeanings } from './labels.ts';
import { type Line, toLines } from './lines.ts';
import { hasRole, isKnownLabel } from './meanings.ts';
import { areLevel, elementToSnippets, heightOf, type Snippet } from './snippets.ts';

/** The labels of a longer form are on its first and last pages; those between hold rows. */
const PAGES_AT_EACH_END = 5;
const LONGEST_LABEL = 70;
/** Invoices and receipts quote an order without being one. */
const ORDER_REFERENCE = /^(?:your |customer )?(?:p\.?o\b|order (?:#|no|num|date|ref|id))/i;

/** The parts of a document in which position, not grammar, ties a value to its label. */
export class Form {
  /** False for a document of prose, in which only plain pairs on a cover sheet, tables and form fields count. */
  readonly isLaidOut: boolean;
  readonly isWhole: boolean;
  readonly snippets: Snippet[];
  readonly fields: Element[];
  /** The kind of document that its title names, which labels leave unsaid. */
  readonly context: string[];
  private readonly fieldMeanings: Set<string>;
  private readonly document: ParsedDocument;
  private readonly pages: number;
  private readLines?: Line[];

  constructor(document: ParsedDocument, fieldMeanings: string[]) {
    const pages = countFormPages(document);
    const isRead = (element: Element): boolean => {
      const { type, page, rows } = element;
      if (type === 'form_field' || type === 'page_number') return false;
      if (pages === 0) return page <= PAGES_AT_EACH_END && rows?.[0]?.length === 2;
      return page <= pages + 1 && (page <= PAGES_AT_EACH_END || page > pages - PAGES_AT_EACH_END) && !isProse(element);
    };
    [this.document, this.pages] = [document, pages];
    this.isWhole = isWholeForm(document, pages);
    this.isLaidOut = this.isWhole || opensWithForm(document, pages);
    this.snippets = document.elements.filter(isRead).flatMap(elementToSnippets);
    this.fields = document.elements.filter(({ type }) => type === 'form_field');
    this.fieldMeanings = new Set(fieldMeanings);
    const titles = this.snippets
      .filter(({ page, text }) => page === 1 && text.length < LONGEST_LABEL)
      .filter(({ text }) => !ORDER_REFERENCE.test(text))
      .sort((a, b) => Math.round(heightOf(b) - heightOf(a)))
      .map(({ text }) => labelMeanings(text).filter((meaning) => hasRole(meaning, 'document')));
    this.context = titles.find((kinds) => kinds.length > 0) ?? [];
  }

  /** Where rows may be: in every table, and anywhere on the form's own pages. */
  get lines(): Line[] {
    const isRead = (element: Element): boolean =>
      element.type === 'table' ||
      (this.isLaidOut && element.page <= this.pages && element.type !== 'page_number' && !isProse(element));
    this.readLines ??= toLines(this.document.elements.filter(isRead));
    return this.readLines;
  }

  /** It reads as a label whatever stands beside it, and so is nobody's value. */
  isLabel({ text }: Snippet): boolean {
    if (
      /^[^:]*\p{L}[ .#)]*[:?](?: |$)|^\d{1,2}[.)] \p{Lu}\p{L}+(?: \P{N}+)?$/u.test(text) &&
      findDates(text).length === 0
    )
      return true;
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

  /** The upper is the line before the lower, in one block. */
  isOver(upper: Snippet, lower: Snippet): boolean {
    return lower.top - upper.bottom < heightOf(upper) && this.below(upper, 0.75) === lower;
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
