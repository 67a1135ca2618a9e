import type { ParsedDocument } from '../core/document/parsed.ts';
import type { Split } from '../core/document/parts.ts';
import type * as jobs from '../core/engine/split/jobs.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { splitTask } from '../core/pipeline/tasks.ts';
import { computeJobs } from '../core/util/workers/compute.ts';
import type { Deps } from './deps.ts';
import type { StageJob } from './documents.types.ts';

const runJob = computeJobs<typeof jobs>('engine/split');

/** For a pipeline that does not split, where these pages become a warning. */
export const findLaterStarts = async (document: ParsedDocument): Promise<number[]> =>
  document.pages.length > 1 ? runJob('clearStarts', document) : [];

/** `split: auto`, on the engine that the pipeline chose. */
export function findDocuments(
  _deps: Deps,
  _job: StageJob & { parseHash: string },
  { pipeline }: PipelineVersion,
  document: ParsedDocument,
): Promise<Split> {
  return runJob('split', { document, task: splitTask(pipeline) });
}
