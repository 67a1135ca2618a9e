import { ActivityFailure, type ActivityOptions, ApplicationFailure, ChildWorkflowFailure } from '@temporalio/workflow';
import type { FailureDetail } from '../activities/run.types.ts';

const retry = { initialInterval: '1s', backoffCoefficient: 2, maximumInterval: '30s' } as const;

/**
 * For every activity. The attempts are not bounded here: the activity's edge knows the cause, and ends those that
 * should end. A lost worker shows in the heartbeat, so the time allowed can be long.
 */
export const onQueue = (taskQueue: string): ActivityOptions => ({
  taskQueue,
  startToCloseTimeout: '24h',
  heartbeatTimeout: '15s',
  cancellationType: 'TRY_CANCEL',
  retry,
});

/** For a few quick reads and writes of the store, where a task queue's round trip would cost more than the work. */
export const LOCAL = { startToCloseTimeout: '2m', retry } as const;

export interface Problem extends FailureDetail {
  code: string;
  message: string;
  /** What the failed workflow had to tell beside the cause. */
  extra: unknown;
}

/** The Goldleaf error behind a failed activity or child, if it is one. */
export function problemOf(error: unknown): Problem | undefined {
  const cause = error instanceof ActivityFailure || error instanceof ChildWorkflowFailure ? error.cause : error;
  if (!(cause instanceof ApplicationFailure)) return undefined;
  const [detail, extra] = (cause.details ?? []) as [FailureDetail?, unknown?];
  return detail?.kind && { kind: detail.kind, code: cause.type ?? 'error', message: cause.message, extra };
}

export const toFailure = ({ kind, code, message }: Problem, extra: unknown): ApplicationFailure =>
  ApplicationFailure.nonRetryable(message, code, { kind } satisfies FailureDetail, extra);
