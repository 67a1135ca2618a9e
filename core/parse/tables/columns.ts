import { centreOf, type Extent, overlapOf, union, widthOf } from '../../document/geometry.ts';
import { isAmount, isDataValue, isFigure } from './cell-text.ts';
import { pairsOf, shareOf, splitWhere } from './geometry.ts';
import type { Phrase, PhraseLine } from './phrases.ts';
import { type Ruling, verticalsAt } from './ruling.ts';

const MIN_HEADED_SUBCOLUMN_LINES = 6;
const MIN_SUBCOLUMN_FIGURES = 0.5;
const MIN_FIGURE_GUTTER_EM = 2;
/** Between two vertical rules, a second column needs this many lines beside the first, and headings or figures. */
const MIN_SUBCOLUMN_LINES = 3;
/** Rows of this many cells that end in an amount are items, and this many items show the columns on their own. */
const [MIN_ITEM_CELLS, MIN_ITEMS] = [5, 3];
/** In points: vertical rules this close are one, and text may pass a rule by this much without crossing it. */
const SAME_RULE = 4;
const OVERHANG = 3;

/** The extent of a column's text. */
export interface TableColumn extends Extent {
  /** Where the rule on its left is drawn, if one is. */
  ruleX?: number;
}

interface Stack extends Extent {
  /** By the index of their line. */
  phrases: Map<number, Phrase>;
}

type IndexedPhrase = [line: number, phrase: Phrase];

/** Stacks phrases that overlap, the narrowest first, so that one which spans columns cannot fuse them. */
function stackPhrases(entries: IndexedPhrase[]): { stacks: Stack[]; spanning: Phrase[] } {
  const stacks: Stack[] = [];
  const spanning: Phrase[] = [];
  for (const [line, phrase] of entries.toSorted(([, a], [, b]) => widthOf(a) - widthOf(b))) {
    const [stack, second] = stacks.filter((other) => overlapOf(other, phrase) > 0);
    if (second) {
      spanning.push(phrase);
    } else if (stack) {
      stack.left = Math.min(stack.left, phrase.left);
      stack.right = Math.max(stack.right, phrase.right);
      stack.phrases.set(line, phrase);
    } else {
      stacks.push({ left: phrase.left, right: phrase.right, phrases: new Map([[line, phrase]]) });
    }
  }
  return { stacks: stacks.sort((a, b) => a.left - b.left), spanning };
}

/** Between drawn rules a further column needs more evidence, and "12 (3%)" is one cell unless each part has a heading. */
function areDistinct(a: Stack, b: Stack, spanning: Phrase[], hasVertical: boolean): boolean {
  const beside = [...b.phrases].filter(([line]) => a.phrases.has(line)).map(([, phrase]) => phrase);
  const bridges = spanning.filter((phrase) => phrase.left < a.right && phrase.right > b.left).length;
  // Debits and credits are never on one line.
  const areFigures = ({ phrases }: Stack): boolean =>
    phrases.size > 1 && [...phrases.values()].every(({ text }) => isDataValue(text));
  const size = [...b.phrases.values()][0]?.size ?? 0;
  const standApart = bridges === 0 && b.left - a.right > MIN_FIGURE_GUTTER_EM * size && areFigures(a) && areFigures(b);
  if (!hasVertical) return beside.length > bridges / 2 || standApart;
  const haveHeadings = [a, b].every(({ phrases }) => /^\p{Lu}/u.test(phrases.get(0)?.text ?? ''));
  // An item's number may stand a line above the rest of its row.
  if (haveHeadings && bridges === 0 && Math.min(a.phrases.size, b.phrases.size) > MIN_SUBCOLUMN_LINES) return true;
  const areHeaded = haveHeadings && beside.length >= MIN_HEADED_SUBCOLUMN_LINES;
  return (
    beside.length >= Math.max(MIN_SUBCOLUMN_LINES, bridges, Math.min(a.phrases.size, b.phrases.size) / 2) &&
    (areHeaded || shareOf(beside, ({ text }) => isFigure(text)) >= MIN_SUBCOLUMN_FIGURES) &&
    !beside.every(({ text }) => /^[([]/.test(text))
  );
}

function findTextColumns(entries: IndexedPhrase[], hasVertical: boolean): Extent[] {
  const { stacks, spanning } = stackPhrases(entries);
  for (;;) {
    const [doubtful] = pairsOf(stacks)
      .filter(([a, b]) => !areDistinct(a, b, spanning, hasVertical))
      .sort(([a, b], [c, d]) => b.left - a.right - (d.left - c.right));
    if (!doubtful) return stacks.map(({ left, right }) => ({ left, right }));
    const [a, b] = doubtful;
    const isStray = (stack: Stack, other: Stack): boolean =>
      !hasVertical && stack.phrases.size <= 2 && other.phrases.size > 2 * stack.phrases.size;
    const extent = isStray(a, b) ? b : isStray(b, a) ? a : { left: a.left, right: b.right };
    stacks.splice(stacks.indexOf(a), 2, {
      left: extent.left,
      right: extent.right,
      phrases: new Map([...a.phrases, ...b.phrases]),
    });
  }
}

/** Where vertical rules part the text, leaving out any that more lines cross than it stands in. */
function findColumnRules(lines: PhraseLine[], ruling: Ruling): number[] {
  const box = union(lines);
  const inside = ruling.down.filter(({ left }) => left > box.left && left < box.right);
  return splitWhere(inside, (a, b) => b.left - a.left > SAME_RULE).flatMap((rules) => {
    const x = centreOf(union(rules));
    const ruled = lines.filter((line) => verticalsAt(rules, line).length > 0);
    const crossed = lines.filter(({ items }) =>
      items.some(({ left, right }) => left < x - OVERHANG && right > x + OVERHANG),
    );
    return ruled.length > 0 && crossed.length <= Math.max(ruled.length * 2, lines.length / 3) ? [x] : [];
  });
}

function findRuledAndTextColumns(lines: PhraseLine[], ruling: Ruling): TableColumn[] {
  const verticals = findColumnRules(lines, ruling);
  const entries = lines.flatMap(({ items }, line) => items.map((phrase): IndexedPhrase => [line, phrase]));
  return pairsOf([-Infinity, ...verticals, Infinity]).flatMap(([from, to]) => {
    const within = entries.filter(
      ([, phrase]) =>
        phrase.left > from - OVERHANG &&
        phrase.right < to + OVERHANG &&
        centreOf(phrase) > from &&
        centreOf(phrase) <= to,
    );
    return findTextColumns(within, verticals.length > 0).map((extent, index) =>
      index === 0 && from > -Infinity ? { ...extent, ruleX: from } : extent,
    );
  });
}

/**
 * Columns from the drawn rules, and from the white space between them. The detail lines under items may cover that
 * space, and then the items alone decide.
 */
export function findColumns(lines: PhraseLine[], ruling: Ruling): TableColumn[] {
  const columns = findRuledAndTextColumns(lines, ruling);
  const items = lines.filter(
    ({ items: cells }) =>
      cells.length >= Math.max(MIN_ITEM_CELLS, columns.length + 1) && isAmount(cells.at(-1)?.text ?? ''),
  );
  if (items.length < MIN_ITEMS || 2 * items.length > lines.length || columns.some(({ ruleX }) => ruleX !== undefined))
    return columns;
  const own = findRuledAndTextColumns(items, ruling);
  return items.every((line) => line.items.length === own.length) ? own : columns;
}

/** The first and last column that something lies over, or else the nearest. */
export function columnsUnder(extent: Extent, columns: readonly TableColumn[]): [first: number, last: number] {
  const overlaps = columns.map((column) => overlapOf(column, extent));
  const first = overlaps.findIndex((overlap) => overlap > 0);
  if (first >= 0) return [first, overlaps.findLastIndex((overlap) => overlap > 0)];
  const nearest = overlaps.indexOf(Math.max(...overlaps));
  return [nearest, nearest];
}
