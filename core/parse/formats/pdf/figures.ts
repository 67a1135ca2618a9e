import { heightOf, holdsCentre, intersect, type Rect, union, widthOf } from '../../../document/geometry.ts';
import { type Layer, letterCount } from '../../content.ts';
import { type Sheet, transformRect } from '../../frame.ts';
import type { Drawing } from './drawing.ts';
import { PICTURE } from './tolerances.ts';

/** Smaller pictures, in points a side, are bullets and icons. */
const [MIN_IMAGE_SIDE, MIN_CHART_SIDE] = [24, 60];
/** Fewer shapes are a rounded frame or a flourish. */
const MIN_CHART_SHAPES = 8;

interface Cluster extends Rect {
  count: number;
}

export interface PagePicture extends Rect {
  /** How many characters are printed over it. */
  letters: number;
}

/** Joins rectangles that come within `reach` points of each other. */
function cluster(rects: Rect[], reach: number): Cluster[] {
  let clusters: Cluster[] = [];
  for (const rect of rects) {
    const isNear = (other: Rect): boolean =>
      rect.left - reach < other.right &&
      other.left - reach < rect.right &&
      rect.top - reach < other.bottom &&
      other.top - reach < rect.bottom;
    const near = clusters.filter(isNear);
    if (near.length > 0) clusters = clusters.filter((other) => !isNear(other));
    clusters.push({ ...union([rect, ...near]), count: near.reduce((sum, other) => sum + other.count, 1) });
  }
  return clusters;
}

const isAtLeast = (rect: Rect, side: number): boolean =>
  rect.right - rect.left >= side && rect.bottom - rect.top >= side;

/**
 * The page's pictures, with strips and tiles of one picture joined, cut to the page. A picture under much text is left
 * out: it is the text's background, or the scan that it was read from.
 */
export function findPictures({ images }: Drawing, layers: Layer[], { width, height }: Sheet): PagePicture[] {
  const lettersOn = (picture: Rect): number =>
    letterCount(
      layers.flatMap(({ runs, frame }) =>
        runs.filter((run) => holdsCentre(picture, transformRect(run, frame.toSheet))),
      ),
    );
  const holdsLine = (box: Rect): boolean =>
    widthOf(box) >= PICTURE.minTextWidth && heightOf(box) >= PICTURE.minTextHeight;
  return cluster(images, 1)
    .map((box) => intersect(box, { left: 0, top: 0, right: width, bottom: height }))
    .filter((box) => isAtLeast(box, MIN_IMAGE_SIDE) || holdsLine(box))
    .map((box) => ({ ...box, letters: lettersOn(box) }))
    .filter(({ letters }) => letters < PICTURE.sparseText);
}

/** Charts and diagrams drawn with lines. */
function findCharts({ shapes }: Drawing): Rect[] {
  return cluster(shapes, 24)
    .filter((chart) => chart.count >= MIN_CHART_SHAPES && isAtLeast(chart, MIN_CHART_SIDE))
    .map((chart) => union([chart]));
}

/** Pictures and charts, with those that overlap joined. The boxes around a form's fields are no chart. */
export function findFigures(pictures: Rect[], drawing: Drawing, fields: Rect[]): Rect[] {
  const charts = findCharts(drawing).filter((chart) => !fields.some((field) => holdsCentre(chart, field)));
  return cluster([...pictures.filter((picture) => isAtLeast(picture, MIN_IMAGE_SIDE)), ...charts], 0).map((figure) =>
    union([figure]),
  );
}
