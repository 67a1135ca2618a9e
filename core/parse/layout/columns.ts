import { type Rect, union, widthOf } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import { shareOf } from '../tables/geometry.ts';
import type { ColumnBox } from './block.ts';
import { type Gutter, guttersThrough, type RunBand, runsToBands } from './gutters.ts';
import { type LayoutLine, runsToLines } from './lines.ts';
import { areLabelsAndValues, areSeparateBlocks, isRunningText } from './side-by-side.ts';
import { COLUMNS, GUTTER } from './tolerances.ts';
import { labelOf, markerOf, startsLowerCase } from './wording.ts';

function sides(bands: RunBand[], gutter: Gutter): [left: Run[], right: Run[]] {
  const runs = bands.slice(gutter.first, gutter.last + 1).flatMap((band) => band.runs);
  return [runs.filter((run) => run.left < gutter.right), runs.filter((run) => run.left >= gutter.right)];
}

function isProse(lines: LayoutLine[], least: number): boolean {
  const width = widthOf(union(lines));
  const isFull = (line: LayoutLine): boolean =>
    widthOf(line) > Math.max(COLUMNS.fullLineShare * width, COLUMNS.minProseEm * line.size) &&
    line.text.replace(/[\P{L}]/gu, '').length > COLUMNS.letterShare * line.text.length;
  const full = lines.filter(isFull).length;
  return full >= least && full >= COLUMNS.proseShare * lines.length;
}

/** Two columns of running text. A list of terms beside their definitions has too few lines on its left. */
function areProse(left: LayoutLine[], right: LayoutLine[]): boolean {
  if (left.length < 4 || widthOf(union(left)) < COLUMNS.minWidthShare * widthOf(union(right))) return false;
  return isProse(left, 4) && (isProse(right, 3) || (left.length > 3 * right.length && isProse(right, 1)));
}

/** Each party has its own "By:", "Name:" or "Address:". */
function areSignatures(left: LayoutLine[], right: LayoutLine[]): boolean {
  const cue = ({ text }: LayoutLine): string | undefined =>
    (/^(by\b|\/s\/|_{4})/i.exec(text)?.[0] ?? labelOf(text))?.toLowerCase();
  const cues = new Set(left.map(cue));
  return right.some((line) => cue(line) !== undefined && cues.has(cue(line)));
}

/** Two short blocks, such as addresses; not clause numbers, labels or items beside what belongs to them. */
function areBlocks(left: LayoutLine[], right: LayoutLine[], page: Rect): boolean {
  if (left.length < 2 || right.length < 2) return false;
  if (shareOf(left, ({ text }) => text.endsWith(':') || markerOf(text) === text || text.length < 4) > 0.5) return false;
  if (shareOf(right, ({ text }) => !/\p{L}{3}/u.test(text) || /^[:)]/.test(text)) > 0.5) return false;
  if (shareOf(right, ({ text }) => startsLowerCase(text)) > 0.5 && isProse(left, 2)) return false;
  if (areLabelsAndValues(left, right)) return false;
  const isTerm =
    right.length > left.length && isProse(right, 2) && shareOf(left, ({ text }) => markerOf(text) === undefined) === 1;
  return isTerm || union(right).left - page.left > COLUMNS.rightBlockShare * widthOf(page);
}

/** The part of a gutter around band `index` that no blank space taller than `maxGapEm` interrupts. */
function around(bands: RunBand[], gutter: Gutter, index: number, maxGapEm: number): Gutter {
  const limit = maxGapEm * (bands[index]?.runs[0]?.size ?? 0);
  const touches = (i: number): boolean => (bands[i + 1]?.top ?? 0) - (bands[i]?.bottom ?? 0) < limit;
  let [first, last] = [index, index];
  while (first > gutter.first && touches(first - 1)) first--;
  while (last < gutter.last && touches(last)) last++;
  return { ...gutter, first, last };
}

/** Leaves out the bands at the top that have no text on the right, and with `both`, those at the bottom too. */
function trim(bands: RunBand[], gutter: Gutter, both: boolean, detachedEm = COLUMNS.detachedEm): Gutter {
  const isLeftOnly = (i: number): boolean => (bands[i]?.right ?? Infinity) < gutter.right;
  const gapBelow = (i: number): number => (bands[i + 1]?.top ?? 0) - (bands[i]?.bottom ?? 0);
  const isDetached = (i: number): boolean => gapBelow(i) > detachedEm * (bands[i]?.runs[0]?.size ?? 0);
  let { first, last } = gutter;
  for (let i = first; isLeftOnly(i); i++) if (isDetached(i)) first = i + 1;
  for (let i = last; both && isLeftOnly(i); i--) if (isDetached(i - 1)) last = i - 1;
  // A last line on the left that is nearer to what follows the columns is its heading.
  if (isLeftOnly(last) && bands[last + 1] && gapBelow(last - 1) > Math.max(0, COLUMNS.headingGapRatio * gapBelow(last)))
    last--;
  return { ...gutter, first, last };
}

interface ColumnSplit extends Gutter {
  wraps: boolean;
}

/** The lines on each side of a gutter. Several tests are tried on the same stretch. */
function linesBeside(bands: RunBand[], gutter: Gutter, known: Map<string, LayoutLine[][]>): LayoutLine[][] {
  const key = `${gutter.first} ${gutter.last} ${gutter.right}`;
  const lines = known.get(key) ?? sides(bands, gutter).map(runsToLines);
  known.set(key, lines);
  return lines;
}

function splitIf(gutter: Gutter, [left, right]: LayoutLine[][], test: typeof areProse): ColumnSplit | undefined {
  if (!left?.[0] || !right?.[0] || left.length < 2) return undefined;
  const width = (union(right).left - union(left).right) / Math.min(left[0].size, GUTTER.maxSize);
  // In typewriting, the wide spaces of a few justified lines may happen to fall below each other.
  const isAccidental = width < GUTTER.sureEm && left.length < GUTTER.sureLines && test !== areSignatures;
  const isWideEnough = test === areSeparateBlocks || !isAccidental;
  return isWideEnough && test(left, right)
    ? { ...gutter, wraps: test === areProse || (test === areSeparateBlocks && [left, right].every(isRunningText)) }
    : undefined;
}

/** The first stretch of bands, from `firstBand` down, that reads as two columns. */
function findColumns(bands: RunBand[], firstBand: number, page: Rect): ColumnSplit | undefined {
  const tried: Gutter[] = [];
  const known = new Map<string, LayoutLine[][]>();
  function trySplit(gutter: Gutter, test: typeof areProse): ColumnSplit | undefined {
    if (gutter.thin && test !== areSeparateBlocks) return undefined;
    return splitIf(gutter, linesBeside(bands, gutter, known), test);
  }
  for (let index = firstBand; index < bands.length; index++) {
    const gutters = guttersThrough(bands, index, firstBand, tried).filter((gutter) => {
      // The gap after a clause's number or a label is too near the margin.
      const isInside = gutter.right - page.left > GUTTER.marginShare * widthOf(page);
      if (!isInside) tried.push(gutter);
      return isInside;
    });
    for (const gutter of gutters.sort((a, b) => b.last - b.first - (a.last - a.first))) {
      const block = around(bands, gutter, index, COLUMNS.blockGapEm);
      const tall = around(bands, gutter, index, COLUMNS.separateBlockGapEm);
      const found =
        trySplit(trim(bands, gutter, false), areProse) ??
        trySplit(trim(bands, around(bands, gutter, index, COLUMNS.signatureGapEm), true), areSignatures) ??
        trySplit(trim(bands, tall, true, COLUMNS.separateDetachedEm), areSeparateBlocks) ??
        trySplit(block, areSeparateBlocks) ??
        trySplit(block, (left, right) => areBlocks(left, right, page));
      if (found) return found;
      tried.push(block);
    }
  }
  return undefined;
}

interface Flow {
  runs: Run[];
  column: ColumnBox;
}

/** Cuts a page into stretches that are each read from top to bottom, and puts them in reading order. */
export function runsToFlows(runs: Run[], tables: Rect[], depth = 0, wraps = true): Flow[] {
  const column = { ...union(runs), wraps };
  if (runs.length === 0) return [];
  if (depth === COLUMNS.maxDepth) return [{ runs, column }];
  const bands = runsToBands(
    runs,
    tables.filter((table) => table.left < column.right && table.right > column.left),
  );
  const flows: Flow[] = [];
  let done = 0;
  const addPlain = (end: number): void => {
    const plain = bands.slice(done, end).flatMap((band) => band.runs);
    if (plain.length > 0) flows.push({ runs: plain, column });
  };
  for (let gutter = findColumns(bands, 0, column); gutter; gutter = findColumns(bands, done, column)) {
    addPlain(gutter.first);
    for (const side of sides(bands, gutter)) flows.push(...runsToFlows(side, tables, depth + 1, gutter.wraps));
    done = gutter.last + 1;
  }
  addPlain(bands.length);
  return flows;
}
