import { overlapOf } from '../../document/geometry.ts';
import { CURRENCY_MARK } from './currency.ts';
import type { Form } from './form.ts';
import { NUMBERING } from './labels.ts';
import { labelsSum } from './meanings.ts';
import { areLevel, heightOf, type Snippet, type Stretch } from './snippets.ts';

/** Where a label's value may be. */
export interface Place {
  /** Its first line, and the lines stacked under that. */
  lines: Stretch[];
  /** How many of the lines are one wrapped value. */
  wrapped: number;
  /** From 0 to 1, how plainly the layout ties it to the label. */
  tie: number;
  /** The value in full, where the page shortens it. */
  spelledOut?: string;
}

export const placeOf = (lines: Stretch[], tie: number): Place => ({ lines, wrapped: 1, tie });

const hasDigit = ({ text }: Snippet): boolean => /\d/.test(text.replace(NUMBERING, ''));
const isFigure = ({ text }: Snippet): boolean => /\d/.test(text) && !/\p{L}{4}/u.test(text);

const snippetOver = (form: Form, lower: Snippet): Snippet | undefined =>
  form.snippets.find((other) => other.top < lower.top && other.page === lower.page && form.isOver(other, lower));

/** The lines from `value` down, as far as the next label in the column of `beside`, the label to its left. */
export function placeAt(form: Form, value: Snippet, tie: number, beside?: Snippet): Place {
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
  const above = snippetOver(form, right);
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

/** The value over a label that is printed small, under the line that was filled in. */
function valueOverCaption(form: Form, caption: Snippet): Snippet | undefined {
  const value = snippetOver(form, caption);
  if (!value || caption.text.endsWith(':') || heightOf(value) < 1.1 * heightOf(caption) || snippetOver(form, value))
    return undefined;
  const gapBelow = (form.below(caption, 2)?.top ?? Infinity) - caption.bottom;
  return gapBelow > 2 * Math.max(caption.top - value.bottom, 0.3 * heightOf(caption)) ? value : undefined;
}

/** A label on its own has its value to the right or below; what stands in those places says which. */
export function placesAround(form: Form, snippet: Snippet, label: string[]): Place[] {
  const sumsUp = labelsSum(label);
  const following = form.rightOf(snippet).filter(({ text }) => !/^[:$€£]$/.test(text));
  const row = sumsUp ? following.filter(({ text }) => text.replace(CURRENCY_MARK, '') !== '') : following;
  const over = valueOverCaption(form, snippet);
  const neighbour = row.find((other) => areLevel(other, snippet));
  if (over && (!neighbour || valueOverCaption(form, neighbour))) return [placeOf([over], 0.9)];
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
