import type { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { compose, type Matrix } from '../frame.ts';
import { type Rect, type Rule, union } from '../page.ts';
import { holdsPoint, splitWhere, widthOf } from './geometry.ts';

interface Shade extends Rect {
  colour: unknown;
}

/** A filled rectangle no thicker than this is a line. */
const THICKEST_RULE = 3.5;
const MOST_SLANT = 0.7;
/** Past these, the page is a drawing or a map, and comparing every pair would be slow. */
const [MOST_SHADES, MOST_RULES] = [3000, 2000];
/** Lines this close are one: a double rule, a dashed one, or the two sides of a gap between cells. */
const SNAP = 2.6;
const SHORTEST_RULE = 5;
/** pdf.js's codes inside a path are move, line, cubic curve, quadratic curve and close, with this many numbers each. */
const PATH_ARITY = [2, 2, 6, 4, 0];
const [MOVE, LINE, CLOSE] = [0, 1, 4];

const heightOf = (rect: Rect): number => rect.bottom - rect.top;
const isStraight = (side: Rect): boolean => Math.min(widthOf(side), heightOf(side)) <= MOST_SLANT;

/** For each part of a path, the boxes of its straight segments. */
function pathToSides(path: ArrayLike<number>, m: Matrix): Rect[][] {
  const parts: Rect[][] = [];
  let start: Rect | undefined;
  let at: Rect | undefined;
  for (let i = 0; i < path.length; ) {
    const code = path[i] ?? CLOSE;
    i += 1 + (PATH_ARITY[code] ?? 0);
    const [x = 0, y = 0] = [path[i - 2], path[i - 1]];
    const [left, top] = [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
    const next = code === CLOSE ? start : { left, top, right: left, bottom: top };
    if (code === MOVE) {
      parts.push([]);
      start = next;
    } else if (at && next && (code === LINE || code === CLOSE)) {
      parts.at(-1)?.push(union([at, next]));
    }
    at = next;
  }
  return parts.filter((sides) => sides.length > 0);
}

/** The sides of shaded areas that show: word processors shade one cell with many touching rectangles. */
function shadesToEdges(shades: Shade[]): Rect[] {
  if (shades.length > MOST_SHADES) return [];
  const PROBE = 0.4;
  return shades.flatMap(({ left, top, right, bottom, colour }) => {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const sides: [Rect, number, number][] = [
      [{ left, right, top, bottom: top }, x, top - PROBE],
      [{ left, right, top: bottom, bottom }, x, bottom + PROBE],
      [{ left, right: left, top, bottom }, left - PROBE, y],
      [{ left: right, right, top, bottom }, right + PROBE, y],
    ];
    return sides
      .filter(([, px, py]) => !shades.some((other) => other.colour === colour && holdsPoint(other, px, py)))
      .map(([side]) => side);
  });
}

const transpose = ({ left, top, right, bottom }: Rect): Rect => ({
  left: top,
  top: left,
  right: bottom,
  bottom: right,
});

function joinAcross(strokes: Rect[]): Rule[] {
  const flat = strokes.map(({ left, right, top, bottom }) => ({ left, right, y: (top + bottom) / 2 }));
  flat.sort((a, b) => a.y - b.y);
  let first = flat[0]?.y ?? 0;
  const levels = splitWhere(flat, (_, { y }) => {
    if (y - first <= SNAP) return false;
    first = y;
    return true;
  });
  return levels.flatMap((level) => {
    const rules: Rule[] = [];
    for (const { left, right, y } of level.sort((a, b) => a.left - b.left)) {
      const last = rules.at(-1);
      if (last && left <= last.right + SNAP) last.right = Math.max(last.right, right);
      else rules.push({ left, right, top: y, bottom: y });
    }
    return rules.filter((rule) => widthOf(rule) >= SHORTEST_RULE);
  });
}

/** Thin rectangles as whole horizontal and vertical lines. */
function strokesToRules(strokes: Rect[]): Rule[] {
  const across = joinAcross(strokes.filter((stroke) => widthOf(stroke) >= heightOf(stroke)));
  const down = joinAcross(strokes.filter((stroke) => widthOf(stroke) <= heightOf(stroke)).map(transpose));
  return across.length + down.length > MOST_RULES ? [] : [...across, ...down.map(transpose)];
}

/** The lines that a page draws, and the edges of its shading. `toFrame` takes PDF user space to the runs' frame. */
export function operatorsToRules(
  { fnArray, argsArray }: { fnArray: number[]; argsArray: unknown[] },
  ops: typeof OPS,
  toFrame: Matrix,
): Rule[] {
  const stroking = [
    ops.stroke,
    ops.closeStroke,
    ops.fillStroke,
    ops.eoFillStroke,
    ops.closeFillStroke,
    ops.closeEOFillStroke,
  ];
  const strokes: Rect[] = [];
  const shades: Shade[] = [];
  let state: { matrix: Matrix; colour: unknown } = { matrix: toFrame, colour: '#000000' };
  const saved: (typeof state)[] = [];

  function paint(how: number, path: ArrayLike<number>): void {
    const isStroked = stroking.includes(how);
    if (!isStroked && how !== ops.fill && how !== ops.eoFill) return;
    for (const sides of pathToSides(path, state.matrix)) {
      const box = union(sides);
      if (isStroked) for (const side of sides.filter(isStraight)) strokes.push(side);
      else if (Math.min(widthOf(box), heightOf(box)) <= THICKEST_RULE) strokes.push(box);
      else if (state.colour !== '#ffffff' && sides.length <= 5 && sides.every(isStraight)) {
        shades.push({ ...box, colour: state.colour });
      }
    }
  }

  for (const [index, op] of fnArray.entries()) {
    const args = argsArray[index];
    if (op === ops.save || op === ops.paintFormXObjectBegin) saved.push(state);
    if (op === ops.restore || op === ops.paintFormXObjectEnd) state = saved.pop() ?? state;
    if (!Array.isArray(args)) continue;
    if (op === ops.setFillRGBColor) state = { ...state, colour: args[0] };
    else if (op === ops.constructPath) paint(args[0], args[1]?.[0] ?? []);
    else if (op === ops.transform) state = { ...state, matrix: compose(args as Matrix, state.matrix) };
    else if (op === ops.paintFormXObjectBegin && args[0]) state = { ...state, matrix: compose(args[0], state.matrix) };
  }
  return strokesToRules([...strokes, ...shadesToEdges(shades)]);
}
