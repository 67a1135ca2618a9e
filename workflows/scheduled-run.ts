import { executeChild, proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { BatchActivities, ScheduleJob } from '../activities/batches.types.ts';
import { onQueue } from './policy.ts';
import { processBatch } from './process-batch.ts';
import { keywords } from './search-attributes.ts';

const on = (queue: string): BatchActivities => proxyActivities<BatchActivities>(onQueue(queue));

/** What a schedule starts: scan, bring every row up to date with the recorded pipeline, publish the tables. */
export async function scheduledRun(job: ScheduleJob): Promise<{ processed: number; failed: number; tables: string }> {
  const { pipelineName } = job;
  const batchId = `batch-${workflowInfo().workflowId}`;
  const batch = await on(job.scheduleQueue).planScheduledBatch({ ...job, batchId });
  const progress =
    batch &&
    (await executeChild(processBatch, {
      workflowId: batchId,
      args: [batch],
      typedSearchAttributes: keywords(job, { GoldleafPipeline: pipelineName }),
    }));
  const { location } = await on(job.queues.main).publishTables({ pipelineName });
  return { processed: progress?.done ?? 0, failed: progress?.failed ?? 0, tables: location };
}
