/** Chances are the softmax of `sharpness`·score + `priorWeight`·ln(the class's share of the training rows). */
export interface Calibration {
  sharpness: number;
  /** Brings back as much of the classes' frequencies as the balanced fit has wrongly taken out. */
  priorWeight: number;
}

/** A row's scores from a fit that did not see it. */
export interface HeldOut {
  scores: Float32Array;
  label: number;
}

const MOST_STEPS = 25;
const SETTLED = 1e-3;
const LEAST_SHARPNESS = 0.05;
/** Holds the two numbers near 1 and 0 where the rows say little. */
const PULL = 0.1;

export function toChances(
  scores: Float32Array,
  logPriors: Float32Array,
  { sharpness, priorWeight }: Calibration,
): Float32Array {
  const chances = new Float32Array(scores.length);
  let top = Number.NEGATIVE_INFINITY;
  for (let k = 0; k < scores.length; k++) {
    chances[k] = sharpness * (scores[k] ?? 0) + priorWeight * (logPriors[k] ?? 0);
    top = Math.max(top, chances[k] ?? 0);
  }
  let sum = 0;
  for (let k = 0; k < scores.length; k++) {
    chances[k] = Math.exp((chances[k] ?? 0) - top);
    sum += chances[k] ?? 0;
  }
  for (let k = 0; k < scores.length; k++) chances[k] = (chances[k] ?? 0) / sum;
  return chances;
}

/** Newton's step on the log loss, whose gradient and curvature are the means and covariances of the two inputs. */
function newtonStep(
  rows: HeldOut[],
  logPriors: Float32Array,
  at: Calibration,
): [sharpness: number, priorWeight: number] {
  // As in Platt's scaling, no label is taken as certain: a few rows that are all right must not mean certainty.
  const doubt = 1 / (rows.length + 2);
  const gradient = { s: PULL * (at.sharpness - 1), p: PULL * at.priorWeight };
  const curvature = { ss: PULL, sp: 0, pp: PULL };
  for (const { scores, label } of rows) {
    const chances = toChances(scores, logPriors, at);
    const mean = { s: 0, p: 0 };
    for (let k = 0; k < scores.length; k++) {
      const chance = chances[k] ?? 0;
      const s = scores[k] ?? 0;
      const p = logPriors[k] ?? 0;
      const excess = chance - (k === label ? 1 - doubt : doubt / (scores.length - 1));
      gradient.s += excess * s;
      gradient.p += excess * p;
      mean.s += chance * s;
      mean.p += chance * p;
      curvature.ss += chance * s * s;
      curvature.sp += chance * s * p;
      curvature.pp += chance * p * p;
    }
    curvature.ss -= mean.s * mean.s;
    curvature.sp -= mean.s * mean.p;
    curvature.pp -= mean.p * mean.p;
  }
  const { ss, sp, pp } = curvature;
  const determinant = ss * pp - sp * sp;
  return [(sp * gradient.p - pp * gradient.s) / determinant, (sp * gradient.s - ss * gradient.p) / determinant];
}

export function calibrate(rows: HeldOut[], logPriors: Float32Array): Calibration {
  let at: Calibration = { sharpness: 1, priorWeight: 0 };
  for (let step = 0; step < MOST_STEPS; step++) {
    const [sharper, weightier] = newtonStep(rows, logPriors, at);
    // Far from the best point a whole step overshoots.
    const reach = Math.max(Math.abs(sharper) / at.sharpness, Math.abs(weightier));
    const share = Math.min(1, 0.4 / reach);
    at = {
      sharpness: Math.max(LEAST_SHARPNESS, at.sharpness + share * sharper),
      priorWeight: at.priorWeight + share * weightier,
    };
    if (reach < SETTLED) break;
  }
  return at;
}
