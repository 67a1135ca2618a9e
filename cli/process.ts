import { followCatalog } from '../core/catalog/reader.ts';
import { addStages, noStages, type StageCounts } from '../core/catalog/tally.ts';
import { displayPath } from '../core/document/source.ts';
import { readSpend } from '../core/llm/spend.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { modelStagesOf } from '../core/pipeline/tasks.ts';
import { type Request, type Selection, selectWork } from '../core/plan/select.ts';
import { settleVanished } from '../core/plan/vanished.ts';
import { writeTables } from '../core/publish/write-tables.ts';
import { connectStore, type OpenStore } from '../core/store/open.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { showBatch } from './batch-progress.ts';
import { deploy, describeProject } from './deploy.ts';
import { Interrupted, interruptSignal } from './interrupt.ts';
import type { BatchFlags } from './options.ts';
import { count, EXIT_FAILURES, note, print, printJson } from './output.ts';
import { previewTables } from './preview.ts';
import { createProgress } from './progress.ts';
import { readRunOverview } from './run-report.ts';
import { describeSpend, spendReport } from './spend.ts';
import * as summary from './summary.ts';

export interface RunFlags extends BatchFlags {
  prune?: boolean;
}

interface BatchEnd {
  stages: StageCounts;
  runId?: string;
  /** Where the run can be inspected. */
  pointer?: string;
  /** What ended the batch early. */
  stopped?: GoldleafError | Interrupted;
}

async function runItems(
  command: string,
  store: OpenStore,
  version: PipelineVersion,
  { items, upToDate }: Selection,
  request: Request,
  flags: BatchFlags,
): Promise<BatchEnd> {
  const { pipeline } = version;
  const signal = interruptSignal();
  const display = createProgress('documents');
  const show = showBatch(display);
  const end: BatchEnd = { stages: noStages() };
  const others = upToDate.documents.total > 0 ? `; ${count(upToDate.documents.total, 'document')} up to date` : '';
  display.line(`Processing ${count(items.length, 'file')}${others}`);

  const [{ withRuntime }, { runBatch }] = await Promise.all([
    import('../worker/runtime.ts'),
    import('../client/batch.ts'),
  ]);
  const options = {
    store,
    warn: display.warn,
    only: flags.worker ? undefined : ('reading' as const),
    withoutModel: modelStagesOf(pipeline).length === 0,
    willParse: flags.worker && items.some(({ done }) => done.parseHash === undefined),
  };
  await withRuntime(options, async (runtime) => {
    const onProgress: typeof show = (progress) => {
      end.stages = progress.stages;
      show(progress);
    };
    const onStart = (link: string | undefined, workflowId: string): void => {
      end.runId = workflowId;
      display.line(`Run: ${link ?? workflowId}`);
      if (runtime.temporal.server.lease)
        end.pointer = '"goldleaf serve" opens the review page, and this run in the Temporal UI.';
    };
    try {
      onProgress(
        await runBatch(runtime, version, items, {
          command,
          options: request,
          window: flags.concurrency,
          budget: flags,
          signal,
          onStart,
          onProgress,
        }),
      );
    } catch (error) {
      if (!(error instanceof GoldleafError || error instanceof Interrupted)) throw error;
      end.stopped = error;
    } finally {
      display.end();
    }
  });
  return end;
}

/** What `run` and `reprocess` share: do the work that the request needs, write the tables, and report. */
export async function processAndReport(
  command: string,
  store: OpenStore,
  pipeline: Pipeline,
  request: Request,
  flags: RunFlags,
): Promise<void> {
  const startedAt = Date.now();
  const out = await connectStore(flags.out);
  const version = await deploy(store, pipeline, flags);
  note(describeProject(store, pipeline, flags));
  const currentCatalog = followCatalog(store, pipeline.name);
  const selection = await selectWork(store, await currentCatalog(), version, request);
  const { items } = selection;
  const end: BatchEnd =
    items.length > 0 ? await runItems(command, store, version, selection, request, flags) : { stages: noStages() };

  const { files = [], places = [] } = request;
  const arrived = items.filter(({ done, bronze }) => !done.sha256 && !bronze).map(({ source }) => source);
  // Until every file has its row, one that is gone may still turn out to have moved.
  const scan = { places, files, arrived, prune: flags.prune && !end.stopped };
  const vanished = await settleVanished(store, pipeline.name, await currentCatalog(), scan);
  const catalog = await currentCatalog();
  await writeTables(store, out, version, catalog).catch((error: unknown) => {
    throw end.stopped ?? error;
  });

  const overview = await readRunOverview(catalog, version, { request, items, startedAt });
  const { documents, failures, skipped, warnings, needsReview } = overview;
  const spend = end.runId === undefined ? [] : await readSpend(store, pipeline.name, end.runId);
  const stages = addStages(selection.upToDate.stages, end.stages);
  const paidBefore = request.payAgain ? 0 : selection.paidBefore;
  const seconds = (performance.now() / 1000).toFixed(1);

  if (flags.json) {
    const report: summary.RunReport = { documents, stages, ...spendReport(spend) };
    const { moved, missing, pruned } = vanished;
    printJson({
      ...report,
      needsReview,
      failures,
      skipped,
      warnings,
      moved,
      missing,
      pruned,
      paidBefore,
      out: out.location,
    });
  } else {
    const closing = [
      `${summary.describeStatuses(overview)} (${seconds} s)`,
      `Tables: ${displayPath(out.location)}/ (gold_<type>.csv, gold_<type>.parquet, documents.jsonl)`,
      end.stopped ? 'Stopped early. What was finished is kept, and the same command resumes.' : end.pointer,
    ];
    const text = summary.paragraphs(
      !end.stopped && previewTables(pipeline, overview),
      summary.describeStages(stages),
      describeSpend(spend),
      summary.describeWarnings(warnings),
      summary.describeSkipped(skipped),
      summary.describeFailures(failures),
      summary.describeVanished(vanished),
      summary.describePaidBefore(paidBefore),
      !end.stopped && summary.describeOutOfDate(overview.outOfDate),
      summary.suggestInit(overview, places),
      closing.filter(Boolean).join('\n'),
    );
    print(`\n${text}`);
  }
  if (end.stopped) throw end.stopped;
  if (documents.failed > 0 || summary.countToDo(documents) > 0) process.exitCode = EXIT_FAILURES;
}
