import type { Rect } from '../../../document/geometry.ts';
import { type Matrix, transformRect } from '../../frame.ts';
import type { Rule, Shade } from '../../page.ts';

/** A filled rectangle thinner than this, in points, is a line. */
const MAX_RULE_WIDTH = 3;
/** How far from level or upright, in points, a rule's ends may be. */
const SLACK = 0.7;
/** A map or a plan can hold millions of strokes; so many say nothing more about tables or figures. */
const MAX_MARKS = 20_000;

export const WHITE = 'white';

/** What is on a page beside its text, on the displayed page. */
export class Drawing {
  readonly rules: Rule[] = [];
  readonly shades: Shade[] = [];
  readonly images: Rect[] = [];
  /** The extents of painted outlines that are not made of rules: parts of a chart, or letters drawn as shapes. */
  readonly shapes: Rect[] = [];
  /** Filled shapes of a letter's size and intricacy. */
  letterShapes = 0;
  /** The open path: x, y and whether a straight line leads there, for each point of each subpath. */
  private subpaths: number[][] = [];

  moveTo(x: number, y: number, m: Matrix): void {
    this.subpaths.push([]);
    this.lineTo(x, y, m, true);
  }

  lineTo(x: number, y: number, m: Matrix, straight: boolean): void {
    this.subpaths.at(-1)?.push(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5], straight ? 1 : 0);
  }

  close(): void {
    const points = this.subpaths.at(-1);
    points?.push(points[0] ?? 0, points[1] ?? 0, 1);
  }

  rectangle(x: number, y: number, width: number, height: number, m: Matrix): void {
    this.moveTo(x, y, m);
    this.lineTo(x + width, y, m, true);
    this.lineTo(x + width, y + height, m, true);
    this.lineTo(x, y + height, m, true);
    this.close();
  }

  image(m: Matrix): void {
    if (this.images.length < MAX_MARKS) this.images.push(transformRect({ left: 0, top: 0, right: 1, bottom: 1 }, m));
  }

  /** Ends the path. `fill` is the fill's colour, if it is filled. */
  paint(stroke: boolean, fill: string | undefined): void {
    if ((stroke || fill) && this.rules.length + this.shades.length + this.shapes.length < MAX_MARKS) {
      for (const points of this.subpaths) this.paintSubpath(points, stroke, fill);
    }
    this.subpaths = [];
  }

  private paintSubpath(points: number[], stroke: boolean, fill: string | undefined): void {
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    let bends = 0;
    for (let i = 0; i < points.length; i += 3) {
      const [x, y] = [points[i] ?? 0, points[i + 1] ?? 0];
      box.left = Math.min(box.left, x);
      box.top = Math.min(box.top, y);
      box.right = Math.max(box.right, x);
      box.bottom = Math.max(box.bottom, y);
      if (i === 0) continue;
      const [fromX, fromY] = [points[i - 3] ?? 0, points[i - 2] ?? 0];
      const square = Math.abs(x - fromX) <= SLACK || Math.abs(y - fromY) <= SLACK;
      if (!square || points[i + 2] === 0) bends++;
      else if (stroke) {
        this.addRule(Math.min(x, fromX), Math.min(y, fromY), Math.max(x, fromX), Math.max(y, fromY));
      }
    }
    const { left, top, right, bottom } = box;
    if (points.length < 6 || !Number.isFinite(left + top + right + bottom)) return;
    if (fill && Math.min(right - left, bottom - top) <= MAX_RULE_WIDTH && points.length <= 18) {
      if (!stroke) this.addRule(left, top, right, bottom);
    } else if (bends > 0 || points.length > 18) {
      this.shapes.push(box);
      if (fill && points.length > 24 && bottom - top < 100 && right - left < 100) this.letterShapes++;
    } else if (fill && fill !== WHITE && !stroke) {
      this.shades.push({ ...box, colour: fill });
    }
  }

  private addRule(left: number, top: number, right: number, bottom: number): void {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    if (right - left >= bottom - top) this.rules.push({ left, top: y, right, bottom: y });
    else this.rules.push({ left: x, top, right: x, bottom });
  }
}
