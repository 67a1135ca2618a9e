import { deliverOutputs } from '../client/deliver.ts';
import type { Session } from '../client/execute.ts';
import { followCatalog } from '../core/catalog/reader.ts';
import { addStages, noStages, type StageCounts } from '../core/catalog/tally.ts';
import { readSpend } from '../core/llm/spend.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { modelStagesOf, splitsByModel } from '../core/pipeline/tasks.ts';
import { type Request, type Selection, selectWork } from '../core/plan/select.ts';
import { settleVanished } from '../core/plan/vanished.ts';
import { droppedCorrectionWarnings } from '../core/publish/dropped-corrections.ts';
import { publishTables } from '../core/publish/publish.ts';
import { publishedRows } from '../core/publish/records.ts';
import { connectStore, type OpenStore } from '../core/store/open.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { showBatch } from './batch-progress.ts';
import { deploy, describeProject } from './deploy.ts';
import { Interrupted, interruptSignal } from './interrupt.ts';
import { withLazyRuntime } from './lazy-runtime.ts';
import type { BatchFlags } from './options.ts';
import { count, EXIT_FAILURES, note } from './output.ts';
import { isOwed } from './output-summary.ts';
import { createProgress, type Progress } from './progress.ts';
import { readRunOverview } from './run-overview.ts';
import { printRun, type RunResult } from './run-report.ts';
import { countToDo } from './summary.ts';

export interface RunFlags extends BatchFlags {
  prune?: boolean;
}

interface Run {
  command: string;
  version: PipelineVersion;
  request: Request;
  flags: RunFlags;
  display: Progress;
  signal: AbortSignal;
}

interface BatchEnd extends Pick<RunResult, 'stopped' | 'isEmbedded'> {
  stages: StageCounts;
  runId?: string;
}

async function runItems(session: Session, { items }: Selection, run: Run): Promise<BatchEnd> {
  const { command, version, request, flags, display, signal } = run;
  const { runBatch } = await import('../client/batch.ts');
  const show = showBatch(display);
  const end: BatchEnd = { stages: noStages(), isEmbedded: session.temporal.server.lease !== undefined };
  const onProgress: typeof show = (progress) => {
    end.stages = progress.stages;
    show(progress);
  };
  const onStart = (link: string | undefined, workflowId: string): void => {
    end.runId = workflowId;
    display.line(`Run: ${link ?? workflowId}`);
  };
  const options = { command, options: request, window: flags.concurrency, budget: flags, signal, onStart, onProgress };
  try {
    onProgress(await runBatch(session, version, items, options));
  } catch (error) {
    if (!(error instanceof GoldleafError || error instanceof Interrupted)) throw error;
    end.stopped = error;
  } finally {
    display.end();
  }
  return end;
}

async function processAndPublish(store: OpenStore, run: Run): Promise<RunResult> {
  const { version, request, flags, display, signal } = run;
  const { pipeline } = version;
  const startedAt = Date.now();
  const out = await connectStore(flags.out);
  const currentCatalog = followCatalog(store, pipeline.name);
  for (const warning of await droppedCorrectionWarnings(await currentCatalog(), version)) note(`warning: ${warning}`);
  const selection = await selectWork(store, await currentCatalog(), version, request);
  const { items, upToDate } = selection;
  const others = upToDate.documents.total > 0 ? `; ${count(upToDate.documents.total, 'document')} up to date` : '';
  if (items.length > 0) display.line(`Processing ${count(items.length, 'file')}${others}`);

  const runtimeOptions = {
    store,
    warn: display.warn,
    only: flags.worker ? undefined : ('reading' as const),
    withoutModel: modelStagesOf(pipeline).length === 0 && !splitsByModel(pipeline),
    willParse: flags.worker && items.some(({ done }) => done.parseHash === undefined),
  };
  return withLazyRuntime(runtimeOptions, async (use) => {
    const end: BatchEnd =
      items.length > 0 ? await use((session) => runItems(session, selection, run)) : { stages: noStages() };
    const { files = [], places = [] } = request;
    const arrived = items.filter(({ done, bronze }) => !done.sha256 && !bronze).map(({ source }) => source);
    // Until every file has its row, one that is gone may still turn out to have moved.
    const scan = { places, files, arrived, prune: flags.prune && !end.stopped };
    const vanished = await settleVanished(store, pipeline.name, await currentCatalog(), scan);
    const catalog = await currentCatalog();
    const rows = publishedRows(catalog.rows(), version);
    const tables = await publishTables(store, out, pipeline, rows).catch((error: unknown) =>
      Promise.reject(end.stopped ?? error),
    );
    return {
      ...end,
      outputs: signal.aborted ? [] : await deliverOutputs(store, version, use, signal),
      overview: await readRunOverview(catalog, version, { request, items, startedAt }),
      stages: addStages(upToDate.stages, end.stages),
      spend: end.runId === undefined ? [] : await readSpend(store, pipeline.name, end.runId),
      paidBefore: request.payAgain ? 0 : selection.paidBefore,
      ...{ vanished, places, out: out.location, recordsFile: tables.at(-1) ?? '' },
    };
  });
}

/** What `run` and `reprocess` share: do the work that the request needs, write the tables, deliver, and report. */
export async function processAndReport(
  command: string,
  store: OpenStore,
  pipeline: Pipeline,
  request: Request,
  flags: RunFlags,
): Promise<void> {
  const version = await deploy(store, pipeline, flags);
  note(describeProject(store, pipeline, flags));
  const run = { command, version, request, flags, display: createProgress('documents'), signal: interruptSignal() };
  const result = await processAndPublish(store, run);
  printRun(pipeline, result, flags);
  if (result.stopped) throw result.stopped;
  run.signal.throwIfAborted();
  const { documents } = result.overview;
  if (documents.failed > 0 || countToDo(documents) > 0 || isOwed(result.outputs)) process.exitCode = EXIT_FAILURES;
}
