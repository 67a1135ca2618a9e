// Breaks a paragraph into lines. Widths come from a table, not from a font, so boxes are the same on every machine.
import type { Rect } from '../../../document/geometry.ts';
import { textWidth } from '../../../document/glyph-widths.ts';
import type { Run } from '../../page.ts';
import { RIGHT_TO_LEFT } from '../pdf/glyph.ts';
import type { ParagraphBlock, PictureBlock, TextStyle } from './blocks.ts';

/** A slice across the page that is not split between pages. Its contents are measured from its own top. */
export interface Band {
  height: number;
  runs: Run[];
  rules: Rect[];
  pictures: (Rect & { picture: PictureBlock })[];
}

export const emptyBand = (height: number): Band => ({ height, runs: [], rules: [], pictures: [] });

const [LINE_EM, PARAGRAPH_GAP_EM] = [1.2, 0.8];
const [ASCENT_EM, DESCENT_EM] = [0.8, 0.2];
export const MONOSPACE_EM = 0.6;
/** The distance between tab stops where the paragraph sets none. */
const DEFAULT_TAB = 36;
/** A paragraph keeps this share of the width, whatever its indent. */
const MIN_WIDTH_SHARE = 0.3;
/** In points: rounding must not wrap a line that was measured to fit. */
const ROUNDING = 0.01;

const IDEOGRAPH = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const PIECES = new RegExp(`[\\n\\t ]|[${IDEOGRAPH}]|[^\\n\\t ${IDEOGRAPH}]+`, 'gu');
const STARTS_WITH_IDEOGRAPH = new RegExp(`^[${IDEOGRAPH}]`, 'u');
/** Control characters, soft hyphens, marks of direction and zero-width spaces. Joiners shape letters, and stay. */
const UNPRINTED = /(?![\n\t\u200c\u200d])[\p{Cc}\p{Cf}]|\u034f/gu;

/** A word, part of one, or one character of white space. */
interface Piece {
  text: string;
  style: TextStyle;
  width: number;
  left: number;
}

const isSpace = (piece: Piece | undefined): boolean => piece !== undefined && /^\s/.test(piece.text);
const widthOfAll = (pieces: Piece[]): number => pieces.reduce((sum, { width }) => sum + width, 0);

function toPiece(text: string, style: TextStyle): Piece {
  const isFixed = style.monospace && !STARTS_WITH_IDEOGRAPH.test(text);
  const ems = isFixed ? text.length * MONOSPACE_EM : textWidth(text, 0, text.length) / 1000;
  return { text, style, width: ems * style.size, left: 0 };
}

/** The groups of pieces within which a line does not break. */
function toWords({ parts }: ParagraphBlock, scale: number): Piece[][] {
  const words: Piece[][] = [];
  for (const part of parts) {
    const style = { ...part.style, size: part.style.size * scale };
    const printed = part.text
      .replace(UNPRINTED, '')
      .replace(/[^\S\n\t]/g, ' ')
      .normalize('NFC');
    for (const [text] of printed.matchAll(PIECES)) {
      const [piece, last] = [toPiece(text, style), words.at(-1)];
      if (last && !isSpace(piece) && !isSpace(last[0]) && !STARTS_WITH_IDEOGRAPH.test(text)) last.push(piece);
      else words.push([piece]);
    }
  }
  return words;
}

/** The widths of its longest word, and of its longest line if none is wrapped. */
export function measureParagraph(paragraph: ParagraphBlock): { least: number; most: number } {
  let [least, most, line] = [0, 0, 0];
  for (const word of toWords(paragraph, 1)) {
    line = word[0]?.text === '\n' ? 0 : line + (word[0]?.text === '\t' ? DEFAULT_TAB : widthOfAll(word));
    [least, most] = [Math.max(least, widthOfAll(word)), Math.max(most, line)];
  }
  return { least, most };
}

/** Where the text after a tab begins. `following` is its width, up to the next tab. */
function afterTab({ tabStops = [] }: ParagraphBlock, from: number, following: number, width: number): number {
  const stop = tabStops.find(({ position }) => position > from);
  if (!stop) return (Math.floor(from / DEFAULT_TAB) + 1) * DEFAULT_TAB;
  const before = { left: 0, centre: following / 2, right: following }[stop.align];
  return Math.max(from, Math.min(stop.position, width) - before);
}

function widthToNextTab(words: Piece[][], from: number, limit: number): number {
  let width = 0;
  for (let i = from; i < words.length && width < limit && !/[\t\n]/.test(words[i]?.[0]?.text ?? ''); i++)
    width += widthOfAll(words[i] ?? []);
  return width;
}

function breakLines(paragraph: ParagraphBlock, words: Piece[][], indent: number, width: number): Piece[][] {
  const lines: Piece[][] = [[]];
  let x = indent;
  const place = (pieces: Piece[]): void => {
    if (x > indent && x + widthOfAll(pieces) > width + ROUNDING && !isSpace(pieces[0])) {
      lines.push([]);
      x = indent;
    }
    for (const piece of pieces) {
      lines.at(-1)?.push({ ...piece, left: x });
      x += piece.width;
    }
  };
  for (const [i, word] of words.entries()) {
    const [first] = word;
    if (first?.text === '\n') {
      lines.push([]);
      x = indent;
    } else if (first?.text === '\t') {
      const next = afterTab(paragraph, x + first.width, widthToNextTab(words, i + 1, width), width);
      place([{ ...first, width: next - x }]);
    } else if (widthOfAll(word) <= width - indent + ROUNDING) place(word);
    else
      for (const { text, style } of word)
        for (const [letter] of text.matchAll(/.\p{M}*/gu)) place([toPiece(letter, style)]);
  }
  return lines;
}

/** Mirrors each stretch that reads against the direction around it. Numbers and signs go with their neighbours. */
function orderBothWays(line: Piece[], isRightToLeft: boolean, width: number): void {
  const mirror = (pieces: Piece[], ends: number): void => {
    for (const piece of pieces) piece.left = ends - piece.left - piece.width;
  };
  const direction = ({ text }: Piece): boolean | undefined =>
    RIGHT_TO_LEFT.test(text) || (/\p{L}/u.test(text) ? false : undefined);
  if (isRightToLeft) mirror(line, width);
  for (let start = 0; start < line.length; start++) {
    let end = start;
    for (const [i, piece] of line.slice(start).entries()) {
      if (direction(piece) === !isRightToLeft) end = start + i + 1;
      else if (direction(piece) !== undefined || i === 0) break;
    }
    const stretch = line.slice(start, end);
    const edges = stretch.flatMap((piece) => [piece.left, piece.left + piece.width]);
    mirror(stretch, Math.min(...edges) + Math.max(...edges));
    start = Math.max(start, end - 1);
  }
}

/** Words in one style with one space between them make a run. Right-to-left words stand alone, as in a PDF. */
function piecesToRuns(line: Piece[], baseline: number, isMixed: boolean): Run[] {
  const runs: Run[] = [];
  for (const [i, piece] of line.entries()) {
    if (isSpace(piece)) continue;
    const { text, left, style } = piece;
    const [right, run, spaced] = [left + piece.width, runs.at(-1), isSpace(line[i + 1])];
    const isAfterSpace = line[i - 1]?.text === ' ';
    const previous = line[isAfterSpace ? i - 2 : i - 1];
    if (run && !isMixed && !isSpace(previous) && previous?.style === style) {
      if (isAfterSpace) run.wordEdges?.push(left, right);
      else run.wordEdges?.splice(-1, 1, right);
      Object.assign(run, { text: run.text + (isAfterSpace ? ' ' : '') + text, right, spaced });
    } else {
      const [top, bottom] = [baseline - ASCENT_EM * style.size, baseline + DESCENT_EM * style.size];
      runs.push({
        ...style,
        text,
        left,
        top,
        right,
        bottom,
        spaced,
        rtl: RIGHT_TO_LEFT.test(text),
        wordEdges: [left, right],
      });
    }
  }
  return runs;
}

/** A band for each line. `scale` shrinks the type, for a table that would not fit. */
export function paragraphToBands(paragraph: ParagraphBlock, width: number, scale: number): Band[] {
  const indent = Math.max(0, Math.min((paragraph.indent ?? 0) * scale, (1 - MIN_WIDTH_SHARE) * width));
  const text = paragraph.parts.map((part) => part.text).join('');
  const [isMixed, isRightToLeft] = [RIGHT_TO_LEFT.test(text), RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '')];
  const usualSize = (paragraph.parts[0]?.style.size ?? 0) * scale;
  const bands = breakLines(paragraph, toWords(paragraph, scale), indent, width).map((line) => {
    const last = line.findLast((piece) => !isSpace(piece));
    const spare = last && !isRightToLeft ? Math.max(0, width - last.left - last.width) : 0;
    for (const piece of line) piece.left += { left: 0, centre: spare / 2, right: spare }[paragraph.align ?? 'left'];
    if (isMixed) orderBothWays(line, isRightToLeft, width);
    const size = line.reduce((most, { style }) => Math.max(most, style.size), 0) || usualSize;
    return { ...emptyBand(LINE_EM * size), runs: piecesToRuns(line, size, isMixed) };
  });
  // Without a gap, the next paragraph could be taken for the rest of one that has wrapped.
  return paragraph.tight && bands.length === 1 ? bands : [...bands, emptyBand(PARAGRAPH_GAP_EM * usualSize)];
}
