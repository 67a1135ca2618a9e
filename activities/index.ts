import { loadPipeline } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { asyncCache } from '../core/util/cache.ts';
import { batchActivities } from './batches.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities, DocumentRun } from './documents.types.ts';
import { withEdge } from './edge.ts';
import { recordDocument } from './record.ts';
import { rowActivities } from './rows.ts';
import { stageActivities } from './stages.ts';
import { trainingActivities } from './training.ts';

const PIPELINES_REMEMBERED = 16;

/** Every worker has every activity. The queues that it polls decide which it is given. */
export function createActivities(deps: Deps): object {
  const versions = asyncCache<PipelineVersion>(PIPELINES_REMEMBERED);
  const versionFor = ({ pipeline }: DocumentRun): Promise<PipelineVersion> =>
    versions(pipeline, () => loadPipeline(deps.store, pipeline));
  const record: DocumentActivities['record'] = async (job) =>
    recordDocument(deps.store, await versionFor(job.run), job);
  return withEdge(
    {
      ...stageActivities(deps, versionFor),
      record,
      ...batchActivities(deps),
      ...rowActivities(deps),
      ...trainingActivities(deps),
    },
    deps.warn,
  );
}
