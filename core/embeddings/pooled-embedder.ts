import { chunked } from '../util/concurrency.ts';
import { computeJobs } from '../util/workers/compute.ts';
import type { Embedder } from './embedder.ts';
import { DEFAULT_EMBEDDING_MODEL } from './embedding-files.ts';
import type * as jobs from './jobs.ts';

const runJob = computeJobs<typeof jobs>('embeddings');

/** A few seconds of work, after which other jobs get their turn. */
const TEXTS_PER_JOB = 2048;

/** The local embedding model as the main thread sees it. Nothing is loaded until the first text. */
export function pooledEmbedder(model = DEFAULT_EMBEDDING_MODEL): Embedder {
  return {
    id: model,
    async embed(texts: string[]): Promise<Float32Array[]> {
      const vectors: Float32Array[] = [];
      for (const part of chunked(texts, TEXTS_PER_JOB)) {
        vectors.push(...(await runJob('embed', { model, texts: part })));
      }
      return vectors;
    },
  };
}
