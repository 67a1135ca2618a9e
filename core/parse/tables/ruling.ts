import { middleOf, overlapOf, type Rect, widthOf } from '../../document/geometry.ts';
import type { Rule, Shade } from '../page.ts';
import { splitWhere, transpose } from './geometry.ts';

export interface Ruling {
  /** From the top. */
  across: Rule[];
  /** From the left. */
  down: Rule[];
}

/** Rules further than this from a table's text, in points, are not its own. */
const RULE_MARGIN = 20;

export function rulingNear({ across, down }: Ruling, box: Rect): Ruling {
  const isNear = (rule: Rule): boolean =>
    overlapOf(rule, box) > -RULE_MARGIN && rule.bottom > box.top - RULE_MARGIN && rule.top < box.bottom + RULE_MARGIN;
  return { across: across.filter(isNear), down: down.filter(isNear) };
}

/** The horizontal rules that pass between two things, one above the other. */
export const rulesBetween = (ruling: Ruling, above: Rect, below: Rect): Rule[] =>
  ruling.across.filter(({ top }) => top > middleOf(above) && top < middleOf(below));

/** The vertical rules that stand level with something. */
export function verticalsAt(down: readonly Rule[], thing: Rect): Rule[] {
  const y = middleOf(thing);
  return down.filter(({ top, bottom }) => top < y && bottom > y);
}

/** Past these, the page is a drawing or a map, and comparing every pair would be slow. */
const [MAX_SHADES, MAX_RULES] = [3000, 2000];
/** Lines this close are one: a double rule, a dashed one, or the two sides of a gap between cells. */
const SNAP = 2.6;
const MIN_RULE = 5;

/** The sides of shaded areas that show: word processors shade one cell with many touching rectangles. */
function shadesToEdges(shades: readonly Shade[]): Rect[] {
  if (shades.length > MAX_SHADES) return [];
  const PROBE = 0.4;
  return shades.flatMap(({ left, top, right, bottom, colour }) => {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const shows = (px: number, py: number): boolean =>
      !shades.some(
        (other) =>
          other.top <= py && other.bottom >= py && other.left <= px && other.right >= px && other.colour === colour,
      );
    return [
      shows(x, top - PROBE) && { left, right, top, bottom: top },
      shows(x, bottom + PROBE) && { left, right, top: bottom, bottom },
      shows(left - PROBE, y) && { left, right: left, top, bottom },
      shows(right + PROBE, y) && { left: right, right, top, bottom },
    ].filter((side) => side !== false);
  });
}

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
    return rules.filter((rule) => widthOf(rule) >= MIN_RULE);
  });
}

/** A page's strokes and the edges of its shading, joined into whole lines. */
export function toRuling(rules: readonly Rule[], shades: readonly Shade[]): Ruling {
  const strokes = [...rules, ...shadesToEdges(shades)];
  const across = joinAcross(strokes.filter(({ top, bottom }) => top === bottom));
  const down = joinAcross(strokes.filter(({ left, right }) => left === right).map(transpose)).map(transpose);
  if (across.length + down.length > MAX_RULES) return { across: [], down: [] };
  return { across: across.sort((a, b) => a.top - b.top), down: down.sort((a, b) => a.left - b.left) };
}
