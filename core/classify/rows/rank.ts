import { dotProducts } from '../../embeddings/matrix-product.ts';
import { asyncCache } from '../../util/cache.ts';
import { chunked } from '../../util/concurrency.ts';
import { GoldleafError } from '../../util/errors.ts';
import type { LabelIndex } from './label-index.ts';
import { type LabelText, labelsToTexts } from './label-text.ts';
import { type LabelRanking, largest } from './scorer.ts';
import { contentWords, indexFamilies, indexTerms, letterGrams, wordPairs } from './term-index.ts';

// A label's score is a log-odds: the sum of these weights times their evidence. They are round figures near the best
// for taxonomies of industries and of banking questions alike.
const MEANING = 15.5;
const SCALE_MEANING = 20;
/** Shared letters say more where labels are described, since a missing word then counts as evidence too. */
const GRAMS = { bare: 3, described: 5 };
const PAIRS = { bare: 0, described: 1.3 };
const FAMILY = 0.8;
/** Against a label that is close to many others, and so to many texts. */
const CROWDING = -3;
const RESIDUAL = 0.8;
/** For a place on a shortlist, a label makes up this share of its gap to the best of its siblings. */
const SIBLING_LIFT = { plain: 0.25, residual: 0.45 };
const SIBLINGS = 3;

/** "None of these" scores as a label of this similarity would, so that a text far from every label is no sure thing. */
const NONE_SIMILARITY = 0.02;
/** The same for a label such as "other", and for the opposite of the only other label. */
const CATCH_ALL_SIMILARITY = 0.08;
const OPPOSITE_SIMILARITY = 0.12;
const CROWD_NEIGHBOURS = 10;
const NEIGHBOUR_SAMPLE = 5000;
const MAX_BASELINE = 0.9;
/** A label this far behind the best has under a millionth of its probability. */
const NEGLIGIBLE = -14;
const ROWS_AT_A_TIME = 128;
const RANKERS_REMEMBERED = 4;

type Ranker = (texts: string[], vectors: Float32Array[], k: number) => Promise<LabelRanking[]>;

function joined(vectors: Float32Array[], dimensions: number): Float32Array {
  const matrix = new Float32Array(vectors.length * dimensions);
  for (const [row, vector] of vectors.entries()) matrix.set(vector, row * dimensions);
  return matrix;
}

/** Each vector's dot product with every row of `matrix`. */
async function* productsWith(
  matrix: Float32Array,
  dimensions: number,
  vectors: Float32Array[],
): AsyncGenerator<Float32Array> {
  const width = matrix.length / dimensions;
  for (const part of chunked(vectors, ROWS_AT_A_TIME)) {
    const products = await dotProducts(joined(part, dimensions), matrix, dimensions);
    for (let row = 0; row < part.length; row++) yield products.subarray(row * width, (row + 1) * width);
  }
}

interface Neighbourhood {
  /** The mean cosine with the nearest other labels. */
  crowding: number;
  /** The positions of the very nearest. */
  siblings: number[];
}

async function neighbourhoods(vectors: Float32Array[], dimensions: number): Promise<Neighbourhood[]> {
  const stride = Math.ceil(vectors.length / NEIGHBOUR_SAMPLE);
  const sample = joined(
    vectors.filter((_, index) => index % stride === 0),
    dimensions,
  );
  const found: Neighbourhood[] = [];
  for await (const cosines of productsWith(sample, dimensions, vectors)) {
    const others = largest(cosines, CROWD_NEIGHBOURS + 1).filter((index) => index * stride !== found.length);
    found.push({
      crowding: others.reduce((sum, index) => sum + (cosines[index] ?? 0), 0) / (others.length || 1),
      siblings: others.slice(0, SIBLINGS).map((index) => index * stride),
    });
  }
  return found;
}

/** Where the best label is wrong, the right one is often its sibling. The best stays the best. */
function liftedBySiblings(scores: Float32Array, texts: LabelText[], around: Neighbourhood[]): Float32Array {
  return scores.map((score, index) => {
    let best = score;
    for (const sibling of around[index]?.siblings ?? []) best = Math.max(best, scores[sibling] ?? score);
    return score + (best - score) * SIBLING_LIFT[texts[index]?.isResidual ? 'residual' : 'plain'];
  });
}

/** What each label scores before any text is seen, around a mean of 0. */
function priorsOf(texts: LabelText[], crowds: number[]): number[] {
  const priors = texts.map(
    ({ isResidual, isCatchAll }, index) => CROWDING * (crowds[index] ?? 0) + (isResidual && !isCatchAll ? RESIDUAL : 0),
  );
  const mean = priors.reduce((sum, prior) => sum + prior, 0) / priors.length;
  return priors.map((prior) => prior - mean);
}

function scoresToRanking(
  labels: LabelIndex['labels'],
  scores: Float32Array,
  none: number,
  best: number[],
): LabelRanking {
  const top = scores[best[0] ?? 0] ?? 0;
  let total = Math.exp(none - top);
  for (const score of scores) if (score - top > NEGLIGIBLE) total += Math.exp(score - top);
  return best.map((index) => ({
    label: labels[index]?.name ?? '',
    probability: Math.exp((scores[index] ?? 0) - top) / total,
  }));
}

async function createRanker({ labels, scales, isScale, ...index }: LabelIndex): Promise<Ranker> {
  const bytes = Int8Array.from(Buffer.from(index.vectors, 'base64'));
  const dimensions = bytes.length / labels.length;
  const matrix = new Float32Array(bytes).map((byte, at) => byte * (scales[Math.floor(at / dimensions)] ?? 0));
  const labelVectors = labels.map((_, row) => matrix.subarray(row * dimensions, (row + 1) * dimensions));
  const baseline = Math.min(index.baseline, MAX_BASELINE);
  const similarity = (cosine: number): number => (cosine - baseline) / (1 - baseline);

  const texts = labelsToTexts(labels);
  const around = await neighbourhoods(labelVectors, dimensions);
  const priors = priorsOf(
    texts,
    around.map(({ crowding }) => similarity(crowding)),
  );
  const described = texts.filter(({ name, full }) => full !== name).length / texts.length;
  const weightOf = (weights: typeof GRAMS): number => weights.bare + described * (weights.described - weights.bare);
  const [addGrams, addPairs] = [indexTerms(texts, letterGrams), indexTerms(texts, wordPairs)];
  const addFamilies = indexFamilies(texts);
  const meaning = isScale ? SCALE_MEANING : MEANING;
  const catchAll = texts.findIndex(({ isCatchAll }) => isCatchAll);
  const opposite = isScale ? -1 : texts.findIndex(({ isOpposite }) => isOpposite);
  const none = isScale || catchAll >= 0 || opposite >= 0 ? Number.NEGATIVE_INFINITY : meaning * NONE_SIMILARITY;

  return async (queries, vectors, k) => {
    if (vectors.some((vector) => vector.length !== dimensions)) {
      const message =
        'the embedding model has changed under its name since the labels were embedded; name it anew, or use another --store';
      throw new GoldleafError('settings', 'embeddings_invalid', message);
    }
    const rankings: LabelRanking[] = [];
    for await (const scores of productsWith(matrix, dimensions, vectors)) {
      for (let i = 0; i < scores.length; i++) scores[i] = meaning * similarity(scores[i] ?? 0) + (priors[i] ?? 0);
      const words = contentWords(queries[rankings.length] ?? '');
      addGrams(words, weightOf(GRAMS), scores);
      addPairs(words, weightOf(PAIRS), scores);
      addFamilies(words, FAMILY, scores);
      if (catchAll >= 0) scores[catchAll] = Math.max(scores[catchAll] ?? 0, meaning * CATCH_ALL_SIMILARITY);
      if (opposite >= 0) scores[opposite] = meaning * OPPOSITE_SIMILARITY;
      const best = largest(k > 1 ? liftedBySiblings(scores, texts, around) : scores, k);
      rankings.push(scoresToRanking(labels, scores, none, best));
    }
    return rankings;
  };
}

const rankers = asyncCache<Ranker>(RANKERS_REMEMBERED);

export interface RankJob {
  index: LabelIndex;
  texts: string[];
  vectors: Float32Array[];
  k: number;
}

export async function rankLabels({ index, texts, vectors, k }: RankJob): Promise<LabelRanking[]> {
  return (await rankers(index.id, () => createRanker(index)))(texts, vectors, k);
}
