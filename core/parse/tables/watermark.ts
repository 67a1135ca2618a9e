import { centreOf, holdsCentre, middleOf, type Rect } from '../../document/geometry.ts';
import type { Run } from '../page.ts';
import { groupByLine } from './phrases.ts';

/** A watermark is at least this many points high, and this many times the size of the text that it lies over. */
const MIN_WATERMARK_SIZE = 18;
const MIN_SIZE_RATIO = 1.8;
/** The top and bottom of a run's box hold no capitals, and a subtitle may reach into them. */
const BLANK_EDGE_EM = 0.2;

function liesOverText(large: Run, runs: readonly Run[]): boolean {
  const edge = BLANK_EDGE_EM * large.size;
  const ink: Rect = { ...large, top: large.top + edge, bottom: large.bottom - edge };
  const level = runs.filter(
    (run) => run.size * MIN_SIZE_RATIO <= large.size && middleOf(run) > ink.top && middleOf(run) < ink.bottom,
  );
  const isCovered = (run: Run): boolean =>
    holdsCentre(ink, run) || (run.left < centreOf(large) && run.right > centreOf(large));
  const fillsSide = (side: Run[]): boolean => groupByLine(side).length > 1;
  const standsBetweenCells =
    large.text.length > 2 &&
    groupByLine(level).filter(({ left, right }) => left < ink.left && right > ink.right).length > 1 &&
    fillsSide(level.filter(({ right }) => right < ink.left));
  return level.some(isCovered) || standsBetweenCells;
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
