import { evaluate } from '../../core/evaluate/evaluate.ts';
import { checkMinimums, type Minimum } from '../../core/evaluate/minimums.ts';
import { evaluationReport } from '../../core/evaluate/report.ts';
import { describeMinimum } from '../../core/evaluate/wording.ts';
import { pipelineForStored, recordedPipeline } from '../../core/pipeline/choose.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { openExistingStore } from '../../core/store/open.ts';
import { writeFileAtomic } from '../../core/util/atomic-file.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { describeEvaluation } from '../evaluation-summary.ts';
import { EXIT_FAILURES, note, print, printJson } from '../output.ts';
import { checkReportPath, flagsToTruth } from '../truth-input.ts';
import type { TruthFlags } from '../truth-options.ts';

export interface EvalFlags extends TruthFlags {
  reviews: boolean;
  includeLearned?: boolean;
  min?: Minimum[];
}

export async function evaluateStored(flags: EvalFlags): Promise<void> {
  const { truth: path, report } = flags;
  if (path === undefined && !flags.reviews) {
    throw new GoldleafError('settings', 'truth_empty', '--no-reviews leaves no answers; give --truth FILE');
  }
  await checkReportPath(flags);
  const store = await openExistingStore(flags.store);
  const pipeline = await recordedPipeline(store, flags);
  const evaluation = await evaluate({
    store,
    version: await pinPipeline(store, pipeline),
    intended: await pinPipeline(store, await pipelineForStored(store, flags)),
    truth: flagsToTruth(flags, pipeline),
    includeLearned: flags.includeLearned ?? false,
    useReviews: flags.reviews,
  });
  const minimums = checkMinimums(evaluation, flags.min ?? []);
  if (report !== undefined) await writeFileAtomic(report, evaluationReport(evaluation, minimums));

  if (flags.json) printJson({ ...evaluation, minimums });
  else print(describeEvaluation(evaluation));
  for (const warning of evaluation.warnings) note(`warning: ${warning}`);
  if (report !== undefined) note(`Report: ${report}`);
  for (const minimum of minimums) note(describeMinimum(minimum));
  if (minimums.some(({ met }) => !met)) process.exitCode = EXIT_FAILURES;
}
