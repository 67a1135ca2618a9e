import type { Rect } from '../document/geometry.ts';
import { textWidth } from '../document/glyph-widths.ts';

/** Text printed in one go on one line: a letter, a word or most of a line. It has no white space at its ends. */
export interface Run extends Rect {
  text: string;
  /** The font's size in points. */
  size: number;
  bold: boolean;
  /** Every character has the same width. */
  monospace: boolean;
  /** The text reads from `right` to `left`. */
  rtl: boolean;
  /** The left and right edge of each word in turn, where they are known. */
  wordEdges?: number[];
  /** How sure OCR is of each word in turn, from 0 to 1. Undefined for text that the file itself holds. */
  confidences?: number[];
  /** All of it is struck out. */
  struck?: boolean;
  /** The file has a space after it. */
  spaced?: boolean;
  /** Its font does not say which characters it prints. */
  garbled?: boolean;
}

/** A drawn line: horizontal (`top` equals `bottom`) or vertical (`left` equals `right`). */
export type Rule = Rect;

/** A filled rectangle that is not white. */
export interface Shade extends Rect {
  /** Equal for equal colours. */
  colour: string;
}

/** A run's words, each with its share of the run's box. */
export function runToWords(run: Run): Run[] {
  const { text, wordEdges } = run;
  if (!text.includes(' ')) return [run];
  const confidencesOf = (word: number): number[] | undefined => run.confidences?.slice(word, word + 1);
  if (wordEdges) {
    return text.split(' ').map((word, i) => {
      const [left = run.left, right = run.right] = [wordEdges[2 * i], wordEdges[2 * i + 1]];
      return { ...run, text: word, left, right, wordEdges: undefined, confidences: confidencesOf(i) };
    });
  }
  const measure = (start: number, end: number): number => (run.monospace ? end - start : textWidth(text, start, end));
  const scale = (run.right - run.left) / measure(0, text.length);
  const words: Run[] = [];
  let [offset, advance] = [0, 0];
  for (const { 0: word, index } of text.matchAll(/[^ ]+/g)) {
    const from = advance + measure(offset, index) * scale;
    offset = index + word.length;
    advance = from + measure(index, offset) * scale;
    const [left, right] = run.rtl ? [run.right - advance, run.right - from] : [run.left + from, run.left + advance];
    words.push({ ...run, text: word, left, right, confidences: confidencesOf(words.length) });
  }
  return words;
}

/** The pieces of one figure meet more exactly than this. */
const MIN_SEAM_EM = 0.04;

/** An amount, then a figure that was printed on its own and nearly touches it: "$155.00" and "4" are not "$155.004". */
export const areTouchingFigures = (before: Run, after: Run): boolean =>
  before.size === after.size &&
  Math.abs(after.left - before.right) > MIN_SEAM_EM * after.size &&
  /^[\d$€£]/.test(after.text) &&
  /\d[.,]\d\d$/.test(before.text.slice(-4));
