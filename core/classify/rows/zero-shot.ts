import type { Embedder } from '../../embeddings/embedder.ts';
import type { Store } from '../../store/store.ts';
import { computeJobs } from '../../util/workers/compute.ts';
import type * as jobs from './jobs.ts';
import { loadLabelIndex } from './label-index.ts';
import { withoutExclusions } from './label-text.ts';
import type { Scorer } from './scorer.ts';
import type { Label } from './task.ts';

const runJob = computeJobs<typeof jobs>('classify/rows');

/** Scores by what the labels' names and descriptions say, with no training. */
export async function zeroShotScorer(labels: Label[], embedder: Embedder, store?: Store): Promise<Scorer> {
  const index = await loadLabelIndex(labels, embedder, store);
  return {
    async rank(given, k) {
      const texts = given.map(withoutExclusions);
      return runJob('rankLabels', { index, texts, vectors: await embedder.embed(texts), k });
    },
  };
}
