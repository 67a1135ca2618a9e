import { EVIDENCE_FEATURES, FEATURES } from '../../core/classify/documents/features.ts';
import { optionProbabilities } from '../../core/classify/documents/probabilities.ts';
import type { ClassifierPass } from '../../core/classify/documents/weights.ts';
import type { Episode } from './episodes.ts';

const STEPS = 1500;
const BATCH = 32;
const FIRST_RATE = 0.1;
const L2 = 0.001;
/** The share of labels taken to be beyond any evidence, such as a stray exhibit filed under its contract's type. */
const LABEL_NOISE = 0.002;

/** Adds the slope of the log of the right answers' probability to `slope`. */
function addGradient({ options, right }: Episode, pass: ClassifierPass, weights: number[], slope: number[]): void {
  const probabilities = optionProbabilities(options[pass], weights);
  const isRight = options[pass].map(({ type }) => right.includes(type));
  const rightProbability = probabilities.reduce((sum, probability, i) => sum + (isRight[i] ? probability : 0), 0);
  for (const [i, { features }] of options[pass].entries()) {
    const gradient =
      ((probabilities[i] ?? 0) * (Number(isRight[i]) - rightProbability)) / (rightProbability + LABEL_NOISE);
    if (Math.abs(gradient) > 1e-6)
      for (const [f, value] of features.entries()) slope[f] = (slope[f] ?? 0) + gradient * value;
  }
}

/** The weights that make the right answers likeliest, by gradient ascent with a step for each weight (RMSProp). */
export function fitWeights(episodes: Episode[], pass: ClassifierPass, random: () => number): Record<string, number> {
  let weights = FEATURES.map((_, f): number => (f < EVIDENCE_FEATURES.length ? 0.3 : 0));
  const scale = FEATURES.map(() => 0.01);
  for (let step = 0; step < STEPS; step++) {
    const slope = weights.map((weight) => -L2 * BATCH * weight);
    for (let i = 0; i < BATCH; i++) {
      const episode = episodes[Math.floor(random() * episodes.length)];
      if (episode) addGradient(episode, pass, weights, slope);
    }
    weights = weights.map((weight, f) => {
      const rise = (slope[f] ?? 0) / BATCH;
      const size = 0.98 * (scale[f] ?? 0) + 0.02 * rise ** 2;
      scale[f] = size;
      const moved = weight + (FIRST_RATE * (1 - step / STEPS) ** 2 * rise) / Math.sqrt(size + 1e-10);
      return f < EVIDENCE_FEATURES.length ? Math.max(0, moved) : moved;
    });
  }
  return Object.fromEntries(FEATURES.map((name, f) => [name, Number(weights[f]?.toFixed(3))]));
}
