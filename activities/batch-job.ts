import { fileNameOf, isLocal } from '../core/document/source.ts';
import { storePipeline } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { modelStagesOf, splitsByModel } from '../core/pipeline/tasks.ts';
import { writeManifest } from '../core/plan/manifest.ts';
import type { WorkItem } from '../core/plan/work-item.ts';
import { sourceId } from '../core/store/keys.ts';
import type { Store } from '../core/store/store.ts';
import { fingerprint } from '../core/util/hash.ts';
import { slug } from '../core/util/slug.ts';
import { noProgress } from '../workflows/batch-progress.ts';
import type { BatchJob } from './batches.types.ts';
import type { DocumentRun } from './documents.types.ts';
import type { RunContext } from './run.types.ts';

/** How the id of every workflow of one row begins. The name is for people; the hash tells rows apart. */
export const workflowIdPrefix = (pipelineName: string, uri: string): string =>
  `${slug(fileNameOf(uri), 60)}-${fingerprint([pipelineName, sourceId(uri)]).slice(0, 10)}-`;

/** Equal where two runs would do the same work with the same workers, so that one waits for the other. */
export function documentWorkflowId(run: DocumentRun, { source, part, force, verify }: WorkItem): string {
  const { main, host, model } = run.queues;
  const workers = [main, isLocal(source.uri) && host, run.modelStages.length > 0 && model];
  const work = fingerprint([workers, source.stamp, run.pipeline, force, verify, part]);
  return workflowIdPrefix(run.pipelineName, source.uri) + work.slice(0, 12);
}

/** Puts the pipeline and the documents in the store, and gives the input of the workflow that will process them. */
export async function prepareBatch(
  store: Store,
  version: PipelineVersion,
  items: WorkItem[],
  {
    window,
    ...context
  }: RunContext &
    Pick<BatchJob, 'window'> &
    Pick<DocumentRun, 'searchAttributes' | 'localUpToBytes' | 'options' | 'reviewUrl'>,
): Promise<BatchJob> {
  const { pipeline, hash } = version;
  await storePipeline(store, version);
  return {
    run: {
      ...context,
      pipelineName: pipeline.name,
      pipeline: hash,
      plannedAt: Date.now(),
      modelStages: splitsByModel(pipeline) ? ['split', ...modelStagesOf(pipeline)] : modelStagesOf(pipeline),
    },
    chunks: await writeManifest(store, { batchId: context.id }, items, version),
    chunk: 0,
    window,
    progress: noProgress(items.length),
  };
}
