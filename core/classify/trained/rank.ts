import { asyncCache } from '../../util/cache.ts';
import { GoldleafError } from '../../util/errors.ts';
import { type LabelRanking, topRanked } from '../rows/scorer.ts';
import { createPredictor, type TrainedModel } from './model.ts';

const PREDICTORS_REMEMBERED = 4;

export interface TrainedRankJob {
  id: string;
  model: TrainedModel;
  texts: string[];
  vectors: Float32Array[];
  k: number;
}

const predictors = asyncCache<ReturnType<typeof createPredictor>>(PREDICTORS_REMEMBERED);

/** Runs in the engine thread. */
export async function rankTrained({ id, model, texts, vectors, k }: TrainedRankJob): Promise<LabelRanking[]> {
  const predict = await predictors(id, async () => createPredictor(model));
  return vectors.map((embedding, index) => {
    if (embedding.length !== model.space.meanEmbedding.length) {
      const message = `"${model.embeddingModel}" is not the embedding model that the classifier was trained with; restore it, or train again`;
      throw new GoldleafError('settings', 'embedding_model_unusable', message);
    }
    return topRanked(model.labels, predict({ text: texts[index] ?? '', embedding }), k);
  });
}
