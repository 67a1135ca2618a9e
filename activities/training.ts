import { register } from '../core/classify/trained/registry.ts';
import { fitStaged } from '../core/classify/trained/training/fit.ts';
import { embedChunk, readDraft, readStaged } from '../core/classify/trained/training/staging.ts';
import { pooledEmbedder } from '../core/embeddings/pooled-embedder.ts';
import type { Deps } from './deps.ts';
import { activitySignal } from './edge.ts';
import type { TrainingActivities, TrainingProgress } from './training.types.ts';

export const trainingActivities = ({ store, client }: Deps): TrainingActivities => ({
  async embedExamples({ run, chunk }) {
    const { plan } = await readStaged(store, run);
    await embedChunk(store, run, chunk, pooledEmbedder(plan.parameters.embeddingModel), activitySignal());
  },

  fitClassifier: ({ run }) =>
    fitStaged(store, run, {
      signal: activitySignal(),
      onProgress(done, total) {
        const progress: TrainingProgress = { stage: 'fitting', done, total };
        // A missed signal only delays the display.
        client.workflow
          .getHandle(run)
          .signal('fitting', progress)
          .catch(() => {});
      },
    }),

  async registerClassifier({ run }) {
    const { version } = await register(store, await readDraft(store, run));
    return { version };
  },
});
