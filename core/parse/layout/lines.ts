import { type Rect, type Run, union } from '../page.ts';

/** Runs closer than this are parts of one word. */
const WORD_GAP_EM = 0.12;

export interface Line extends Rect {
  /** In reading order. */
  runs: Run[];
  text: string;
  /** Where each run starts in `text`. */
  offsets: number[];
  /** The size of the longest run, whose `top` and `bottom` are also the line's: a raised mark does not move them. */
  size: number;
  bold: boolean;
}

const overlapsByHalf = (a: Rect, b: Rect): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.bottom - a.top, b.bottom - b.top) / 2;

function rowToLine(row: Run[], longest: Run): Line {
  const runs = row.sort((a, b) => a.left - b.left);
  const offsets: number[] = [];
  let text = '';
  let previous: Run | undefined;
  for (const run of runs) {
    if (previous && run.left - previous.right > WORD_GAP_EM * Math.min(run.size, previous.size)) text += ' ';
    offsets.push(text.length);
    text += run.text;
    previous = run;
  }
  const { left, right } = union(runs);
  const { top, bottom, size } = longest;
  return { runs, text, offsets, left, top, right, bottom, size, bold: runs.every((run) => run.bold) };
}

/** The lines of one column, from the top. */
export function runsToLines(runs: readonly Run[]): Line[] {
  const lines: Line[] = [];
  let row: Run[] = [];
  let longest: Run | undefined;
  for (const run of runs.toSorted((a, b) => a.top - b.top)) {
    if (longest && !overlapsByHalf(longest, run)) {
      lines.push(rowToLine(row, longest));
      row = [];
      longest = undefined;
    }
    row.push(run);
    if (!longest || run.text.length > longest.text.length) longest = run;
  }
  if (longest) lines.push(rowToLine(row, longest));
  return lines;
}
