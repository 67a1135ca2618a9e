import { ApplicationFailure, Context } from '@temporalio/activity';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import type { FailureDetail } from './run.types.ts';

const HEARTBEAT_MS = 2000;
/** An error that we did not foresee is most likely a bug, which the retry policy's further attempts would not mend. */
const UNEXPECTED_ERROR_ATTEMPTS = 3;

type Warn = (message: string) => void;

/** Says whether the error is worth another attempt. How many, and when, is up to workflows/policy.ts. */
function errorToFailure(error: unknown, attempt: number, warn: Warn): ApplicationFailure {
  if (!(error instanceof GoldleafError)) {
    const failure = ApplicationFailure.create({
      type: 'internal_error',
      message: `unexpected error: ${messageOf(error)}; run again, and report it if it stays`,
      nonRetryable: attempt >= UNEXPECTED_ERROR_ATTEMPTS,
      details: [{ kind: 'outage' } satisfies FailureDetail],
    });
    if (error instanceof Error && error.stack) failure.stack = error.stack;
    return failure;
  }
  const { kind, code, message, retryAfterMs } = error;
  if (kind === 'outage') warn(`${code}: ${message} (trying again)`);
  return ApplicationFailure.create({
    type: code,
    message,
    nonRetryable: kind !== 'outage',
    nextRetryDelay: retryAfterMs === undefined ? undefined : Math.max(1, retryAfterMs),
    details: [{ kind } satisfies FailureDetail],
  });
}

async function runActivity(work: () => Promise<unknown>, warn: Warn): Promise<unknown> {
  const context = Context.current();
  const timer = setInterval(() => context.heartbeat(), HEARTBEAT_MS);
  try {
    return await work();
  } catch (error) {
    const { aborted, reason } = context.cancellationSignal;
    throw aborted ? reason : errorToFailure(error, context.info.attempt, warn);
  } finally {
    clearInterval(timer);
  }
}

type Activity = (job: never) => Promise<unknown>;

/** Gives each activity its heartbeat, and turns its errors into failures that say whether to try again. */
export function withEdge<T extends { [Name in keyof T]: Activity }>(activities: T, warn: Warn): T {
  const wrapped = Object.entries<Activity>(activities).map(([name, activity]) => [
    name,
    (job: never) => runActivity(() => activity(job), warn),
  ]);
  return Object.fromEntries(wrapped) as T;
}

/** Aborted when the running activity is cancelled, or its worker shuts down. */
export const activitySignal = (): AbortSignal => Context.current().cancellationSignal;
