import { isCaption, isNote, isTableCaption } from './cell-text.ts';
import { areAligned, splitWhere } from './geometry.ts';
import type { PhraseLine } from './phrases.ts';
import { hasData } from './region.ts';
import { type Ruling, rulesBetween } from './ruling.ts';

/** The space between the lines of one caption. */
const MAX_LINE_GAP_EM = 0.5;
const MAX_CAPTION_GAP_EM = 3;
/** A line with this many phrases is a row, whatever its first words. */
const MIN_ROW_PHRASES = 3;

/** It stands between two rows of figures that end in the same column. */
function isBetweenItems(line: PhraseLine, lines: PhraseLine[]): boolean {
  const index = lines.indexOf(line);
  const isRow = ({ items }: PhraseLine): boolean => items.length > 1;
  const [above, below] = [lines.slice(0, index).findLast(isRow), lines.slice(index + 1).find(isRow)];
  const [upper, lower] = [above?.items.at(-1), below?.items.at(-1)];
  if (!above || !below || !upper || !lower) return false;
  return (
    hasData(above) && hasData(below) && below.items.length >= MIN_ROW_PHRASES && areAligned(upper, lower, line.size)
  );
}

/** Captions and notes, with the lines that they wrap onto. "Note:" under each item of an invoice is neither. */
export function findCaptions(lines: PhraseLine[], ruling: Ruling): Set<PhraseLine> {
  const textOf = ({ items }: PhraseLine): string => items[0]?.text ?? '';
  const details = lines.filter((line) => isNote(textOf(line)) && isBetweenItems(line, lines));
  const isDetail = (line: PhraseLine): boolean =>
    isNote(textOf(line)) && details.some(({ left, size }) => left === line.left && size === line.size);
  const isCaptionLine = (line: PhraseLine): boolean =>
    line.items.length < MIN_ROW_PHRASES && isCaption(textOf(line)) && !isDetail(line);
  const wraps = (above: PhraseLine, below: PhraseLine): boolean =>
    below.items.length === 1 &&
    below.top - above.bottom < MAX_LINE_GAP_EM * below.size &&
    rulesBetween(ruling, above, below).length === 0;
  const paragraphs = splitWhere(lines, (above, below) => !wraps(above, below));
  return new Set(
    paragraphs.flatMap((paragraph) =>
      paragraph.some(isCaptionLine) ? paragraph.slice(paragraph.findIndex(isCaptionLine)) : [],
    ),
  );
}

/** "Table 2" stands just above these lines, perhaps wrapped onto a second line. */
export function hasCaptionAbove([first]: PhraseLine[], lines: PhraseLine[]): boolean {
  if (!first) return false;
  const above = lines.filter(
    ({ top, bottom }) => top < first.top && first.top - bottom < MAX_CAPTION_GAP_EM * first.size,
  );
  return above.some(({ items }) => isTableCaption(items[0]?.text ?? ''));
}
