import type { Rect } from '../document/geometry.ts';
import type { Box } from '../document/results.ts';
import { toTenths } from '../document/spans.ts';

/** As in PDF: (x, y) goes to (ax + cy + e, bx + dy + f). */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** `first`, then `second`. */
export function compose(first: Readonly<Matrix>, second: Readonly<Matrix>): Matrix {
  const [a, b, c, d, e, f] = second;
  return [
    first[0] * a + first[1] * c,
    first[0] * b + first[1] * d,
    first[2] * a + first[3] * c,
    first[2] * b + first[3] * d,
    first[4] * a + first[5] * c + e,
    first[4] * b + first[5] * d + f,
  ];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** The smallest rectangle around a transformed one. */
export function transformRect({ left, top, right, bottom }: Rect, m: Readonly<Matrix>): Rect {
  return {
    left: m[4] + Math.min(m[0] * left, m[0] * right) + Math.min(m[2] * top, m[2] * bottom),
    top: m[5] + Math.min(m[1] * left, m[1] * right) + Math.min(m[3] * top, m[3] * bottom),
    right: m[4] + Math.max(m[0] * left, m[0] * right) + Math.max(m[2] * top, m[2] * bottom),
    bottom: m[5] + Math.max(m[1] * left, m[1] * right) + Math.max(m[3] * top, m[3] * bottom),
  };
}

/** A page as displayed. */
export interface Sheet {
  number: number;
  width: number;
  height: number;
}

/** A page, turned so that some of its text is upright. */
export interface Frame {
  sheet: Sheet;
  /** The way that text advances on the displayed page, in degrees clockwise from the right. */
  degrees: number;
  /** Flipped, so that right-to-left text reads from the left. */
  mirrored: boolean;
  toSheet: Matrix;
  width: number;
  height: number;
}

export const quarterTurns = (degrees: number): number => ((Math.round(degrees / 90) % 4) + 4) % 4;

export function frameOf(sheet: Sheet, degrees: number): Frame {
  const [width, height] = quarterTurns(degrees) % 2 === 0 ? [sheet.width, sheet.height] : [sheet.height, sheet.width];
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cos, sin] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  const turned = compose([1, 0, 0, 1, -width / 2, -height / 2], [cos, sin, -sin, cos, 0, 0]);
  return {
    sheet,
    degrees,
    width,
    height,
    mirrored: false,
    toSheet: compose(turned, [1, 0, 0, 1, sheet.width / 2, sheet.height / 2]),
  };
}

/** A rectangle of a frame as a box on the displayed page, cut to the page's edges. */
export function rectToBox(rect: Rect, { sheet, toSheet }: Frame): Box {
  const { left, top, right, bottom } = transformRect(rect, toSheet);
  const within = (value: number, limit: number): number =>
    Math.min(toTenths(Math.max(0, value)), Math.floor(limit * 10) / 10);
  return [
    within(left, sheet.width),
    within(top, sheet.height),
    within(right, sheet.width),
    within(bottom, sheet.height),
  ];
}
