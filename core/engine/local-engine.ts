import type { LocalEngine } from '../pipeline/engine.ts';
import { computeJobs } from '../util/workers/compute.ts';
import type * as jobs from './jobs.ts';

const run = computeJobs<typeof jobs>('engine');

/** Starts a process and loads the engine's code ahead of the first document, which reports whatever fails here. */
export const warmEngine = (): void => void run('warm', undefined).catch(() => {});

export const localEngine: LocalEngine = {
  rankTypes: (document, fileName, task) => run('rankTypes', { document, fileName, task }),
  classify: (document, fileName, task) => run('classify', { document, fileName, task }),
  extract: (document, task) => run('extract', { document, task }),
};
