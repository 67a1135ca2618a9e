import type { Run } from '../page.ts';
import { LINE_NUMBERS } from './tolerances.ts';

/** The numbers down the margin of a pleading or a transcript: 1, 2, 3… at even steps, with nothing to their left. */
export function findLineNumbers(runs: Run[]): Run[] {
  const numbers = runs.filter((run) => run.text.length <= 3 && /^\d+$/.test(run.text));
  const one = numbers.filter((run) => run.text === '1').sort((a, b) => a.left - b.left)[0];
  if (!one || numbers.length < LINE_NUMBERS.minCount) return [];
  const column = numbers
    .filter((run) => run.top >= one.top && Math.abs(run.right - one.right) < one.size)
    .sort((a, b) => a.top - b.top);
  const pitch = ((column.at(-1)?.top ?? 0) - one.top) / (column.length - 1);
  const counts = column.every(
    (run, i) => Number(run.text) === i + 1 && Math.abs(run.top - one.top - i * pitch) < one.size,
  );
  // The rows of a table may be numbered too, but they do not fill the page from the top.
  const rest = runs.filter((run) => !column.includes(run));
  const lineCount = (some: Run[]): number => new Set(some.map((run) => Math.round(run.bottom / one.size))).size;
  const beside = rest.filter((run) => run.bottom > one.top && run.top < one.top + column.length * pitch);
  const isMargin =
    beside.every((run) => run.left > one.right) &&
    lineCount(rest) - lineCount(beside) <= LINE_NUMBERS.maxUnnumbered &&
    pitch > LINE_NUMBERS.minPitchEm * one.size;
  const isTable = beside.filter((run) => /^[\d$€£.,% ]+$/.test(run.text)).length > column.length / 2;
  return column.length >= LINE_NUMBERS.minCount && counts && isMargin && !isTable ? column : [];
}
