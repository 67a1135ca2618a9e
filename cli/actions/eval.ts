import { canonicalUri } from '../../core/document/source.ts';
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
import type { CommonFlags } from '../options.ts';
import { EXIT_FAILURES, note, print, printJson } from '../output.ts';

export interface EvalFlags extends CommonFlags {
  truth?: string;
  empty: 'skip' | 'none';
  locale?: string;
  reviews: boolean;
  min?: Minimum[];
  report?: string;
}

export async function evaluateStored(flags: EvalFlags): Promise<void> {
  const { truth: path, report, empty } = flags;
  if (path === undefined && !flags.reviews) {
    throw new GoldleafError('settings', 'truth_empty', '--no-reviews leaves no answers; give --truth FILE');
  }
  if (path !== undefined && report !== undefined && canonicalUri(path) === canonicalUri(report)) {
    throw new GoldleafError('settings', 'bad_option', `--report would overwrite "${path}"; name another file`);
  }
  const store = await openExistingStore(flags.store);
  const pipeline = await recordedPipeline(store, flags);
  const evaluation = await evaluate({
    store,
    version: await pinPipeline(store, pipeline),
    intended: await pinPipeline(store, await pipelineForStored(store, flags)),
    truth: path === undefined ? undefined : { path, empty, locale: flags.locale ?? pipeline.locale },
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
