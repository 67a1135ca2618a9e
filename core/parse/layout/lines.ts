import { type Rect, union } from '../../document/geometry.ts';
import { type Run, runToWords } from '../page.ts';

/** Runs closer than this are parts of one word. */
const WORD_GAP_EM = 0.12;
const SPACED_LETTERS = /(?:^| )(?:[\p{Lu}\p{Ll}] ){3}[\p{Lu}\p{Ll}](?:[ :.,]|$)/u;
const MAX_LETTER_GAP_EM = 1.1;

export interface PrintedLine extends Rect {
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

const gapBetween = (a: Run, b: Run): number => Math.max(a.left, b.left) - Math.min(a.right, b.right);

/** Turns round each stretch of words that read against the line: an Arabic name in English, or the reverse. */
function toReadingOrder(runs: Run[]): Run[] {
  const ordered: Run[] = [];
  let against: Run[] = [];
  let undecided: Run[] = [];
  for (const run of runs) {
    if (!/\p{L}/u.test(run.text)) {
      undecided.push(run);
      continue;
    }
    if (run.rtl && against.length > 0) against.push(...undecided);
    else {
      ordered.push(...against.reverse(), ...undecided);
      against = [];
    }
    undecided = [];
    (run.rtl ? against : ordered).push(run);
  }
  return [...ordered, ...against.reverse(), ...undecided];
}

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
  return isWord && usual < MAX_LETTER_GAP_EM * size ? usual * 1.3 + 0.05 * size : undefined;
}

function joinRuns(runs: Run[], maxLetterGap = 0): Pick<PrintedLine, 'runs' | 'text' | 'offsets'> {
  const offsets: number[] = [];
  let text = '';
  let previous: Run | undefined;
  for (const run of runs) {
    if (previous) {
      const size = Math.min(run.size, previous.size);
      const gap = gapBetween(previous, run);
      const areLetters = previous.text.length === 1 && /^.[:.,]?$/.test(run.text);
      // A raised mark must not grow onto a number or a name: "$500" with note 1 is not "$5001".
      const isNoteMark =
        run.size < 0.85 * previous.size &&
        run.bottom < previous.bottom - 0.25 * previous.size &&
        /^\d/.test(run.text) &&
        /\d$/.test(previous.text);
      const isApart = gap > Math.max(WORD_GAP_EM * size, areLetters ? maxLetterGap : 0) || gap < -size;
      // Word leaves no room for the space where the direction turns. A one-letter prefix does touch its word.
      const turns =
        run.rtl !== previous.rtl &&
        /\p{L}$/u.test(previous.text) &&
        /^\p{L}/u.test(run.text) &&
        previous.text.length > 1;
      if (isApart || turns || isNoteMark || Math.abs(run.top - previous.top) > size) text += ' ';
    }
    offsets.push(text.length);
    text += run.text;
    previous = run;
  }
  return { runs, text, offsets };
}

function rowToLine(row: Run[], { top, bottom, size }: Run): PrintedLine {
  row.sort((a, b) => a.left - b.left);
  let { runs, text, offsets } = joinRuns(row.some((run) => run.rtl) ? toReadingOrder(row) : row);
  if (/ \S \S /.test(text) && SPACED_LETTERS.test(text)) {
    const words = runs.flatMap(runToWords);
    ({ runs, text, offsets } = joinRuns(words, letterGap(words, size)));
  }
  const { left, right } = union(runs);
  const bold = runs.every((run) => run.bold || !/\p{L}{2}/u.test(run.text)) && runs.some((run) => run.bold);
  return { runs, source: row, text, offsets, left, top, right, bottom, size, bold };
}

/** The lines of one column, from the top. */
export function runsToLines(runs: readonly Run[]): PrintedLine[] {
  const lines: PrintedLine[] = [];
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
