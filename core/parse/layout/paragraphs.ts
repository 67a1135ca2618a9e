import { type Rect, union } from '../page.ts';
import { median } from './block.ts';
import type { Line } from './lines.ts';
import { endsSentence, isCapitals, markerOf, startsLowerCase } from './wording.ts';

const USUAL_LEADING_EM = 1.25;
const DOUBLE_SPACING_EM = 2.7;

/** Whether the first word of `next` would not have fitted at the end of `line`. */
export function isFull(line: Line, next: Line, column: Rect): boolean {
  const space = next.text.indexOf(' ');
  const wordWidth = (space < 0 ? next.text.length : space) * 0.6 * next.size;
  return column.right - line.right < wordWidth + 0.12 * (column.right - column.left);
}

/** The distance from line to line within a paragraph, learnt from sentences that plainly run on. */
function leadingEm(lines: Line[], column: Rect): number {
  const steps: number[] = [];
  for (const [i, next] of lines.entries()) {
    const line = lines[i - 1];
    if (!line || !startsLowerCase(next.text) || endsSentence(line.text) || !isFull(line, next, column)) continue;
    const step = (next.bottom - line.bottom) / next.size;
    if (step < DOUBLE_SPACING_EM) steps.push(step);
  }
  return Math.max(median(steps) ?? USUAL_LEADING_EM, 1.1);
}

function continues(line: Line, next: Line, column: Rect, leading: number): boolean {
  if (Math.abs(line.size - next.size) > 0.15 * line.size) return false;
  const step = (next.bottom - line.bottom) / next.size;
  const full = isFull(line, next, column);
  const open = !endsSentence(line.text);
  if (open && startsLowerCase(next.text) && !markerOf(next.text))
    return step < (full ? DOUBLE_SPACING_EM : leading * 1.25);
  if (step > leading * 1.25) return false;
  if (markerOf(next.text) && (!open || !full || /[;,] (and|or)$/.test(line.text))) return false;
  if (!full) return open && isCapitals(line.text) && isCapitals(next.text);
  return open || next.left - line.left < next.size || markerOf(line.text) !== undefined;
}

export function linesToParagraphs(lines: Line[]): Line[][] {
  const column = union(lines);
  const leading = leadingEm(lines, column);
  const paragraphs: Line[][] = [];
  for (const [i, line] of lines.entries()) {
    const previous = lines[i - 1];
    if (previous && continues(previous, line, column, leading)) paragraphs.at(-1)?.push(line);
    else paragraphs.push([line]);
  }
  return paragraphs;
}
