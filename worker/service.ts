import type { BatchProgress } from '../activities/batches.types.ts';
import { type BatchOptions, runBatch } from '../client/batch.ts';
import { outputKeeper } from '../client/deliver.ts';
import { type Catalog, loadRows } from '../core/catalog/catalog.ts';
import { rowKey } from '../core/catalog/entry.ts';
import { type CatalogReader, followCatalog, reviewOf } from '../core/catalog/reader.ts';
import type { Problem } from '../core/document/results.ts';
import { canonicalUri } from '../core/document/source.ts';
import { recordDeployment } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { pinPipeline } from '../core/plan/pin.ts';
import { type Request, selectWork } from '../core/plan/select.ts';
import type { WorkItem } from '../core/plan/work-item.ts';
import type * as jobs from '../core/publish/jobs.ts';
import { publishToStoreAgain, TABLE_FILE } from '../core/publish/republish.ts';
import { connectStore } from '../core/store/open.ts';
import { asyncCache } from '../core/util/cache.ts';
import { keyedMutex } from '../core/util/concurrency.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import { computeJobs } from '../core/util/workers/compute.ts';
import { noProgress } from '../workflows/batch-progress.ts';
import { type Loop, startLoop } from './loop.ts';
import type { Runtime } from './runtime.ts';

const runJob = computeJobs<typeof jobs>('publish', 'long');

const PIPELINE_POLL_MS = 1000;
/** Other commands and schedules add rows too. */
const CATALOG_POLL_MS = 2000;

interface ServiceOptions extends Pick<BatchOptions, 'window' | 'budget'> {
  runtime: Runtime;
  pipeline: Pipeline;
  /** Asked now and then, to notice a saved change. */
  reloadPipeline(): Promise<Pipeline>;
  out: string;
  signal: AbortSignal;
  say(message: string): void;
  /** Told how many rows are left as an earlier release made them, since a model would be paid again. */
  onPaidBefore(rows: number): void;
  reviewUrl(): string | undefined;
  /** Gives the listeners of a new batch. */
  onBatch(documents: number): Pick<BatchOptions, 'onStart' | 'onProgress'>;
}

/** What `watch` and `serve` stand on: it runs batches on request, follows the pipeline, and keeps the tables current. */
export interface Service {
  runtime: Runtime;
  version(): PipelineVersion;
  /** The same object while nothing changes. */
  reader(): Promise<CatalogReader>;
  catalog(): Promise<Catalog>;
  /** Does what the request needs and is not doing already. It never rejects: the cause is given, and is `lastProblem`. */
  process(command: string, request: Request): Promise<GoldleafError | undefined>;
  progress(): BatchProgress[];
  /** Why the last batch stopped early, if it did. */
  lastProblem(): Problem | undefined;
  /** Has the tables written and the outputs brought up to date soon. */
  changed(): void;
  /** After a forget: writes the tables now, and erases their older versions. */
  rewriteTables(): Promise<void>;
  /** Resolves when, after the signal, the batches have been cancelled and the tables written for the last time. */
  stopped(): Promise<void>;
}

const asGoldleafError = (error: unknown): GoldleafError =>
  error instanceof GoldleafError
    ? error
    : new GoldleafError('outage', 'internal_error', messageOf(error), { cause: error });

export async function startService(options: ServiceOptions): Promise<Service> {
  const { runtime, signal, say, window, budget } = options;
  const { store } = runtime;
  const out = await connectStore(options.out);
  let { pipeline } = options;
  let version = await pinPipeline(store, pipeline);
  let catalog = followCatalog(store, pipeline.name);
  let recorded: Pipeline | undefined;
  let published: CatalogReader | undefined = await catalog();
  let problem: GoldleafError | undefined;
  const underWay = new Set<string>();
  const batches = new Map<WorkItem[], BatchProgress>();
  const loaded = asyncCache<Catalog>(1);
  const calls = new Set<Promise<unknown>>();

  const exclusively = keyedMutex();
  const publish = (): Promise<void> => exclusively('tables', writeTables);

  async function writeTables(): Promise<void> {
    const [now, current] = [version, await catalog()];
    if (current === published) return;
    await runJob('writeTables', { store: store.location, out: out.location, pipeline: now.pipeline, hash: now.hash });
    published = current;
  }

  async function followPipeline(): Promise<void> {
    const saved = await options.reloadPipeline();
    const next = await pinPipeline(store, saved);
    if (next.hash === version.hash) return;
    say(`The pipeline ${saved.name} has changed.`);
    if (saved.name !== pipeline.name) catalog = followCatalog(store, saved.name);
    [pipeline, version] = [saved, next];
  }

  const outputs = outputKeeper(runtime, signal, say);
  const deliveries = startLoop(async () => outputs.poll(version, await catalog()), CATALOG_POLL_MS, signal, say);
  const tables: Loop = startLoop(publish, CATALOG_POLL_MS, signal, say);
  const following = startLoop(followPipeline, PIPELINE_POLL_MS, signal, say);

  function changed(): void {
    deliveries.wake();
    tables.wake();
  }

  async function run(command: string, request: Request): Promise<void> {
    const [now, saved, current] = [version, pipeline, await catalog()];
    if (recorded !== saved) {
      await recordDeployment(store, { pipeline: saved, out: canonicalUri(options.out) });
      [recorded, published] = [saved, undefined];
    }
    function keyOf(item: WorkItem): string {
      const review = reviewOf(current, { sha256: item.previous?.sha256, part: item.part });
      return JSON.stringify([
        rowKey(item),
        item.source.stamp,
        now.hash,
        item.force,
        review?.type?.id,
        review?.split?.id,
      ]);
    }
    const selection = await selectWork(store, current, now, request);
    if (selection.paidBefore > 0 && !request.payAgain && request.stored) options.onPaidBefore(selection.paidBefore);
    const items = selection.items.filter((item) => !underWay.has(keyOf(item)));
    if (items.length === 0) return;
    for (const item of items) underWay.add(keyOf(item));
    const { onStart, onProgress: show } = options.onBatch(items.length);
    const onProgress = (progress: BatchProgress): void => {
      batches.set(items, progress);
      show?.(progress);
    };
    try {
      batches.set(items, noProgress(items.length));
      onProgress(
        await runBatch(runtime, now, items, {
          command,
          window,
          budget,
          signal,
          options: request,
          reviewUrl: options.reviewUrl(),
          onStart,
          onProgress,
        }),
      );
      problem = undefined;
    } finally {
      batches.delete(items);
      for (const item of items) underWay.delete(keyOf(item));
    }
  }

  return {
    runtime,
    version: () => version,
    reader: () => catalog(),
    async catalog() {
      const reader = await catalog();
      return loaded(reader.revision, () => loadRows(reader));
    },
    async process(command, request) {
      const call = run(command, request);
      calls.add(call);
      try {
        await call;
        return undefined;
      } catch (error) {
        if (signal.aborted) return undefined;
        problem = asGoldleafError(error);
        say(`${problem.code}: ${problem.message}`);
        return problem;
      } finally {
        calls.delete(call);
        changed();
      }
    },
    progress: () => [...batches.values()],
    lastProblem: () => problem && { code: problem.code, message: problem.message },
    changed,
    async rewriteTables() {
      await publish();
      await out.deleteOldVersions(TABLE_FILE);
      await publishToStoreAgain(store, version);
    },
    async stopped() {
      await Promise.all([tables.ended, following.ended, deliveries.ended]);
      await outputs.idle();
      await Promise.allSettled(calls);
      await publish().catch((error: unknown) => say(messageOf(error)));
    },
  };
}
