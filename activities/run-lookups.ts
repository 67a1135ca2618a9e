import { Context } from '@temporalio/activity';
import { LRUCache } from 'lru-cache';
import { correctionsLog, type Review, reviewsOf } from '../core/catalog/corrections.ts';
import type { Entry } from '../core/catalog/entry.ts';
import { type CatalogReader, followCatalog, reviewOf } from '../core/catalog/reader.ts';
import type { ParsedDocument } from '../core/document/parsed.ts';
import type { PipelineStep } from '../core/document/results.ts';
import { loadPipeline } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { readLog } from '../core/store/log.ts';
import { findDocument } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import { asyncCache } from '../core/util/cache.ts';
import { keyedMutex } from '../core/util/concurrency.ts';
import type { DocumentRun, StageJob } from './documents.types.ts';
import { resultLost } from './result-lost.ts';

const RUNS_REMEMBERED = 16;
const CATALOGS_REMEMBERED = 2;
const PAGES_REMEMBERED = 400;
const DOCUMENT_MS = 20_000;

/** What the document activities of one worker share. */
export interface RunLookups {
  versionFor(run: DocumentRun): Promise<PipelineVersion>;
  /** As it stood when the worker first asked during this run. */
  reviewFor(run: DocumentRun, of: Pick<Entry, 'sha256' | 'part'>): Promise<Review | undefined>;
  catalogFor(run: DocumentRun): Promise<CatalogReader>;
  /** A stored parse. One that this worker has just made or read is still in memory for the document's next stage. */
  documentFor(job: Pick<StageJob, 'source'> & { parseHash: string }): Promise<ParsedDocument>;
  keepDocument(parseHash: string, document: ParsedDocument): void;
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
  const documents = new LRUCache<string, ParsedDocument>({
    maxSize: PAGES_REMEMBERED,
    sizeCalculation: ({ pages }) => pages.length || 1,
    ttl: DOCUMENT_MS,
    ttlAutopurge: true,
  });
  const exclusively = keyedMutex();
  return {
    versionFor: ({ pipeline }) => versions(pipeline, () => loadPipeline(store, pipeline)),
    async reviewFor({ id, pipelineName }, of) {
      const reviews = await reviewsByRun(id, () => readLog(correctionsLog(store, pipelineName)).then(reviewsOf));
      return reviewOf({ reviews }, of);
    },
    catalogFor: async ({ pipelineName }) =>
      (await catalogs(pipelineName, async () => followCatalog(store, pipelineName)))(),
    async documentFor({ source, parseHash }) {
      const document = documents.get(parseHash) ?? (await findDocument(store, parseHash));
      if (!document) throw resultLost('parse', source.uri);
      documents.set(parseHash, document);
      return document;
    },
    keepDocument: (parseHash, document) => void documents.set(parseHash, document),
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
