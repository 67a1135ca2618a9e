import { readCatalog } from '../core/catalog/catalog.ts';
import { countOutOfDate, failuresOf } from '../core/catalog/overview.ts';
import { catalogToRecords, recordOf } from '../core/catalog/record.ts';
import { addStages, countStatuses, noStages, type StageCounts } from '../core/catalog/tally.ts';
import { displayPath } from '../core/document/source.ts';
import { readSpend } from '../core/llm/spend.ts';
import { describeEngine } from '../core/pipeline/choose.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { modelStagesOf } from '../core/pipeline/tasks.ts';
import { type Request, type Selection, selectWork } from '../core/plan/select.ts';
import { publishGold } from '../core/publish/publish.ts';
import { connectStore, type OpenStore } from '../core/store/open.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { showBatch } from './batch-progress.ts';
import { deploy } from './deploy.ts';
import { Interrupted, interruptSignal } from './interrupt.ts';
import type { BatchFlags } from './options.ts';
import { count, EXIT_FAILURES, print, printJson } from './output.ts';
import { createProgress } from './progress.ts';
import { describeSpend, spendReport } from './spend.ts';
import * as summary from './summary.ts';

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
  { items, uris }: Selection,
  flags: BatchFlags,
): Promise<BatchEnd> {
  const { pipeline } = version;
  const signal = interruptSignal();
  const display = createProgress('documents');
  const show = showBatch(display);
  const end: BatchEnd = { stages: noStages() };
  const share =
    items.length < uris.length
      ? `${items.length} of ${count(uris.length, 'document')}`
      : count(items.length, 'document');
  display.line(`Processing ${share} (pipeline ${pipeline.name}, engine ${describeEngine(pipeline)})`);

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
  flags: BatchFlags,
): Promise<void> {
  const startedAt = Date.now();
  const out = await connectStore(flags.out);
  const version = await deploy(store, pipeline, flags.out);
  const currentCatalog = (): ReturnType<typeof readCatalog> => readCatalog(store, pipeline.name);
  const selection = selectWork(await currentCatalog(), version, request);
  const end: BatchEnd =
    selection.items.length > 0 ? await runItems(command, store, version, selection, flags) : { stages: noStages() };

  const catalog = await currentCatalog();
  const all = catalogToRecords(catalog, version);
  await publishGold(store, out, pipeline, all).catch((error: unknown) => {
    throw end.stopped ?? error;
  });

  const attempted = new Set(selection.items.map(({ source }) => source.uri));
  const records = selection.uris.flatMap((uri) => {
    const entry = catalog.entries.get(uri);
    const notReached = end.stopped && attempted.has(uri) && (entry?.plannedAt ?? 0) < startedAt;
    return entry && !notReached ? [recordOf(catalog, entry, version)] : [];
  });
  const spend = end.runId === undefined ? [] : await readSpend(store, pipeline.name, end.runId);
  const report: summary.RunReport = {
    documents: countStatuses(
      records.map(({ status }) => status),
      selection.uris.length,
    ),
    stages: addStages(selection.upToDate, end.stages),
    ...spendReport(spend),
  };
  const failures = failuresOf(records);
  const seconds = (performance.now() / 1000).toFixed(1);

  if (flags.json) printJson({ ...report, failures, out: out.location });
  else {
    print(
      `\n${summary.paragraphs(
        !end.stopped && summary.previewTables(pipeline, records),
        summary.describeStages(report.stages),
        describeSpend(spend),
        summary.describeFailures(failures),
        !end.stopped && summary.describeOutOfDate(countOutOfDate(all)),
        [
          `${summary.describeStatuses(report.documents)} (${seconds} s)`,
          `Tables: ${displayPath(out.location)}/ (gold_<type>.csv, gold_<type>.parquet, documents.jsonl)`,
          end.stopped ? 'Stopped early. What was finished is kept, and the same command resumes.' : end.pointer,
        ]
          .filter(Boolean)
          .join('\n'),
      )}`,
    );
  }
  if (end.stopped) throw end.stopped;
  if (report.documents.failed > 0 || records.length < selection.uris.length) process.exitCode = EXIT_FAILURES;
}
