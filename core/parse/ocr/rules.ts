import type { Rect } from '../../document/geometry.ts';
import { type Grey, INK } from './grey.ts';

/** In points: longer than any stroke of a heading, and thinner than a bar. */
const [MIN_LENGTH, MAX_THICKNESS] = [26, 2.5];
/** A rule is at least this many times as long as it is thick; the stem of a large letter is not. */
const MIN_SLENDERNESS = 22;

interface Stroke {
  from: number;
  to: number;
  firstLane: number;
  lastLane: number;
  ink: number;
}

/** Long stretches of ink along the rows or the columns, joined with those that they touch in the lane before. */
function findStrokes({ width, height, pixels }: Grey, across: boolean, minLength: number): Stroke[] {
  const [lanes, length, laneStep, step] = across ? [height, width, width, 1] : [width, height, 1, width];
  const strokes: Stroke[] = [];
  let open: Stroke[] = [];
  for (let lane = 0; lane < lanes; lane++) {
    open = open.filter(({ lastLane }) => lastLane === lane - 1);
    const isInk = (at: number): boolean => at >= 0 && at < length && (pixels[lane * laneStep + at * step] ?? 0) < INK;
    // A stretch that is long enough cannot lie between two probes.
    for (let probe = 0; probe < length; probe += Math.max(1, Math.floor(minLength))) {
      if (!isInk(probe)) continue;
      let [from, to] = [probe, probe];
      while (isInk(from - 1)) from--;
      while (isInk(to)) to++;
      if (to - from >= minLength) {
        let stroke = open.find((other) => other.from < to && from < other.to);
        if (!stroke) {
          stroke = { from, to, firstLane: lane, lastLane: lane, ink: 0 };
          open.push(stroke);
          strokes.push(stroke);
        }
        stroke.from = Math.min(stroke.from, from);
        stroke.to = Math.max(stroke.to, to);
        stroke.lastLane = lane;
        stroke.ink += to - from;
      }
      probe = to;
    }
  }
  return strokes;
}

/** The pixels that a level page's ruled lines cover. `scale` is in pixels to the point. */
export function findRuledLines(image: Grey, scale: number): Rect[] {
  return [true, false].flatMap((across) =>
    findStrokes(image, across, MIN_LENGTH * scale)
      .filter(({ from, to, firstLane, lastLane, ink }) => {
        const thickness = ink / (to - from);
        const isStraight = lastLane - firstLane < 1.5 * MAX_THICKNESS * scale;
        return isStraight && thickness <= MAX_THICKNESS * scale && to - from >= MIN_SLENDERNESS * thickness;
      })
      .map(({ from, to, firstLane, lastLane }) =>
        across
          ? { left: from, top: firstLane - 1, right: to, bottom: lastLane + 2 }
          : { left: firstLane - 1, top: from, right: lastLane + 2, bottom: to },
      ),
  );
}

/** A ruled line's pixels as a line without thickness, in points. */
export function toRule({ left, top, right, bottom }: Rect, scale: number): Rect {
  const [x, y] = [(left + right) / 2 / scale, (top + bottom) / 2 / scale];
  return right - left > bottom - top
    ? { left: left / scale, top: y, right: right / scale, bottom: y }
    : { left: x, top: top / scale, right: x, bottom: bottom / scale };
}
