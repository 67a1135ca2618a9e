import { type ActivityOptions, proxyActivities, proxyLocalActivities, type RetryPolicy } from '@temporalio/workflow';
import { causeOf } from './failures.ts';

/** About two and a half minutes in all. An attempt that ends with its worker counts too. */
const retry: RetryPolicy = {
  initialInterval: '1s',
  backoffCoefficient: 2,
  maximumInterval: '30s',
  maximumAttempts: 10,
  // That attempt stored a new reply, so the workflow calls the activity anew, and the count starts again.
  nonRetryableErrorTypes: ['model_interrupted'],
};

/**
 * These say nothing against the document, and no other document would fare better. A retry policy has one limit for
 * all errors, so when one of these has used it up, the workflow calls the activity anew.
 */
const WAITED_OUT = ['store_unavailable', 'temporal_unavailable', 'rate_limited', 'model_interrupted'];

/** For a queue that only one machine polls, which may be gone for good. */
export const ON_ONE_HOST = { scheduleToStartTimeout: '2m' } as const;

type Activity = (job: unknown) => Promise<unknown>;

async function retryWhileUnavailable(activity: Activity, job: unknown): Promise<unknown> {
  for (;;) {
    try {
      return await activity(job);
    } catch (error) {
      if (!WAITED_OUT.includes(causeOf(error)?.code ?? '')) throw error;
    }
  }
}

const waitingOutOutages = <T>(activities: object): T =>
  new Proxy(activities, {
    get: (target, name) => (job: unknown) => retryWhileUnavailable(Reflect.get(target, name), job),
  }) as T;

/** A lost worker shows in the heartbeat, so the time allowed can be long. */
export const activitiesOn = <T>(taskQueue: string, options?: ActivityOptions): T =>
  waitingOutOutages(
    proxyActivities({
      taskQueue,
      startToCloseTimeout: '24h',
      heartbeatTimeout: '15s',
      cancellationType: 'TRY_CANCEL',
      retry,
      ...options,
    }),
  );

/** Run by the workflow's own worker, for work that costs less than a round trip through a task queue. */
export const localActivities = <T>(): T =>
  waitingOutOutages(proxyLocalActivities({ startToCloseTimeout: '24h', retry }));
