import { type Rect, union } from '../../document/geometry.ts';
import { areTouchingFigures, type Run, runToWords } from '../page.ts';
import { gapBetween, isBidirectional, toReadingOrder } from './bidi.ts';
import { LINE } from './tolerances.ts';

const SPACED_LETTERS = /(?:^| )(?:[\p{Lu}\p{Ll}] ){3}[\p{Lu}\p{Ll}](?:[ :.,]|$)/u;

export interface LayoutLine extends Rect {
  /** In reading order. */
  runs: Run[];
  /** The runs that it was made from, from the left. */
  source: Run[];
  text: string;
  /** Where each run starts in `text`. */
  offsets: number[];
  /** The size of the longest run, whose `top` and `bottom` are also the line's: a raised mark does not move them. */
  size: number;
  bold: boolean;
}

const overlapsByHalf = (a: Rect, b: Rect): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.bottom - a.top, b.bottom - b.top) / 2;

/** Small and raised beside the text of its line, as a footnote's mark is. */
export const isRaisedMark = (run: Run, line: Pick<Run, 'size' | 'bottom'>): boolean =>
  run.size < LINE.markSizeShare * line.size && run.bottom < line.bottom - LINE.markRiseEm * line.size;

/** In "L E A S E   T E R M S", the widest gap between two letters of one word. Undefined for a row of single letters. */
function letterGap(words: Run[], size: number): number | undefined {
  const letters = words.filter(({ text }) => text.length === 1);
  const gaps = letters.flatMap((letter, i) => (letters[i - 1] ? gapBetween(letters[i - 1] ?? letter, letter) : []));
  const usual = gaps.sort((a, b) => a - b)[gaps.length >> 2] ?? 0;
  const spelt = letters
    .map(({ text }) => text)
    .join('')
    .toLowerCase();
  const isWord = /[aeiouy]|[^\0-~]/.test(spelt) && !/abcd|(.)\1\1/.test(spelt) && letters.length * 3 >= words.length;
  return isWord && usual < LINE.maxLetterGapEm * size
    ? usual * LINE.letterGapGrowth + LINE.letterGapSlackEm * size
    : undefined;
}

function joinRuns(runs: Run[], maxLetterGap = 0): Pick<LayoutLine, 'runs' | 'text' | 'offsets'> {
  const offsets: number[] = [];
  let text = '';
  let previous: Run | undefined;
  for (const run of runs) {
    if (previous) {
      const size = Math.min(run.size, previous.size);
      const gap = gapBetween(previous, run);
      const areLetters = maxLetterGap > 0 && previous.text.length === 1 && /^.[:.,]?$/.test(run.text);
      // A raised mark must not grow onto a number or a name: "$500" with note 1 is not "$5001".
      const isNoteMark = isRaisedMark(run, previous) && /^\d/.test(run.text) && /\d$/.test(previous.text);
      const isApart = gap > Math.max(LINE.wordGapEm * size, areLetters ? maxLetterGap : 0) || gap < -size;
      // Word leaves no room for the space where the direction turns. A one-letter prefix does touch its word.
      const turns =
        run.rtl !== previous.rtl &&
        /\p{L}$/u.test(previous.text) &&
        /^\p{L}/u.test(run.text) &&
        previous.text.length > 1;
      // A vowel sign belongs to the letter before it, and punctuation to the word, whichever way that reads.
      const attaches = isApart && (run.rtl === previous.rtl ? /^\p{M}/u : /^[,.;:](?!\d)/).test(run.text);
      const isNextFigure = isNoteMark || areTouchingFigures(previous, run);
      if ((isApart && !attaches) || turns || isNextFigure || Math.abs(run.top - previous.top) > size) text += ' ';
    }
    offsets.push(text.length);
    text += run.text;
    previous = run;
  }
  return { runs, text, offsets };
}

function rowToLine(row: Run[], { top, bottom, size }: Run): LayoutLine {
  row.sort((a, b) => a.left - b.left);
  let { runs, text, offsets } = joinRuns(row.some(isBidirectional) ? toReadingOrder(row) : row);
  if (/ \S \S /.test(text) && SPACED_LETTERS.test(text)) {
    const words = runs.flatMap(runToWords);
    ({ runs, text, offsets } = joinRuns(words, letterGap(words, size)));
  }
  const { left, right } = union(runs);
  const bold = runs.every((run) => run.bold || !/\p{L}{2}/u.test(run.text)) && runs.some((run) => run.bold);
  return { runs, source: row, text, offsets, left, top, right, bottom, size, bold };
}

/** The lines of one column, from the top. */
export function runsToLines(runs: readonly Run[]): LayoutLine[] {
  const lines: LayoutLine[] = [];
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
