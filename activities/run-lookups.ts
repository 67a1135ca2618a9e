import { Context } from '@temporalio/activity';
import { correctionsLog, type Review, reviewsOf } from '../core/catalog/corrections.ts';
import type { Entry } from '../core/catalog/entry.ts';
import { type CatalogReader, followCatalog, reviewOf } from '../core/catalog/reader.ts';
import type { PipelineStep } from '../core/document/results.ts';
import { loadPipeline } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { readLog } from '../core/store/log.ts';
import type { Store } from '../core/store/store.ts';
import { asyncCache } from '../core/util/cache.ts';
import { keyedMutex } from '../core/util/concurrency.ts';
import type { DocumentRun } from './documents.types.ts';

const RUNS_REMEMBERED = 16;
const CATALOGS_REMEMBERED = 2;

/** What the document activities of one worker share. */
export interface RunLookups {
  versionFor(run: DocumentRun): Promise<PipelineVersion>;
  /** As it stood when the worker first asked during this run. */
  reviewFor(run: DocumentRun, of: Pick<Entry, 'sha256' | 'part'>): Promise<Review | undefined>;
  catalogFor(run: DocumentRun): Promise<CatalogReader>;
  /** Gives a stored result, or computes it. Calls for one key wait for each other, so that it is computed once. */
  findOrCompute<T>(
    stage: PipelineStep,
    key: string,
    find: () => Promise<T | undefined>,
    compute: () => Promise<T>,
  ): Promise<{ result: T; computed: boolean }>;
}

export function runLookups(store: Store): RunLookups {
  const versions = asyncCache<PipelineVersion>(RUNS_REMEMBERED);
  const reviewsByRun = asyncCache<Map<string, Review>>(RUNS_REMEMBERED);
  const catalogs = asyncCache<() => Promise<CatalogReader>>(CATALOGS_REMEMBERED);
  const exclusively = keyedMutex();
  return {
    versionFor: ({ pipeline }) => versions(pipeline, () => loadPipeline(store, pipeline)),
    async reviewFor({ id, pipelineName }, of) {
      const reviews = await reviewsByRun(id, () => readLog(correctionsLog(store, pipelineName)).then(reviewsOf));
      return reviewOf({ reviews }, of);
    },
    catalogFor: async ({ pipelineName }) =>
      (await catalogs(pipelineName, async () => followCatalog(store, pipelineName)))(),
    findOrCompute(stage, key, find, compute) {
      const counter = Context.current().metricMeter.createCounter('goldleaf_stage_results');
      return exclusively(key, async () => {
        const found = await find();
        const result = found ?? (await compute());
        counter.add(1, { stage, result: found ? 'reused' : 'computed' });
        return { result, computed: !found };
      });
    },
  };
}
