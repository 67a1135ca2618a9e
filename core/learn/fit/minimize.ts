/** Gives the value at `point`, and writes the gradient there into `gradient`. */
type Objective = (point: Float64Array, gradient: Float64Array) => number;

const REMEMBERED_STEPS = 5;
const MAX_ITERATIONS = 50;
const MAX_HALVINGS = 20;
/** Stops when a step gains less than this share of the value. */
const RELATIVE_GAIN = 1e-3;
const SUFFICIENT_DECREASE = 1e-4;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] as number) * (b[i] as number);
  return sum;
}

function addScaled(target: Float64Array, factor: number, added: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] = (target[i] as number) + factor * (added[i] as number);
  return target;
}

interface Step {
  moved: Float64Array;
  turned: Float64Array;
  curvature: number;
}

function ascentDirection(gradient: Float64Array, steps: Step[]): Float64Array {
  const direction = gradient.slice();
  const shares = steps.toReversed().map(({ moved, turned, curvature }) => {
    const share = dot(moved, direction) / curvature;
    addScaled(direction, -share, turned);
    return share;
  });
  const last = steps.at(-1);
  const scale = last ? last.curvature / dot(last.turned, last.turned) : 1 / (Math.sqrt(dot(gradient, gradient)) || 1);
  addScaled(direction, scale - 1, direction);
  for (const { moved, turned, curvature } of steps) {
    addScaled(direction, (shares.pop() ?? 0) - dot(turned, direction) / curvature, moved);
  }
  return direction;
}

/** L-BFGS from the origin, with a backtracking line search. */
export function minimize(
  objective: Objective,
  size: number,
  relativeGain = RELATIVE_GAIN,
  maxIterations = MAX_ITERATIONS,
): Float64Array {
  let [point, gradient]: [Float64Array, Float64Array] = [new Float64Array(size), new Float64Array(size)];
  let value = objective(point, gradient);
  const steps: Step[] = [];
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const direction = ascentDirection(gradient, steps);
    const slope = dot(direction, gradient);
    if (!(slope > 0)) break;
    const nextGradient = new Float64Array(size);
    let [next, nextValue] = [point, Infinity];
    for (let halvings = 0; ; halvings++) {
      if (halvings > MAX_HALVINGS) return point;
      const length = 2 ** -halvings;
      next = addScaled(point.slice(), -length, direction);
      nextValue = objective(next, nextGradient);
      if (nextValue <= value - SUFFICIENT_DECREASE * length * slope) break;
    }
    const [moved, turned] = [addScaled(next.slice(), -1, point), addScaled(nextGradient.slice(), -1, gradient)];
    const curvature = dot(moved, turned);
    if (curvature > 0 && steps.push({ moved, turned, curvature }) > REMEMBERED_STEPS) steps.shift();
    const gain = value - nextValue;
    [point, gradient, value] = [next, nextGradient, nextValue];
    if (gain < relativeGain * Math.abs(value)) break;
  }
  return point;
}
