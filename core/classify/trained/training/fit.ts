import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Store } from '../../../store/store.ts';
import { packagePath } from '../../../util/paths.ts';
import { saveModel } from '../model-file.ts';
import type { Draft } from '../record.ts';
import type { FitJob, FitMessage, Fitted } from './fit-thread.ts';
import { readEmbedded, readStaged, stageFit } from './staging.ts';

interface Watcher {
  signal: AbortSignal;
  onProgress(done: number, total: number): void;
}

/** A thread of its own: in the engine's, a fit would hold up every document, and could not be ended. */
async function inThread(job: FitJob, { signal, onProgress }: Watcher): Promise<Fitted> {
  signal.throwIfAborted();
  const thread = new Worker(packagePath('dist/core/classify/trained/training/fit-thread.js'), { workerData: job });
  try {
    for await (const [message] of on(thread, 'message', { signal, close: ['exit'] }) as AsyncIterable<[FitMessage]>) {
      if ('fitted' in message) return message.fitted;
      onProgress(message.done, message.total);
    }
    throw new Error('the fitting thread ended without a result');
  } finally {
    await thread.terminate();
  }
}

/** Fits and tests a run's embedded rows. It stores the weights, and leaves the draft of their record with the run. */
export async function fitStaged(store: Store, run: string, watcher: Watcher): Promise<void> {
  const { plan, chunks } = await readStaged(store, run);
  const fitted = await inThread({ plan, rows: await readEmbedded(store, run, chunks) }, watcher);
  const { model, chosen, folds, grid, metrics, chances } = fitted;
  const draft: Draft = {
    ...plan,
    id: await saveModel(store, model),
    run,
    trainedAt: new Date().toISOString(),
    parameters: { ...plan.parameters, c: chosen.c, embeddingWeight: chosen.embeddingWeight, folds },
    metrics,
    grid: grid.map(({ c, embeddingWeight, accuracy, logLoss }) => ({ c, embeddingWeight, accuracy, logLoss })),
  };
  await stageFit(store, draft, chances);
}
