import { type Grey, INK } from './grey.ts';

const MAX_SKEW_DEGREES = 20;
/** Less does no harm, and turning a picture blurs it. */
const MIN_SKEW_DEGREES = 0.15;
const MAX_POINTS = 60_000;
/** The height, in pixels, of the bands in which ink is counted, and the number of bands to a line of body text. */
const [BAND, LINE_BANDS] = [4, 6];

/** x and y of a sample of the pixels where ink begins. A black border or a bar has few of them. */
function inkEdges({ width, height, pixels }: Grey): number[] {
  const points: number[] = [];
  for (let y = 2; y < height; y += 2) {
    for (let x = 2, at = y * width + 2; x < width; x += 2, at += 2) {
      if ((pixels[at] ?? 0) < INK && ((pixels[at - 2] ?? 0) >= INK || (pixels[at - 2 * width] ?? 0) >= INK))
        points.push(x, y);
    }
  }
  const step = Math.ceil(points.length / 2 / MAX_POINTS);
  return points.filter((_, i) => (i >> 1) % step === 0);
}

/** How sharply the ink falls into lines that run at `degrees`. */
function sharpness(points: number[], reach: number, degrees: number): number {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const bands = new Int32Array(Math.ceil((2 * reach) / BAND));
  for (let i = 0; i < points.length; i += 2) {
    const band = Math.floor(((points[i + 1] ?? 0) * cos - (points[i] ?? 0) * sin + reach) / BAND);
    bands[band] = (bands[band] ?? 0) + 1;
  }
  return bands.reduce((sum, count, i) => sum + (count - (bands[i - LINE_BANDS] ?? 0)) ** 2, 0);
}

/**
 * The angle at which the page's lines run, in degrees clockwise: near 0, or near 90 for a page on its side. It cannot
 * tell which way is up.
 */
export function findSlant(page: Grey): number {
  const points = inkEdges(page);
  const best = (centres: number[], span: number, step: number): number => {
    let [found, most] = [centres[0] ?? 0, 0];
    for (const centre of centres) {
      for (let off = -span; off <= span; off += step) {
        const score = sharpness(points, page.width + page.height, centre + off);
        if (score > most) [found, most] = [centre + off, score];
      }
    }
    return found;
  };
  const degrees = best([best([0, 90], MAX_SKEW_DEGREES, 0.5)], 0.5, 0.0625);
  const level = degrees > 45 ? 90 : 0;
  return Math.abs(degrees - level) < MIN_SKEW_DEGREES ? level : degrees;
}
