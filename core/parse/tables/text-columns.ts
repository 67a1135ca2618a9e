import { holdsCentre, middleOf, overlapOf, type Rect, union, widthOf } from '../../document/geometry.ts';
import { isDataValue } from './cell-text.ts';
import { coverageOf, pairsOf, shareOf, splitWhere } from './geometry.ts';
import { isProse } from './non-tables.ts';
import type { Phrase } from './phrases.ts';
import type { Ruling } from './ruling.ts';

/** A full line fills this share of its paragraph's width, and this share of a paragraph's lines are full. */
const [FULL_LINE, MIN_FULL_LINES] = [0.8, 0.7];
const MAX_INDENT_EM = 2.5;
const MIN_PARAGRAPH_GAP_EM = 0.5;
/** Cells of one row are level to within the first, and this share of a table's cells are level with a line. */
const [LEVEL_EM, MIN_LEVEL_SHARE] = [0.12, 0.6];
/** A table's rule covers nearly all of one of its columns, and is wider than it. */
const [MIN_RULE_COVERAGE, MIN_RULE_WIDTH_RATIO] = [0.95, 1.15];
const MIN_PROSE_LINES = 4;
/** Of the width of the page's text. */
const [MIN_COLUMN_SHARE, MAX_COLUMN_SHARE] = [0.27, 0.68];
/** Two rules this close, in points, hold a table's headings. */
const MAX_HEADER_HEIGHT = 50;

/** From one line of a paragraph to the next, and from one paragraph to the next. */
const [LINE_GAP_EM, PARAGRAPH_GAP_EM] = [1, 1.8];

/** Stacks of long lines of one width that read as running text. */
function findStacks(phrases: Phrase[], pageWidth: number, gapEm: number): Phrase[][] {
  const stacks: Phrase[][] = [];
  for (const phrase of phrases.toSorted((a, b) => a.top - b.top)) {
    const share = widthOf(phrase) / pageWidth;
    if (share < MIN_COLUMN_SHARE * FULL_LINE || share > MAX_COLUMN_SHARE) continue;
    const stack = stacks.findLast((lines) => {
      const last = lines.at(-1) as Phrase;
      const { size } = last;
      return phrase.top - last.bottom < gapEm * size && Math.abs(phrase.left - last.left) < MAX_INDENT_EM * size;
    });
    if (stack) stack.push(phrase);
    else stacks.push([phrase]);
  }
  return stacks.filter((lines) => {
    const box = union(lines);
    return (
      lines.length >= MIN_PROSE_LINES &&
      widthOf(box) >= MIN_COLUMN_SHARE * pageWidth &&
      shareOf(lines, (line) => widthOf(line) > FULL_LINE * widthOf(box)) >= MIN_FULL_LINES &&
      !lines.some(({ hasLeader }) => hasLeader) &&
      isProse(lines)
    );
  });
}

/** Short paragraphs may be the cells of a column, but not if the lines beside them are spaced differently. */
function findParagraphs(phrases: Phrase[], pageWidth: number): Rect[] {
  const isUnalignedWithNeighbours = (lines: Phrase[]): boolean => {
    const box = union(lines);
    const beside = phrases.filter(
      (phrase) => phrase.bottom > box.top && phrase.top < box.bottom && overlapOf(phrase, box) < 0,
    );
    const starts = splitWhere(lines, (a, b) => b.top - a.bottom > MIN_PARAGRAPH_GAP_EM * b.size).map(union);
    const isLevel = (phrase: Phrase): boolean =>
      [...lines, ...starts].some((line) => Math.abs(middleOf(line) - middleOf(phrase)) < LEVEL_EM * phrase.size);
    return shareOf(beside, isLevel) < MIN_LEVEL_SHARE;
  };
  return [
    ...findStacks(phrases, pageWidth, LINE_GAP_EM),
    ...findStacks(phrases, pageWidth, PARAGRAPH_GAP_EM).filter(isUnalignedWithNeighbours),
  ].map(union);
}

/** The paragraph's column, up and down to whatever reaches across one of its sides. */
function textColumnOf(paragraph: Rect, things: Rect[], margin: number): Rect | undefined {
  const textColumn = {
    left: paragraph.left - margin,
    right: paragraph.right + margin,
    top: -Infinity,
    bottom: Infinity,
  };
  for (const { left, right, top, bottom } of things) {
    const crosses = (x: number): boolean => left < x - margin && right > x + margin;
    if (!crosses(textColumn.left) && !crosses(textColumn.right)) continue;
    if (bottom <= paragraph.top) textColumn.top = Math.max(textColumn.top, bottom);
    else if (top >= paragraph.bottom) textColumn.bottom = Math.min(textColumn.bottom, top);
    else return undefined;
  }
  return textColumn;
}

/** A column of sentences belongs to a table when rules wider than it pass under it and close around headings above it. */
function isInRuledTable(paragraph: Rect, ruling: Ruling): boolean {
  const through = ruling.across.filter(
    (rule) =>
      coverageOf([rule], paragraph) > MIN_RULE_COVERAGE && widthOf(rule) > MIN_RULE_WIDTH_RATIO * widthOf(paragraph),
  );
  const above = through.filter(({ top }) => top < paragraph.top + 2);
  const hasHeader = pairsOf(above).some(
    ([a, b]) => b.top - a.top < MAX_HEADER_HEIGHT && overlapOf(a, b) > MIN_RULE_COVERAGE * widthOf(a),
  );
  const isNear = (rule: Rect | undefined, y: number): boolean =>
    rule !== undefined && Math.abs(rule.top - y) < MAX_HEADER_HEIGHT / 2;
  const below = through[above.length];
  const opensRow =
    isNear(above.at(-1), paragraph.top) && below !== undefined && below.top < paragraph.bottom + MAX_HEADER_HEIGHT;
  const closesHeader = above.length > 1 && (above.at(-1)?.top ?? 0) - (above.at(-2)?.top ?? 0) < MAX_HEADER_HEIGHT;
  return below !== undefined && (closesHeader || (hasHeader && opensRow));
}

/** An item's long description has figures beside its first line, and nothing beside the others. */
function describesItem(paragraph: Rect, phrases: Phrase[]): boolean {
  const beside = phrases.filter(
    (phrase) =>
      middleOf(phrase) > paragraph.top && middleOf(phrase) < paragraph.bottom && overlapOf(phrase, paragraph) < 0,
  );
  return (
    beside.filter(({ text }) => isDataValue(text)).length > 1 &&
    beside.every(({ top, size }) => top < paragraph.top + size / 2)
  );
}

/** Splits a page's phrases so that a table is never level with the column of prose beside it. */
export function splitByTextColumns(phrases: Phrase[], ruling: Ruling): Phrase[][] {
  const pageWidth = widthOf(union(phrases));
  const textColumns: Phrase[][] = [];
  let rest = phrases;
  for (const paragraph of findParagraphs(phrases, pageWidth)) {
    if (isInRuledTable(paragraph, ruling) || describesItem(paragraph, phrases)) continue;
    const textColumn = textColumnOf(paragraph, [...phrases, ...ruling.across], 4);
    if (!textColumn) continue;
    const beside = rest.filter((phrase) => phrase.bottom > paragraph.top && phrase.top < paragraph.bottom);
    if (beside.every((phrase) => holdsCentre(textColumn, phrase))) continue;
    textColumns.push(rest.filter((phrase) => holdsCentre(textColumn, phrase)));
    rest = rest.filter((phrase) => !holdsCentre(textColumn, phrase));
  }
  return [...textColumns, rest];
}
