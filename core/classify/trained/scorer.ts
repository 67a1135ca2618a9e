import { pooledEmbedder } from '../../embeddings/pooled-embedder.ts';
import type { Store } from '../../store/store.ts';
import { asyncCache } from '../../util/cache.ts';
import { computeJobs } from '../../util/workers/compute.ts';
import type { Scorer } from '../rows/scorer.ts';
import type { RowSettings } from '../rows/task.ts';
import type * as jobs from './jobs.ts';
import type { TrainedModel } from './model.ts';
import { loadModel } from './model-file.ts';
import { findClassifier } from './registry.ts';

const runJob = computeJobs<typeof jobs>('classify/trained');

const MODELS_REMEMBERED = 4;

const models = asyncCache<TrainedModel>(MODELS_REMEMBERED);

/** Scores with the stored weights that have this hash. */
export async function trainedScorer(store: Store, id: string): Promise<Scorer> {
  const model = await models(id, () => loadModel(store, id));
  const embedder = pooledEmbedder(model.embeddingModel);
  return {
    rank: async (texts, k) => runJob('rankTrained', { id, model, texts, vectors: await embedder.embed(texts), k }),
  };
}

/** What `NAME[@VERSION]` gives a row task. */
export async function classifierSettings(
  store: Store,
  reference: string,
): Promise<Pick<RowSettings, 'labels' | 'classifier'>> {
  const { name, version, id, labels } = await findClassifier(store, reference);
  return { labels, classifier: { name, version, id } };
}
