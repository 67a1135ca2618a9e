// Tesseract finds "words" in any speck, photograph or signature. Its confidence, from 0 to 100, tells them from print.
import type { OcrLine } from './engine.ts';
import { type Grey, INK } from './grey.ts';
import type { Recognition } from './recognition.ts';

const [SURE, LEGIBLE] = [75, 40];
/** With fewer letters than this in long lines, what cannot be read is more likely a picture than a text. */
const MIN_TEXT_LETTERS = 200;
const LONG_LINE_LETTERS = 20;
const ILLEGIBLE_SHARE = 0.3;
/** Far more than print ever covers. */
const PICTURE_INK_SHARE = 0.3;

const lettersIn = (words: OcrLine['words']): number =>
  words.reduce((sum, { text }) => sum + (text.match(/[\p{L}\p{N}]/gu)?.length ?? 0), 0);

const allLetters = (lines: OcrLine[]): number => lettersIn(lines.flatMap(({ words }) => words));

export const sureLetters = (lines: OcrLine[]): number =>
  lettersIn(lines.flatMap(({ words }) => words).filter(({ confidence }) => confidence >= SURE));

export const sureShare = (lines: OcrLine[]): number => sureLetters(lines) / (allLetters(lines) || 1);

/** Two letters are easily chance, unless they are all that the line holds. */
export const isSure = (line: OcrLine): boolean =>
  sureShare([line]) >= 0.8 && (sureLetters([line]) > 2 || line.words.every(({ confidence }) => confidence >= SURE));

/** A printed label keeps the line that it is on, though the handwriting beside it is not made out. */
export const isLegible = (line: OcrLine): boolean =>
  sureLetters([line]) >= 3 || line.confidence >= (allLetters([line]) > 3 ? LEGIBLE : SURE);

/** Of a photograph in which nearly all is chance, only the lines that are beyond chance are kept. */
export function dropChance(lines: OcrLine[], seen: OcrLine[], { pixels }: Grey): OcrLine[] {
  const beyondChance = lines.filter((line) => sureLetters([line]) > 3);
  const isMisread = allLetters(seen) >= LONG_LINE_LETTERS && sureShare(seen) < ILLEGIBLE_SHARE;
  const isDark = (): boolean => pixels.filter((shade) => shade < INK).length > PICTURE_INK_SHARE * pixels.length;
  return isMisread || (beyondChance.length === 0 && isDark()) ? beyondChance : lines;
}

export function judge(lines: OcrLine[]): Recognition['quality'] {
  const text = lines.filter((line) => allLetters([line]) >= LONG_LINE_LETTERS);
  if (allLetters(text) >= MIN_TEXT_LETTERS && sureShare(text) < ILLEGIBLE_SHARE) return 'illegible';
  const judged = lines.filter((line) => text.includes(line) || isLegible(line));
  return judged.length > 0 && sureShare(judged) < 0.8 ? 'doubtful' : 'good';
}
