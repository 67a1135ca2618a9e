import type { ParsedDocument } from '../core/document/parsed.ts';
import type { Split } from '../core/document/parts.ts';
import type * as jobs from '../core/engine/split/jobs.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { splitTask } from '../core/pipeline/tasks.ts';
import { pageStartsByModel } from '../core/split/model-split.ts';
import { pagesToSplit } from '../core/split/page-starts.ts';
import { possibleStarts } from '../core/split/possible-starts.ts';
import { computeJobs } from '../core/util/workers/compute.ts';
import type { Deps } from './deps.ts';
import type { StageJob } from './documents.types.ts';
import { withChat } from './engines.ts';

const runJob = computeJobs<typeof jobs>('engine/split');

/** For a pipeline that does not split, where these pages become a warning. Most files need no job. */
export const findLaterStarts = async (document: ParsedDocument): Promise<number[]> =>
  possibleStarts(document).length > 0 ? runJob('clearStarts', document) : [];

/** `split: auto`, on the engine that the pipeline chose for classifying. */
export async function findDocuments(
  deps: Deps,
  job: StageJob & { parseHash: string },
  { pipeline }: PipelineVersion,
  document: ParsedDocument,
): Promise<Split> {
  const task = splitTask(pipeline);
  const pages = await runJob('judgePages', { document, task });
  const { model } = task.classify;
  if (model === undefined) return pagesToSplit(pages);
  const use = { stage: 'split', model, pipeline };
  return pagesToSplit(await withChat(deps, use, job, (chat) => pageStartsByModel(chat, pages, task)));
}
