// OCR finds "words" in any speck, photograph or signature. Its confidence tells them from print.
import type { OcrLine, OcrWord } from './engine.ts';
import { type GreyImage, inkShare } from './image/grey.ts';
import type { Recognition } from './recognition.ts';

/** Confidences: of a word that is most likely right, of a line that is worth keeping, and of a short such line. */
const [SURE, LEGIBLE, LEGIBLE_WHEN_SHORT] = [0.75, 0.2, 0.5];
/** So few letters are easily chance. */
const SHORT_LINE_LETTERS = 3;
/** With fewer letters than this in long lines, what cannot be read is more likely a picture than a text. */
const MIN_TEXT_LETTERS = 200;
const LONG_LINE_LETTERS = 20;
/** Shares of a page's letters that are sure. */
const [ILLEGIBLE_SHARE, DOUBTFUL_SHARE] = [0.3, 0.8];
/** Far more than print ever covers. */
const PICTURE_INK_SHARE = 0.3;

const lettersIn = (words: OcrLine): number =>
  words.reduce((sum, { text }) => sum + (text.match(/[\p{L}\p{N}]/gu)?.length ?? 0), 0);

export const allLetters = (lines: OcrLine[]): number => lettersIn(lines.flat());

export const sureLetters = (lines: OcrLine[]): number =>
  lettersIn(lines.flat().filter(({ confidence }) => confidence >= SURE));

export const sureShare = (lines: OcrLine[]): number => sureLetters(lines) / (allLetters(lines) || 1);

/** The mean over its characters. */
export function lineConfidence(line: OcrLine): number {
  const length = line.reduce((sum, { text }) => sum + text.length, 0);
  return line.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) / (length || 1);
}

/** A printed label keeps the line that it is on, though the handwriting beside it is not made out. */
function isLegible(line: OcrLine): boolean {
  if (lettersIn(line) === 0)
    return line.some(({ text, confidence }) => /[\p{Sc}%#&]/u.test(text) && confidence >= SURE);
  // What is left of a divider or of the paper's edge.
  if (line.every(({ text }) => /^[Iil|!\p{P}]+$/u.test(text))) return false;
  if (sureLetters([line]) >= SHORT_LINE_LETTERS) return true;
  return lineConfidence(line) >= (lettersIn(line) > SHORT_LINE_LETTERS ? LEGIBLE : LEGIBLE_WHEN_SHORT);
}

const STRAY_SIGNS = /^[.,'‘’"“”`~°_·|]+$/;

/** Without the specks before and after its words. */
export function trimLine(line: OcrLine): OcrLine {
  const isWord = ({ text }: OcrWord): boolean => !STRAY_SIGNS.test(text);
  return line.slice(Math.max(0, line.findIndex(isWord)), line.findLastIndex(isWord) + 1);
}

/** The lines that are print. Of a photograph, in which nearly all is chance, only those that are beyond chance. */
export function legibleLines(lines: OcrLine[], image: GreyImage): OcrLine[] {
  const beyondChance = lines.filter((line) => sureLetters([line]) > SHORT_LINE_LETTERS);
  const isMisread = allLetters(lines) >= LONG_LINE_LETTERS && sureShare(lines) < ILLEGIBLE_SHARE;
  const isDark = (): boolean =>
    inkShare(image, { left: 0, top: 0, right: image.width, bottom: image.height }) > PICTURE_INK_SHARE;
  return isMisread || (beyondChance.length === 0 && isDark()) ? beyondChance : lines.filter(isLegible);
}

export function qualityOf(lines: OcrLine[], legible: OcrLine[]): Recognition['quality'] {
  const text = lines.filter((line) => lettersIn(line) >= LONG_LINE_LETTERS);
  if (allLetters(text) >= MIN_TEXT_LETTERS && sureShare(text) < ILLEGIBLE_SHARE) return 'illegible';
  const judged = [...new Set([...text, ...legible])];
  return judged.length > 0 && sureShare(judged) < DOUBTFUL_SHARE ? 'doubtful' : 'good';
}
