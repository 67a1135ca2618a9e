import { middleOf, overlapOf, type Rect } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import { groupByLine } from './phrases.ts';

/** A watermark is at least this many points high, and this many times the size of the text that it lies over. */
const MIN_WATERMARK_SIZE = 18;
const MIN_SIZE_RATIO = 1.8;
/** The top and bottom of a run's box hold no capitals, and a subtitle may reach into them. */
const BLANK_EDGE_EM = 0.2;
/** A watermark may fall between the columns of a table, whose rows have at least this many runs. */
const MIN_ROW_RUNS = 3;

function liesOverText(large: Run, runs: readonly Run[]): boolean {
  const edge = BLANK_EDGE_EM * large.size;
  const ink: Rect = { ...large, top: large.top + edge, bottom: large.bottom - edge };
  const small = runs.filter(
    (run) => run.size * MIN_SIZE_RATIO <= large.size && run.bottom > large.top && run.top < large.bottom,
  );
  const isCovered = (run: Run): boolean =>
    middleOf(run) > ink.top && middleOf(run) < ink.bottom && overlapOf(run, ink) > run.size;
  const rowsAround = groupByLine(small).filter(
    ({ left, right, items }) => left < ink.left && right > ink.right && items.length >= MIN_ROW_RUNS,
  );
  return small.some(isCovered) || (large.text.length > 2 && rowsAround.length > 1);
}

/** Large level text that is printed across other text, such as "COPY" over a table. */
export function findWatermark(runs: readonly Run[]): Run[] {
  const large = runs.filter(({ size }) => size >= MIN_WATERMARK_SIZE);
  const sizes = new Set(large.map(({ size }) => Math.round(size)));
  return [...sizes].flatMap((size) => {
    const lines = groupByLine(large.filter((run) => Math.round(run.size) === size));
    return lines.flatMap(({ items }) => (items.some((run) => liesOverText(run, runs)) ? items : []));
  });
}
