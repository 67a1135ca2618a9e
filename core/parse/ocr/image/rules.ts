import type { Rect } from '../../../document/geometry.ts';
import { erase, type GreyImage, INK, isInk } from './grey.ts';

/** In text heights: longer than any stroke of a heading, and thinner than a bar. */
const [MIN_LENGTH, MAX_THICKNESS] = [3.5, 0.36];
/** How far a rule may stray from level, in text heights. */
const MAX_DRIFT = 0.55;
/** A rule is at least this many times as long as it is thick; the stem of a large letter is not. */
const MIN_SLENDERNESS = 22;
const MAX_SLOPE = 0.01;
/** In pixels: how much thicker than its mean a scanned rule may be in places. */
const RULE_BLUR = 2;

const rectOf = (left: number, right: number, top: number, bottom: number): Rect => ({ left, top, right, bottom });

/** It runs `from` and `to` along the rows or columns of pixels numbered `first` to `last`. */
interface Stroke {
  from: number;
  to: number;
  first: number;
  last: number;
  ink: number;
}

/** Long stretches of ink along the rows or the columns, joined with those that they touch in the line before. */
function findStrokes({ width, height, pixels }: GreyImage, across: boolean, minLength: number): Stroke[] {
  const [lines, length, lineStep, step] = across ? [height, width, width, 1] : [width, height, 1, width];
  const strokes: Stroke[] = [];
  let open: Stroke[] = [];
  for (let line = 0; line < lines; line++) {
    open = open.filter(({ last }) => last === line - 1);
    const hasInk = (at: number): boolean => at >= 0 && at < length && (pixels[line * lineStep + at * step] ?? 0) < INK;
    // A stretch that is long enough cannot lie between two probes.
    for (let probe = 0; probe < length; probe += Math.max(1, Math.floor(minLength))) {
      if (!hasInk(probe)) continue;
      let [from, to] = [probe, probe];
      while (hasInk(from - 1)) from--;
      while (hasInk(to)) to++;
      if (to - from >= minLength) {
        let stroke = open.find((other) => other.from < to && from < other.to);
        if (!stroke) {
          stroke = { from, to, first: line, last: line, ink: 0 };
          open.push(stroke);
          strokes.push(stroke);
        }
        stroke.from = Math.min(stroke.from, from);
        stroke.to = Math.max(stroke.to, to);
        stroke.last = line;
        stroke.ink += to - from;
      }
      probe = to;
    }
  }
  return strokes;
}

/** Erases a rule but for the places where a letter stands on it or crosses it. */
function eraseRule(image: GreyImage, { from, to, first, last, ink }: Stroke, across: boolean): void {
  const thickest = Math.ceil(ink / (to - from)) + RULE_BLUR;
  for (let along = from - 1; along <= to; along++) {
    const hasInk = (line: number): boolean => (across ? isInk(image, along, line) : isInk(image, line, along));
    for (let line = first; line <= last; line++) {
      if (!hasInk(line)) continue;
      let start = line;
      while (hasInk(start - 1) && line - start <= thickest) start--;
      while (hasInk(line) && line - start <= thickest) line++;
      if (line - start <= thickest)
        erase(
          image,
          across ? rectOf(along, along + 1, start - 1, line + 1) : rectOf(start - 1, line + 1, along, along + 1),
        );
      while (line <= last && hasInk(line)) line++;
    }
  }
}

/** Finds the ruled lines of a level page, and erases them: letters that touch a rule are misread. */
export function takeRuledLines(image: GreyImage, textHeight: number): Rect[] {
  const isRule = ({ from, to, first, last, ink }: Stroke): boolean => {
    const thickness = ink / (to - from);
    const isStraight = last - first < MAX_DRIFT * textHeight + MAX_SLOPE * (to - from);
    return isStraight && thickness <= MAX_THICKNESS * textHeight && to - from >= MIN_SLENDERNESS * thickness;
  };
  const found = [true, false].flatMap((across) =>
    findStrokes(image, across, MIN_LENGTH * textHeight)
      .filter(isRule)
      .map((stroke) => ({ stroke, across })),
  );
  for (const { stroke, across } of found) eraseRule(image, stroke, across);
  return found.map(({ stroke: { from, to, first, last }, across }) =>
    across ? rectOf(from, to, first, last + 1) : rectOf(first, last + 1, from, to),
  );
}

/** A ruled line's pixels as a line without thickness, in points. */
export function toRule({ left, top, right, bottom }: Rect, scale: number): Rect {
  const [x, y] = [(left + right) / 2 / scale, (top + bottom) / 2 / scale];
  return right - left > bottom - top
    ? { left: left / scale, top: y, right: right / scale, bottom: y }
    : { left: x, top: top / scale, right: x, bottom: bottom / scale };
}
