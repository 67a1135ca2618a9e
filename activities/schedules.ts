import { Context } from '@temporalio/activity';
import { openCatalog } from '../core/catalog/reader.ts';
import { followMoves } from '../core/catalog/relocate.ts';
import { clearScheduleFailure, noteScheduleFailure } from '../core/catalog/schedule-runs.ts';
import { scanSources } from '../core/ingest/scan.ts';
import { budgetFor } from '../core/llm/budget.ts';
import { unrecordedEdit } from '../core/pipeline/choose.ts';
import { type Deployment, readDeployment } from '../core/pipeline/deployment.ts';
import { outputFolders } from '../core/pipeline/outputs.ts';
import { pinPipeline } from '../core/plan/pin.ts';
import { selectWork } from '../core/plan/select.ts';
import { settleVanished } from '../core/plan/vanished.ts';
import { publishTables, storeDestination } from '../core/publish/publish.ts';
import { publishedRows } from '../core/publish/records.ts';
import { raiseFormat } from '../core/store/format.ts';
import { connectStore } from '../core/store/open.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { prepareBatch } from './batch-job.ts';
import type { Deps } from './deps.ts';
import type { ScheduleActivities, ScheduleJob } from './schedules.types.ts';

/** A schedule of release 0.1.0 does not carry its name, which starts its workflows' ids. */
const nameOf = ({ name }: Partial<ScheduleJob>): string =>
  name ?? Context.current().info.workflowExecution?.workflowId.replace(/-goldleaf-\w+-[^a-z]*$/, '') ?? '';

export function scheduleActivities({ store, warn, budget: ownBudget }: Deps): ScheduleActivities {
  async function deployed(pipelineName: string): Promise<Deployment> {
    const deployment = await readDeployment(store, pipelineName);
    if (deployment) return deployment;
    const message = `${store.location} has no record of the pipeline "${pipelineName}"; add the schedule again`;
    throw new GoldleafError('settings', 'pipeline_unknown', message);
  }

  async function scan(
    { sources = [], out }: Partial<ScheduleJob>,
    deployment: Deployment,
  ): Promise<Awaited<ReturnType<typeof scanSources>> & { places: string[] }> {
    const places = await followMoves(store, sources);
    const outs = await followMoves(
      store,
      [out, deployment.out].filter((place) => place !== undefined),
    );
    return { ...(await scanSources(places, [store.location, ...outs, ...outputFolders(deployment.pipeline)])), places };
  }

  return {
    async planScheduledBatch(job) {
      const { pipelineName, queues, window, searchAttributes, reviewUrl, batchId } = job;
      const deployment = await deployed(pipelineName);
      const version = await pinPipeline(store, deployment.pipeline);
      const { files, problems } = await scan(job, deployment);
      for (const problem of [...problems, await unrecordedEdit(deployment)]) if (problem) warn(problem);
      const catalog = await openCatalog(store, pipelineName);
      const { items } = await selectWork(store, catalog, version, { files, stored: () => true });
      if (items.length === 0) return undefined;
      await raiseFormat(store);
      const budget = budgetFor(batchId, job.budget ?? {}) ?? ownBudget;
      return prepareBatch(store, version, items, { id: batchId, queues, window, searchAttributes, reviewUrl, budget });
    },

    async publishTables(job) {
      const { pipelineName, stoppedBy } = job;
      const deployment = await deployed(pipelineName);
      if (!stoppedBy && job.sources?.length) {
        const { places, files } = await scan(job, deployment);
        await settleVanished(store, pipelineName, await openCatalog(store, pipelineName), {
          places,
          files,
          arrived: [],
        });
      }
      const [out] = await followMoves(store, job.out === undefined ? [] : [job.out]);
      const destination = await (out === undefined ? storeDestination(store, pipelineName) : connectStore(out));
      const version = await pinPipeline(store, deployment.pipeline);
      const rows = publishedRows((await openCatalog(store, pipelineName)).rows(), version);
      await publishTables(store, destination, version.pipeline, rows);
      return { location: destination.location };
    },

    async recordScheduledRun({ problem, ...job }) {
      const schedule = nameOf(job);
      if (!problem) return clearScheduleFailure(store, job.pipelineName, schedule);
      warn(`a scheduled run of ${job.pipelineName} stopped: ${problem.code}: ${problem.message}`);
      await noteScheduleFailure(store, job.pipelineName, { ...problem, schedule, at: new Date().toISOString() });
    },
  };
}
