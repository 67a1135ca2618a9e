import type { Embedder } from '../../embeddings/embedder.ts';
import { inEngineThread } from '../../engine/thread.ts';
import type { Store } from '../../store/store.ts';
import { loadLabelIndex } from './label-index.ts';
import { withoutExclusions } from './label-text.ts';
import type { Scorer } from './scorer.ts';
import type { Label } from './task.ts';

/** Scores by what the labels' names and descriptions say, with no training. */
export async function zeroShotScorer(labels: Label[], embedder: Embedder, store?: Store): Promise<Scorer> {
  const index = await loadLabelIndex(labels, embedder, store);
  return {
    async rank(given, k) {
      const texts = given.map(withoutExclusions);
      return inEngineThread('rankLabels', { index, texts, vectors: await embedder.embed(texts), k });
    },
  };
}
