import { type Rect, union, widthOf } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import { GUTTER } from './tolerances.ts';

/** Runs that no level line can part: one line of text, or more where columns are out of step. */
export interface RunBand extends Rect {
  /** From the left. */
  runs: Run[];
  /** A table, which no gutter may cross. */
  solid: Rect[];
}

/** An empty strip down the bands `first` to `last`. */
export interface Gutter {
  left: number;
  right: number;
  first: number;
  last: number;
  /** Little wider than a space. It parts only blocks that are plainly separate. */
  thin: boolean;
}

const isRun = (item: Rect): item is Run => 'text' in item;

export function runsToBands(runs: readonly Run[], tables: readonly Rect[]): RunBand[] {
  const bands: RunBand[] = [];
  let floor = -Infinity;
  for (const item of [...runs, ...tables].sort((a, b) => a.top - b.top)) {
    const slack = isRun(item) ? item.size / 4 : 0;
    if (item.top + slack >= floor) bands.push({ runs: [], solid: [], left: 0, top: 0, right: 0, bottom: 0 });
    if (isRun(item)) bands.at(-1)?.runs.push(item);
    else bands.at(-1)?.solid.push(item);
    floor = Math.max(floor, item.bottom - slack);
  }
  for (const band of bands) {
    band.runs.sort((a, b) => a.left - b.left);
    Object.assign(band, union(band.solid.length > 0 ? [...band.runs, ...band.solid] : band.runs));
  }
  return bands;
}

/** Narrows a gutter to the widest part of it that a band leaves empty. False if too little is left. */
function narrow(gutter: Gutter, band: RunBand, minWidth: number): boolean {
  const items = band.solid.length > 0 ? [...band.runs, ...band.solid].sort((a, b) => a.left - b.left) : band.runs;
  let [left, right, from] = [0, 0, gutter.left];
  for (const item of items) {
    if (item.left >= gutter.right) break;
    if (item.left - from > right - left) [left, right] = [from, item.left];
    // Text that starts and ends within the strip, like a centred heading, belongs to neither side.
    if (item.left > gutter.left + minWidth && item.right < gutter.right - minWidth) return false;
    from = Math.max(from, item.right);
  }
  if (gutter.right - from > right - left) [left, right] = [from, gutter.right];
  if (right - left < minWidth) return false;
  gutter.left = left;
  gutter.right = right;
  return true;
}

/** Whether other lines near the run start just where it does. Typewritten words do that by chance. */
function isFlush(bands: RunBand[], index: number, run: Run, gapEm: number): boolean {
  if (run.monospace) return false;
  const near = bands.slice(Math.max(0, index - GUTTER.flushReach), index + GUTTER.flushReach + 1);
  const flush = near.flatMap(({ runs }) => runs.filter(({ left }) => Math.abs(left - run.left) < GUTTER.flushPt));
  return flush.length > (gapEm > GUTTER.twoLinesEm ? 1 : 2);
}

/** Follows a gap of band `index` down, and up as far as `firstBand`, while it stays `minWidth` wide. */
function extend(bands: RunBand[], gutter: Gutter, firstBand: number, minWidth: number): Gutter {
  const passes = (band: RunBand | undefined): boolean => band !== undefined && narrow(gutter, band, minWidth);
  while (passes(bands[gutter.last + 1])) gutter.last++;
  while (gutter.first > firstBand && passes(bands[gutter.first - 1])) gutter.first--;
  return gutter;
}

/** The gutters that pass through the gaps of one band, reaching up no further than `firstBand`. */
export function guttersThrough(bands: RunBand[], index: number, firstBand: number, known: Gutter[]): Gutter[] {
  const gutters: Gutter[] = [];
  let reach: number | undefined;
  for (const run of bands[index]?.runs ?? []) {
    const em = Math.min(run.size, GUTTER.maxSize);
    const left = reach ?? run.left;
    reach = Math.max(reach ?? run.right, run.right);
    for (const thin of [false, true]) {
      const minWidth = (thin ? GUTTER.minFlushEm : GUTTER.minEm) * em;
      if (run.left - left < minWidth) continue;
      const isKnown = (other: Gutter): boolean =>
        other.thin === thin && other.last >= index && other.left < run.left && left < other.right;
      if (known.some(isKnown) || (thin && !isFlush(bands, index, run, (run.left - left) / em))) continue;
      const gutter = extend(bands, { left, right: run.left, first: index, last: index, thin }, firstBand, minWidth);
      if (!thin || widthOf(gutter) < GUTTER.minEm * em) gutters.push(gutter);
    }
  }
  return gutters;
}
