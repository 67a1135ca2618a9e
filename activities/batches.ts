import { WorkflowFailedError, WorkflowNotFoundError } from '@temporalio/client';
import { readCatalog } from '../core/catalog/catalog.ts';
import { compactCatalog } from '../core/catalog/compact.ts';
import { correctionsLog } from '../core/catalog/corrections.ts';
import { catalogToRecords } from '../core/catalog/record.ts';
import { fileNameOf } from '../core/document/source.ts';
import { scanSources } from '../core/ingest/scan.ts';
import { budgetFor } from '../core/llm/budget.ts';
import { spendLog } from '../core/llm/spend.ts';
import { readDeployment } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { readChunk } from '../core/plan/manifest.ts';
import { pinPipeline } from '../core/plan/pin.ts';
import { selectWork } from '../core/plan/select.ts';
import { publishGold, storeDestination } from '../core/publish/publish.ts';
import { keys } from '../core/store/keys.ts';
import { compactLog } from '../core/store/log.ts';
import { deleteFolder } from '../core/store/store.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import { documentWorkflowId, prepareBatch } from './batch-job.ts';
import type { BatchActivities, BatchDocument } from './batches.types.ts';
import type { Deps } from './deps.ts';
import { activitySignal } from './edge.ts';

export function batchActivities({ store, client, warn, budget: ownBudget }: Deps): BatchActivities {
  async function deployed(pipelineName: string): Promise<{ version: PipelineVersion; out?: string }> {
    const deployment = await readDeployment(store, pipelineName);
    if (deployment) return { version: await pinPipeline(store, deployment.pipeline), out: deployment.out };
    const message = `${store.location} has no record of the pipeline "${pipelineName}"; add the schedule again`;
    throw new GoldleafError('settings', 'pipeline_unknown', message);
  }

  return {
    async readChunk({ run, chunk }) {
      const groups = new Map<number, BatchDocument[]>();
      for (const { twins, ...item } of await readChunk(store, run.id, chunk)) {
        const document = { workflowId: documentWorkflowId(run, item), name: fileNameOf(item.source.uri), item };
        groups.set(twins, [...(groups.get(twins) ?? []), document]);
      }
      return [...groups.values()];
    },

    async awaitWorkflow({ workflowId }) {
      try {
        await client.withAbortSignal(activitySignal(), () => client.workflow.getHandle(workflowId).result());
      } catch (cause) {
        if (cause instanceof WorkflowFailedError || cause instanceof WorkflowNotFoundError) return;
        throw new GoldleafError('outage', 'temporal_unavailable', `cannot reach Temporal: ${messageOf(cause)}`, {
          cause,
        });
      }
    },

    async compactCatalog({ run, batchEnded }) {
      await compactCatalog(store, run.pipelineName);
      if (run.modelStages.length > 0) await compactLog(spendLog(store, run.pipelineName));
      if (!batchEnded) return;
      await compactLog(correctionsLog(store, run.pipelineName));
      await deleteFolder(store, keys.batch(run.id));
    },

    async planScheduledBatch({ pipelineName, sources, queues, window, searchAttributes, batchId, ...job }) {
      const { version, out } = await deployed(pipelineName);
      const { files, problems } = await scanSources(sources, [store.location, ...(out ? [out] : [])]);
      for (const problem of problems) warn(problem);
      const { items } = selectWork(await readCatalog(store, pipelineName), version, { files, stored: () => true });
      if (items.length === 0) return undefined;
      const budget = budgetFor(batchId, job.budget ?? {}) ?? ownBudget;
      return prepareBatch(store, version, items, { id: batchId, queues, window, searchAttributes, budget });
    },

    async publishTables({ pipelineName, stoppedBy }) {
      if (stoppedBy) warn(`a scheduled run of ${pipelineName} stopped: ${stoppedBy}`);
      const { version } = await deployed(pipelineName);
      const records = catalogToRecords(await readCatalog(store, pipelineName), version);
      const destination = await storeDestination(store, pipelineName);
      await publishGold(store, destination, version.pipeline, records);
      return { location: destination.location, documents: records.length };
    },
  };
}
