import { canonicalUri } from '../core/document/source.ts';
import type { TruthOptions } from '../core/evaluate/truth.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { checkWritable } from './table-output.ts';
import type { TruthFlags } from './truth-options.ts';

export async function checkReportPath({ truth, report }: TruthFlags): Promise<void> {
  if (report === undefined) return;
  if (truth !== undefined && canonicalUri(truth) === canonicalUri(report)) {
    throw new GoldleafError('settings', 'bad_option', `--report would overwrite "${truth}"; name another file`);
  }
  await checkWritable(report);
}

export const flagsToTruth = ({ truth, empty, locale }: TruthFlags, pipeline: Pipeline): TruthOptions | undefined =>
  truth === undefined ? undefined : { path: truth, empty, locale: locale ?? pipeline.locale };
