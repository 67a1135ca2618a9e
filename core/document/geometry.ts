/**
 * In points from the top left of the page, held so that its main text reads from left to right. That is the page as
 * displayed, unless its text lies on its side; layout turns boxes back when it writes elements.
 */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A stretch of the horizontal axis. */
export interface Extent {
  left: number;
  right: number;
}

export const widthOf = ({ left, right }: Extent): number => right - left;
export const centreOf = ({ left, right }: Extent): number => (left + right) / 2;
export const middleOf = ({ top, bottom }: Rect): number => (top + bottom) / 2;

/** Negative when they lie apart. */
export const overlapOf = (a: Extent, b: Extent): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

export function union(rects: readonly Rect[]): Rect {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of rects) {
    if (left < all.left) all.left = left;
    if (top < all.top) all.top = top;
    if (right > all.right) all.right = right;
    if (bottom > all.bottom) all.bottom = bottom;
  }
  return all;
}

export function holdsCentre(outer: Rect, { left, top, right, bottom }: Rect): boolean {
  const x = (left + right) / 2;
  const y = (top + bottom) / 2;
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

export const heightOf = ({ top, bottom }: Rect): number => bottom - top;

/** 0 for the intersection of rectangles that lie apart. */
export const areaOf = (rect: Rect): number => Math.max(0, widthOf(rect)) * Math.max(0, heightOf(rect));

/** Its width or height is negative when they lie apart. */
export const intersect = (a: Rect, b: Rect): Rect => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right;

export const contains = (outer: Rect, inner: Rect): boolean =>
  outer.top <= inner.top && outer.bottom >= inner.bottom && outer.left <= inner.left && outer.right >= inner.right;

export const grow = ({ left, top, right, bottom }: Rect, by: number): Rect => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});
