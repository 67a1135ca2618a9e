import { executeChild, patched, workflowInfo } from '@temporalio/workflow';
import type { ScheduleActivities, ScheduleJob } from '../activities/schedules.types.ts';
import { deliverOutputs } from './deliver-output.ts';
import { causeOf, type FailureCause, toFailure } from './failures.ts';
import { activitiesOn, localActivities, ON_ONE_HOST } from './policy.ts';
import { processBatch } from './process-batch.ts';
import { keywords } from './search-attributes.ts';

interface ScheduledResult {
  processed: number;
  failed: number;
  tables: string;
}

const { recordScheduledRun } = localActivities<ScheduleActivities>();

async function scanProcessAndPublish(job: ScheduleJob): Promise<ScheduledResult> {
  const { planScheduledBatch, publishTables } = activitiesOn<ScheduleActivities>(job.scheduleQueue, ON_ONE_HOST);
  const batchId = `batch-${workflowInfo().workflowId}`;
  const batch = await planScheduledBatch({ ...job, batchId });
  let stop: FailureCause | undefined;
  const progress =
    batch &&
    (await executeChild(processBatch, {
      workflowId: batchId,
      args: [batch],
      typedSearchAttributes: keywords(job, { GoldleafPipeline: job.pipelineName }),
    }).catch((error: unknown) => {
      stop = causeOf(error);
      if (!stop) throw error;
    }));
  // What was done before a budget or a quota ran out is published too.
  const { location } = await publishTables({ ...job, stoppedBy: stop && `${stop.code}: ${stop.message}` });
  if (stop) throw toFailure(stop, undefined);
  return { processed: progress?.done ?? 0, failed: progress?.failed ?? 0, tables: location };
}

async function report(job: ScheduleJob, cause?: FailureCause): Promise<void> {
  await recordScheduledRun({ ...job, problem: cause && { code: cause.code, message: cause.message } });
  // Where the host with the files is gone, another worker may still reach the webhooks.
  await deliverOutputs(
    cause?.code === 'host_unavailable' ? job.queues.main : job.scheduleQueue,
    job.pipelineName,
    cause,
  );
}

/** What a schedule starts: scan, bring every row up to date with the recorded pipeline, publish and deliver. */
export async function scheduledRun(job: ScheduleJob): Promise<ScheduledResult> {
  const result = await scanProcessAndPublish(job).catch(async (error: unknown) => {
    const cause = causeOf(error);
    if (!cause || !patched('record-scheduled-run')) throw error;
    await report(job, cause);
    throw toFailure(cause, undefined);
  });
  if (patched('record-scheduled-run')) await report(job);
  return result;
}
