import type { StageCounts } from '../core/catalog/tally.ts';
import { displayPath } from '../core/document/source.ts';
import type { Spend } from '../core/llm/spend.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import type { Vanished } from '../core/plan/vanished.ts';
import type { OutputStatus } from '../core/publish/deliver.ts';
import { print, printJson } from './output.ts';
import { describeOutputs } from './output-summary.ts';
import { previewTables } from './preview.ts';
import type { RunOverview } from './run-overview.ts';
import { describeSpend, spendReport } from './spend.ts';
import * as summary from './summary.ts';

export interface RunResult {
  overview: RunOverview;
  stages: StageCounts;
  spend: Spend[];
  vanished: Vanished;
  outputs: OutputStatus[];
  paidBefore: number;
  /** The sources that were scanned. */
  places: string[];
  out: string;
  recordsFile: string;
  /** A batch ran on the embedded server. */
  isEmbedded?: boolean;
  /** What ended the batch early. */
  stopped?: Error;
}

function closingLine({ stopped, isEmbedded }: RunResult): string | undefined {
  if (stopped) return 'Stopped early. What was finished is kept, and the same command resumes.';
  return isEmbedded ? '"goldleaf serve" opens the review page, and this run in the Temporal UI.' : undefined;
}

function describeRun(pipeline: Pipeline, result: RunResult): string {
  const { overview, stopped } = result;
  const closing = [
    `${summary.describeStatuses(overview)} (${(performance.now() / 1000).toFixed(1)} s)`,
    `Tables: ${displayPath(result.out)}/ (gold_<type>.csv, gold_<type>.parquet, ${result.recordsFile})`,
    describeOutputs(result.outputs),
    closingLine(result),
  ];
  return summary.paragraphs(
    !stopped && previewTables(pipeline, overview),
    summary.describeStages(result.stages),
    describeSpend(result.spend),
    summary.describeWarnings(overview),
    summary.describeSkipped(overview.skipped),
    summary.describeFailures(overview.failures),
    summary.describeVanished(result.vanished),
    summary.describePaidBefore(result.paidBefore),
    !stopped && summary.describeOutOfDate(overview.outOfDate),
    summary.suggestInit(overview, result.places),
    closing.filter(Boolean).join('\n'),
  );
}

export function printRun(pipeline: Pipeline, result: RunResult, { json }: { json?: boolean }): void {
  const { overview, stages, spend, vanished, outputs, paidBefore, out } = result;
  const { documents, needsReview, failures, skipped, warnings, failedChecks } = overview;
  const { moved, missing, pruned } = vanished;
  const report: summary.RunReport = { documents, stages, ...spendReport(spend) };
  if (json)
    printJson({
      ...report,
      needsReview,
      failures,
      skipped,
      warnings,
      failedChecks,
      moved,
      missing,
      pruned,
      paidBefore,
      outputs,
      out,
    });
  else print(`\n${describeRun(pipeline, result)}`);
}
