import { ActivityFailure, ApplicationFailure, ChildWorkflowFailure, TimeoutFailure } from '@temporalio/workflow';
import type { FailureDetail } from '../activities/run.types.ts';

export interface FailureCause extends FailureDetail {
  code: string;
  message: string;
  /** What the failed workflow had to tell beside the cause. */
  extra?: unknown;
}

const WORKER_LOST: FailureCause = {
  kind: 'outage',
  code: 'worker_lost',
  message: 'one worker after another stopped while working on this; give them more memory and run again',
};

const HOST_LOST: FailureCause = {
  kind: 'settings',
  code: 'host_unavailable',
  message:
    'no Goldleaf process answers on the machine that has the files; start "goldleaf worker" there, and run again',
};

/** The Goldleaf error behind a failed activity or child, if it is one. */
export function causeOf(error: unknown): FailureCause | undefined {
  const cause = error instanceof ActivityFailure || error instanceof ChildWorkflowFailure ? error.cause : error;
  if (cause instanceof TimeoutFailure) return cause.timeoutType === 'SCHEDULE_TO_START' ? HOST_LOST : WORKER_LOST;
  if (!(cause instanceof ApplicationFailure)) return undefined;
  const [detail, extra] = (cause.details ?? []) as [FailureDetail?, unknown?];
  return detail?.kind && { kind: detail.kind, code: cause.type ?? 'error', message: cause.message, extra };
}

export const toFailure = ({ kind, code, message }: FailureCause, extra: unknown): ApplicationFailure =>
  ApplicationFailure.nonRetryable(message, code, { kind } satisfies FailureDetail, extra);
