import { optionChances } from '../../core/classify/documents/chances.ts';
import { FEATURES, SIGNS } from '../../core/classify/documents/features.ts';
import type { Depth } from '../../core/classify/documents/weights.ts';
import type { Episode } from './episodes.ts';

const STEPS = 1500;
const BATCH = 32;
const FIRST_RATE = 0.1;
const L2 = 0.001;
/** The share of labels taken to be beyond any evidence, such as a stray exhibit filed under its contract's type. */
const LABEL_NOISE = 0.002;

/** Adds the slope of the log of the right answers' chance to `slope`. */
function addSlope({ options, right }: Episode, depth: Depth, weights: number[], slope: number[]): void {
  const chances = optionChances(options[depth], weights);
  const isRight = options[depth].map(({ type }) => right.includes(type));
  const rightChance = chances.reduce((sum, chance, i) => sum + (isRight[i] ? chance : 0), 0);
  for (const [i, { features }] of options[depth].entries()) {
    const pull = ((chances[i] ?? 0) * (Number(isRight[i]) - rightChance)) / (rightChance + LABEL_NOISE);
    if (Math.abs(pull) > 1e-6) for (const [f, value] of features.entries()) slope[f] = (slope[f] ?? 0) + pull * value;
  }
}

/** The weights that make the right answers likeliest, by gradient ascent with a step for each weight (RMSProp). */
export function fitWeights(episodes: Episode[], depth: Depth, random: () => number): Record<string, number> {
  let weights = FEATURES.map((_, f): number => (f < SIGNS.length ? 0.3 : 0));
  const scale = FEATURES.map(() => 0.01);
  for (let step = 0; step < STEPS; step++) {
    const slope = weights.map((weight) => -L2 * BATCH * weight);
    for (let i = 0; i < BATCH; i++) {
      const episode = episodes[Math.floor(random() * episodes.length)];
      if (episode) addSlope(episode, depth, weights, slope);
    }
    weights = weights.map((weight, f) => {
      const rise = (slope[f] ?? 0) / BATCH;
      const size = 0.98 * (scale[f] ?? 0) + 0.02 * rise ** 2;
      scale[f] = size;
      const moved = weight + (FIRST_RATE * (1 - step / STEPS) ** 2 * rise) / Math.sqrt(size + 1e-10);
      return f < SIGNS.length ? Math.max(0, moved) : moved;
    });
  }
  return Object.fromEntries(FEATURES.map((name, f) => [name, Number(weights[f]?.toFixed(3))]));
}
