import { executeChild, isCancellation, proxyActivities, sleep, workflowInfo } from '@temporalio/workflow';
import type { DeliveryJob, OutputActivities } from '../activities/outputs.types.ts';
import type { FailureCause } from './failures.ts';
import { activitiesOn } from './policy.ts';

/** How often a scheduled run waits for another's delivery to the same output to end. */
const TURNS_WAITED = 6;

/** Brings one output up to date. It gives up within seconds: what is owed stays in the store for the next delivery. */
export async function deliverOutput(job: DeliveryJob): Promise<void> {
  const { deliver } = proxyActivities<OutputActivities>({
    taskQueue: job.queue,
    scheduleToStartTimeout: '1m',
    startToCloseTimeout: '24h',
    heartbeatTimeout: '15s',
    cancellationType: 'TRY_CANCEL',
    retry: { initialInterval: '500ms', backoffCoefficient: 2, maximumAttempts: 5 },
  });
  await deliver(job);
}

async function deliverAsChild(job: DeliveryJob): Promise<void> {
  for (let turn = 0; turn < TURNS_WAITED; turn++) {
    try {
      return await executeChild(deliverOutput, { workflowId: job.workflowId, args: [job], staticSummary: job.summary });
    } catch (error) {
      if (isCancellation(error)) throw error;
      // A failure is recorded with the output, and shows in `status`.
      if (!(error instanceof Error) || error.name !== 'WorkflowExecutionAlreadyStartedError') return;
      await sleep('10s');
    }
  }
}

/** The last step of a scheduled run, whether or not it failed. An output that is down does not fail the run. */
export async function deliverOutputs(
  queue: string,
  pipelineName: string,
  cause?: Pick<FailureCause, 'code' | 'message'>,
): Promise<void> {
  const failure = cause && { code: cause.code, message: cause.message, run: workflowInfo().workflowId, at: Date.now() };
  const jobs = await activitiesOn<OutputActivities>(queue).planDeliveries({ pipelineName, queue, failure });
  await Promise.all(jobs.map(deliverAsChild));
}
