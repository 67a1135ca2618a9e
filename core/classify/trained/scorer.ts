import { threadEmbedder } from '../../embeddings/thread-embedder.ts';
import { inEngineThread } from '../../engine/thread.ts';
import type { Store } from '../../store/store.ts';
import { memoAsync } from '../../util/memo.ts';
import type { Scorer } from '../rows/scorer.ts';
import type { RowSettings } from '../rows/task.ts';
import type { Model } from './model.ts';
import { loadModel } from './model-file.ts';
import { findClassifier } from './registry.ts';

const MODELS_REMEMBERED = 4;

const models = memoAsync<Model>(MODELS_REMEMBERED);

/** Scores with the stored weights that have this hash. */
export async function trainedScorer(store: Store, id: string): Promise<Scorer> {
  const model = await models(id, () => loadModel(store, id));
  const embedder = threadEmbedder(model.embeddingModel);
  return {
    rank: async (texts, k) =>
      inEngineThread('rankTrained', { id, model, texts, vectors: await embedder.embed(texts), k }),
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
