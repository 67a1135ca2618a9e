import type { Store } from '../../../store/store.ts';
import { computeJobs } from '../../../util/workers/compute.ts';
import { saveModel } from '../model-file.ts';
import type { DraftRecord } from '../record.ts';
import type * as jobs from './jobs.ts';
import { readEmbedded, readStaged, stageFit } from './staging.ts';

interface FitOptions {
  signal: AbortSignal;
  onProgress(done: number, total: number): void;
}

const runJob = computeJobs<typeof jobs>('classify/trained/training', 'long');

/** Fits and tests a run's embedded rows. It stores the weights, and leaves the draft of their record with the run. */
export async function fitStaged(store: Store, run: string, options: FitOptions): Promise<void> {
  const { plan, chunks } = await readStaged(store, run);
  const fitted = await runJob('fit', { plan, rows: await readEmbedded(store, run, chunks) }, options);
  const { model, chosen, folds, grid, metrics, probabilities } = fitted;
  const draft: DraftRecord = {
    ...plan,
    id: await saveModel(store, model),
    run,
    trainedAt: new Date().toISOString(),
    parameters: { ...plan.parameters, c: chosen.c, embeddingWeight: chosen.embeddingWeight, folds },
    metrics,
    grid: grid.map(({ c, embeddingWeight, accuracy, logLoss }) => ({ c, embeddingWeight, accuracy, logLoss })),
  };
  await stageFit(store, draft, probabilities);
}
