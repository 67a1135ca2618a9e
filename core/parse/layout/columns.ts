import { type Rect, union, widthOf } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import type { ColumnBox } from './block.ts';
import { type Gutter, guttersThrough, type RunBand, runsToBands } from './gutters.ts';
import { type PrintedLine, runsToLines } from './lines.ts';
import { labelOf, markerOf, startsLowerCase } from './wording.ts';

/** A column of prose is at least this wide. */
const MIN_PROSE_EM = 10;
/** Blank space that ends side-by-side blocks: between blocks in general, and within a signature block. */
const [BLOCK_GAP_EM, SIGNATURE_GAP_EM] = [0.8, 6];
const MIN_LINES_BESIDE_NARROW_GUTTER = 7;
const MAX_DEPTH = 8;

function sides(bands: RunBand[], gutter: Gutter): [left: Run[], right: Run[]] {
  const runs = bands.slice(gutter.first, gutter.last + 1).flatMap((band) => band.runs);
  return [runs.filter((run) => run.left < gutter.right), runs.filter((run) => run.left >= gutter.right)];
}

const share = (lines: PrintedLine[], test: (line: PrintedLine) => boolean): number =>
  lines.filter(test).length / lines.length;

function isProse(lines: PrintedLine[], least: number): boolean {
  const width = widthOf(union(lines));
  const isFull = (line: PrintedLine): boolean =>
    widthOf(line) > Math.max(0.75 * width, MIN_PROSE_EM * line.size) &&
    line.text.replace(/[\P{L}]/gu, '').length > 0.6 * line.text.length;
  const full = lines.filter(isFull).length;
  return full >= least && full >= 0.4 * lines.length;
}

/** Two columns of running text. A list of terms beside their definitions has too few lines on its left. */
function areProse(left: PrintedLine[], right: PrintedLine[]): boolean {
  if (left.length < 4 || widthOf(union(left)) < 0.25 * widthOf(union(right))) return false;
  return isProse(left, 4) && (isProse(right, 3) || (left.length > 3 * right.length && isProse(right, 1)));
}

/** Each party has its own "By:", "Name:" or "Address:". */
function areSignatures(left: PrintedLine[], right: PrintedLine[]): boolean {
  const cue = ({ text }: PrintedLine): string | undefined =>
    (/^(by\b|\/s\/|_{4})/i.exec(text)?.[0] ?? labelOf(text))?.toLowerCase();
  const cues = new Set(left.map(cue));
  return right.some((line) => cue(line) !== undefined && cues.has(cue(line)));
}

/** Two short blocks, such as addresses; not clause numbers, labels or items beside what belongs to them. */
function areBlocks(left: PrintedLine[], right: PrintedLine[], page: Rect): boolean {
  if (left.length < 2 || right.length < 2) return false;
  if (share(left, ({ text }) => text.endsWith(':') || markerOf(text) === text || text.length < 4) > 0.5) return false;
  if (share(right, ({ text }) => !/\p{L}{3}/u.test(text) || /^[:)]/.test(text)) > 0.5) return false;
  if (share(right, ({ text }) => startsLowerCase(text)) > 0.5 && isProse(left, 2)) return false;
  const isTerm =
    right.length > left.length && isProse(right, 2) && share(left, ({ text }) => markerOf(text) === undefined) === 1;
  return isTerm || union(right).left - page.left > 0.4 * widthOf(page);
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
function trim(bands: RunBand[], gutter: Gutter, both: boolean): Gutter {
  const isLeftOnly = (i: number): boolean => (bands[i]?.right ?? Infinity) < gutter.right;
  const gapBelow = (i: number): number => (bands[i + 1]?.top ?? 0) - (bands[i]?.bottom ?? 0);
  const isDetached = (i: number): boolean => gapBelow(i) > 0.6 * (bands[i]?.runs[0]?.size ?? 0);
  let { first, last } = gutter;
  for (let i = first; isLeftOnly(i); i++) if (isDetached(i)) first = i + 1;
  for (let i = last; both && isLeftOnly(i); i--) if (isDetached(i - 1)) last = i - 1;
  // A last line on the left that is nearer to what follows the columns is its heading.
  if (isLeftOnly(last) && bands[last + 1] && gapBelow(last - 1) > Math.max(0, 1.2 * gapBelow(last))) last--;
  return { ...gutter, first, last };
}

interface ColumnSplit extends Gutter {
  wraps: boolean;
}

function splitIf(bands: RunBand[], gutter: Gutter, test: typeof areProse): ColumnSplit | undefined {
  const [left, right] = sides(bands, gutter).map(runsToLines);
  if (!left?.[0] || !right?.[0] || left.length < 2) return undefined;
  // In typewriting, the wide spaces of a few justified lines may chance to fall below each other.
  const isAccidental =
    union(right).left - union(left).right < 2 * left[0].size && left.length < MIN_LINES_BESIDE_NARROW_GUTTER;
  return (!isAccidental || test === areSignatures) && test(left, right)
    ? { ...gutter, wraps: test === areProse }
    : undefined;
}

/** The first stretch of bands, from `firstBand` down, that reads as two columns. */
function findColumns(bands: RunBand[], firstBand: number, page: Rect): ColumnSplit | undefined {
  const tried: Gutter[] = [];
  for (let index = firstBand; index < bands.length; index++) {
    const gutters = guttersThrough(bands, index, firstBand, tried).filter((gutter) => {
      // The gap after a clause's number or a label is too near the margin.
      const isInside = gutter.right - page.left > 0.12 * widthOf(page);
      if (!isInside) tried.push(gutter);
      return isInside;
    });
    for (const gutter of gutters.sort((a, b) => b.last - b.first - (a.last - a.first))) {
      const block = around(bands, gutter, index, BLOCK_GAP_EM);
      const found =
        splitIf(bands, trim(bands, gutter, false), areProse) ??
        splitIf(bands, trim(bands, around(bands, gutter, index, SIGNATURE_GAP_EM), true), areSignatures) ??
        splitIf(bands, block, (left, right) => areBlocks(left, right, page));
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
  if (depth === MAX_DEPTH) return [{ runs, column }];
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
