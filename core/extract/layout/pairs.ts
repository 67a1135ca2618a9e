import { overlapOf } from '../../parse/tables/geometry.ts';
import { nameToWords } from '../question/terms.ts';
import { findDates } from '../values/dates.ts';
import type { Form } from './form.ts';
import { asideMeanings, labelMeanings, NUMBERING } from './labels.ts';
import { hasRole } from './meanings.ts';
import { areLevel, cellsOf, heightOf, type Snippet, type Stretch, textOf } from './snippets.ts';
import { firstBoxIn } from './ticks.ts';

/** Where a label's value may be. */
export interface Place {
  /** Its first line, and the lines stacked under that. */
  lines: Stretch[];
  /** How many of the lines are one wrapped value. */
  wrapped: number;
  /** From 0 to 1, how plainly the layout ties it to the label. */
  tie: number;
}

export interface Labelled {
  label: string[];
  /** The heading that it stands under, and what it says in brackets. */
  scope: string[];
  /** Where it is printed. */
  snippet?: Snippet;
  places(): Place[];
}

const LONGEST_LABEL = 90;
const BEFORE_COLON = /^(.*?\p{L}[^:]*?) ?(?::(?!\/\/)|\?|\.{3,}|_{2,})[\s_.:]*/u;
/** "Invoice No. 123", "Total $45.00": words, and perhaps a rate, before a token that has a digit. */
const BEFORE_FIGURE =
  /^(\p{L}[\p{L} .'’/°#&-]*?(?: \(?@? ?[\d.,]+ ?%\)?)?)(?: |(?<=#))(?=(?:(?:[A-Z]{3}|[$€£]) )?\S*\d(?![\d.,]* ?%\)? \S*\d))/u;

export const placeOf = (lines: Stretch[], tie: number): Place => ({ lines, wrapped: 1, tie });

const hasDigit = ({ text }: Snippet): boolean => /\d/.test(text.replace(NUMBERING, ''));
const isFigure = ({ text }: Snippet): boolean => /\d/.test(text) && !/\p{L}{4}/u.test(text);

/** The lines from `value` down, as far as the next label in the column of `beside`, the label to its left. */
function placeAt(form: Form, value: Snippet, tie: number, beside?: Snippet): Place {
  const stack = form.stackFrom(value);
  const isNextLabel = (other: Snippet): boolean =>
    beside !== undefined &&
    other.page === beside.page &&
    other.left < beside.right &&
    other.right > beside.left &&
    (!other.cell || other.cell !== beside.cell);
  const end = stack.findIndex(
    (line, index) => index > 0 && form.snippets.some((other) => isNextLabel(other) && areLevel(other, line)),
  );
  const lines = end < 0 ? stack : stack.slice(0, end);
  const isWrapped = (line: Snippet): boolean =>
    !form.isLabel(line) &&
    line.element === value.element &&
    (value.cell ? line.cell === value.cell : !value.element.text.slice(value.start, line.start).includes('\n'));
  const unwrapped = lines.findIndex((line, index) => index > 0 && !isWrapped(line));
  return { lines, wrapped: unwrapped < 0 ? lines.length : unwrapped, tie };
}

/** The heading of a column of several rows labels no single value. */
function headsColumn(form: Form, { element, cell }: Snippet, below: Snippet): boolean {
  if (!cell || below.element !== element || below.cell === cell || (element.rows?.[0]?.length ?? 0) < 3) return false;
  const next = form.snippets.find(
    (other) => other.element === element && other.cell?.column === cell.column && other.cell.row === cell.row + 2,
  );
  const isFullRow = element.rows?.[cell.row + 2]?.every((text) => text !== '') ?? false;
  return next !== undefined && !form.isLabel(next) && isFigure(below) && (isFigure(next) || isFullRow);
}

/** It is a line of a block of its own, such as an address, whose other lines have nothing to their left. */
function isInOtherBlock(form: Form, label: Snippet, right: Snippet): boolean {
  const above = form.snippets.find(
    (other) => other.top < right.top && other.page === right.page && form.isOver(other, right),
  );
  if (!above || form.isLabel(above)) return above !== undefined && above.left > label.right;
  return !form.snippets.some(
    (other) =>
      other.page === label.page &&
      areLevel(other, above) &&
      other.left < label.right &&
      other.right > label.left &&
      other.left < above.left,
  );
}

/** A label on its own has its value to the right or below; what stands in those places says which. */
function placesAround(form: Form, snippet: Snippet, label: string[]): Place[] {
  const row = form.rightOf(snippet).filter(({ text }) => !/^[:$€£]$/.test(text));
  const sumsUp = label.some((meaning) => hasRole(meaning, 'summary') || hasRole(meaning, 'adjustment'));
  const right =
    sumsUp && row.length > 0 && row.every(isFigure)
      ? (row.findLast(({ text }) => /[1-9]/.test(text)) ?? row.at(-1))
      : row[0];
  const isMarked = ({ text }: Snippet): boolean => /[$€£]/.test(text);
  const isSum = (other: Snippet): boolean =>
    /[1-9]\d*[.,]\d\d(?! ?%)/.test(other.text) && isMarked(other) === row.some(isMarked);
  const isOneOfSums = sumsUp && row.filter(isSum).length > 1;
  const below = form.below(snippet, 1.8);
  const isRightFree = right !== undefined && !form.isLabel(right);
  const isBelowFree = below !== undefined && !form.isLabel(below) && !headsColumn(form, snippet, below);
  const isBoxed =
    below !== undefined &&
    snippet.cell !== undefined &&
    below.cell === snippet.cell &&
    heightOf(below) > 1.05 * heightOf(snippet);
  const isHeadingRow =
    isBelowFree &&
    !snippet.text.endsWith(':') &&
    !row.some(hasDigit) &&
    (row.length > 1 || hasDigit(below) || heightOf(below) > 1.05 * heightOf(snippet));
  const isFar =
    right !== undefined && right.element !== snippet.element && right.left - snippet.right > 12 * heightOf(snippet);
  // In a list of pairs, the line below has its own value.
  const isListed =
    isRightFree && below !== undefined && form.rightOf(below).some((other) => overlapOf(other, right) > 0);
  const isUnderneath = isBelowFree && below.top - snippet.bottom < 0.75 * heightOf(below);
  const prefersBelow =
    isBelowFree &&
    (!isRightFree ||
      isBoxed ||
      isHeadingRow ||
      (!(sumsUp && isFigure(right)) && (isFar || (isUnderneath && !isListed && isInOtherBlock(form, snippet, right)))));
  return [
    ...(isRightFree ? [placeAt(form, right, prefersBelow ? 0.6 : isOneOfSums ? 0.75 : 1, snippet)] : []),
    ...(isBelowFree ? [placeAt(form, below, prefersBelow ? 0.97 : 0.6)] : []),
  ];
}

function snippetToLabelled(form: Form, snippet: Snippet, heading: string[]): Labelled[] {
  const { text } = snippet;
  const scope = [...heading, ...asideMeanings(text)];
  const inline = (words: string, from: number, tie: number): Labelled => ({
    label: labelMeanings(words),
    scope,
    snippet,
    places: () => {
      const place = placeAt(form, snippet, tie);
      return [{ ...place, lines: [{ ...snippet, start: snippet.start + from }, ...place.lines.slice(1)] }];
    },
  });
  const colon = BEFORE_COLON.exec(text);
  if (colon?.[1] && colon[0].length < text.length && !/\d:\d/.test(text.slice(0, colon[0].length + 1)))
    return [inline(colon[1], colon[0].length, 1)];
  if (text.length > LONGEST_LABEL) return [];
  const label = labelMeanings(text);
  const alone = { label, scope, snippet, places: () => placesAround(form, snippet, label) };
  const figure = BEFORE_FIGURE.exec(text);
  const from = Math.min(figure?.[0].length ?? Infinity, findDates(text)[0]?.start ?? Infinity, firstBoxIn(text));
  if (from === 0 || from >= text.length) return [alone];
  return [alone, inline(text.slice(0, from), from, 0.97)];
}

/** A figure in a table is labelled by its row and its column together: "Gross pay", "Year to date". */
function crossings(form: Form): Labelled[] {
  const tables = new Set(form.snippets.flatMap(({ element, cell }) => (cell ? element : [])));
  return [...tables].flatMap((table) => {
    const [header = [], ...rows] = cellsOf(table);
    const headings = header.map((cell) => labelMeanings(textOf(cell)));
    if (header.length < 3 || header.slice(1).some((cell) => /^\P{L}*\d[.,]\d/u.test(textOf(cell)))) return [];
    return rows.flatMap(([stub, ...cells]) => {
      const rowLabel = stub ? labelMeanings(textOf(stub)) : [];
      return cells.flatMap((cell, index) =>
        rowLabel.length === 0 || cell.start === cell.end
          ? []
          : {
              label: [...new Set([...rowLabel, ...(headings[index + 1] ?? [])])],
              scope: [],
              places: () => [placeOf([cell], 0.9)],
            },
      );
    });
  });
}

/** "1 March 2025 to 31 March 2025" gives a start and an end, of whatever its label names. */
function periodIn(form: Form, snippet: Snippet): Labelled[] {
  const { text, start } = snippet;
  const [from, to] = findDates(text);
  if (!from || !to || !/^ ?(?:[-–]|to|through|until|bis|au) ?$/i.test(text.slice(from.end, to.start))) return [];
  const before = form.snippets.findLast(
    (other) => other.page === snippet.page && other.right < snippet.left && areLevel(other, snippet),
  );
  const scope = ['period', ...labelMeanings(text.slice(0, from.start) || (before?.text ?? ''))];
  return Object.entries({ start: from, end: to }).map(([meaning, date]) => ({
    label: [meaning],
    scope,
    places: () => [placeOf([{ ...snippet, start: start + date.start, end: start + date.end }], 0.9)],
  }));
}

/** A capitalised label with a colon, or the first cell of a table's row of two. */
const isPlainPair = ({ text, cell, element }: Snippet): boolean =>
  /^\p{Lu}[^:]*:/u.test(text) || (cell?.column === 0 && element.rows?.[0]?.length === 2);

/** Everything on a form that may be a label, in reading order. */
export function findLabelled(form: Form): Labelled[] {
  let scope: string[] = [];
  const printed = form.snippets.flatMap((snippet) => {
    const labelled = snippetToLabelled(form, snippet, scope);
    if (snippet.element.type === 'section_header') scope = labelMeanings(snippet.text);
    return form.isLaidOut || isPlainPair(snippet) ? [...labelled, ...periodIn(form, snippet)] : [];
  });
  const filled = form.fields.map((element): Labelled => {
    const cut = element.text.indexOf(': ');
    const label = element.text.slice(0, cut);
    const lines = [{ element, start: cut + 2, end: element.text.length }];
    return {
      label: labelMeanings(label.includes(' ') ? label : nameToWords(label)),
      scope: asideMeanings(label),
      places: () => [placeOf(lines, 1)],
    };
  });
  return [...filled, ...printed, ...crossings(form)];
}
