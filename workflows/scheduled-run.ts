import { executeChild, workflowInfo } from '@temporalio/workflow';
import type { BatchActivities, ScheduleJob } from '../activities/batches.types.ts';
import { causeOf, type FailureCause, toFailure } from './failures.ts';
import { activitiesOn } from './policy.ts';
import { processBatch } from './process-batch.ts';
import { keywords } from './search-attributes.ts';

const on = (queue: string): BatchActivities => activitiesOn<BatchActivities>(queue);

/** What a schedule starts: scan, bring every row up to date with the recorded pipeline, publish the tables. */
export async function scheduledRun(job: ScheduleJob): Promise<{ processed: number; failed: number; tables: string }> {
  const { pipelineName } = job;
  const batchId = `batch-${workflowInfo().workflowId}`;
  const batch = await on(job.scheduleQueue).planScheduledBatch({ ...job, batchId });
  let stop: FailureCause | undefined;
  const progress =
    batch &&
    (await executeChild(processBatch, {
      workflowId: batchId,
      args: [batch],
      typedSearchAttributes: keywords(job, { GoldleafPipeline: pipelineName }),
    }).catch((error: unknown) => {
      stop = causeOf(error);
      if (!stop) throw error;
    }));
  // What was done before a budget or a quota ran out is published too.
  const stoppedBy = stop && `${stop.code}: ${stop.message}`;
  const { location } = await on(stop ? job.scheduleQueue : job.queues.main).publishTables({ pipelineName, stoppedBy });
  if (stop) throw toFailure(stop, undefined);
  return { processed: progress?.done ?? 0, failed: progress?.failed ?? 0, tables: location };
}
