import { ApplicationFailure, Context } from '@temporalio/activity';
import { type ErrorKind, GoldleafError, messageOf } from '../core/util/errors.ts';
import type { Deps } from './deps.ts';
import type { FailureDetail } from './run.types.ts';

const HEARTBEAT_MS = 2000;
/** With the retry policy's back-off, about two and a half minutes. */
const MAX_OUTAGES = 10;
const MAX_SURPRISES = 3;
/** A document that brings its worker down must not go on to bring down every other. */
const MAX_LOST_WORKERS = 6;
/** These say nothing against the document, and no other document would fare better: they are waited out. */
const WAITED_OUT = ['store_unavailable', 'temporal_unavailable', 'rate_limited'];

/** Carried from one attempt to the next in the heartbeat. */
interface Attempts {
  /** Attempts that ended in an error; any others ended with their worker. */
  ended: number;
  /** Those of them that count towards giving up. */
  counted: number;
}

function failure(kind: ErrorKind, code: string, message: string, retry: boolean | number): ApplicationFailure {
  return ApplicationFailure.create({
    type: code,
    message,
    nonRetryable: retry === false,
    nextRetryDelay: typeof retry === 'number' ? Math.max(1, retry) : undefined,
    details: [{ kind } satisfies FailureDetail],
  });
}

/** Sorts an error into retry or don't. */
function sortError(error: unknown, attempts: Attempts, warn: Deps['warn']): ApplicationFailure {
  if (!(error instanceof GoldleafError)) {
    const message = `unexpected error: ${messageOf(error)}; run again, and report it if it stays`;
    const surprise = failure('outage', 'internal_error', message, ++attempts.counted < MAX_SURPRISES);
    if (error instanceof Error && error.stack) surprise.stack = error.stack;
    return surprise;
  }
  const { kind, code, message, retryAfterMs } = error;
  if (kind !== 'outage') return failure(kind, code, message, false);
  if (!WAITED_OUT.includes(code) && ++attempts.counted >= MAX_OUTAGES) return failure(kind, code, message, false);
  warn(`${code}: ${message} (trying again)`);
  return failure(kind, code, message, retryAfterMs ?? true);
}

async function atEdge(work: () => Promise<unknown>, warn: Deps['warn']): Promise<unknown> {
  const context = Context.current();
  const { attempt, isLocal, heartbeatDetails } = context.info;
  const attempts: Attempts = isLocal
    ? { ended: attempt - 1, counted: attempt - 1 }
    : { ended: 0, counted: 0, ...(heartbeatDetails as Attempts | undefined) };
  if (attempt - 1 - attempts.ended >= MAX_LOST_WORKERS) {
    const message = `${MAX_LOST_WORKERS} workers stopped while working on this; give them more memory and run again`;
    throw failure('outage', 'worker_lost', message, false);
  }
  const beat = (): void => context.heartbeat({ ...attempts });
  const timer = setInterval(beat, HEARTBEAT_MS);
  try {
    return await work();
  } catch (error) {
    attempts.ended++;
    const { aborted, reason } = context.cancellationSignal;
    const sorted: unknown = aborted ? reason : sortError(error, attempts, warn);
    beat();
    throw sorted;
  } finally {
    clearInterval(timer);
  }
}

type Activity = (job: never) => Promise<unknown>;

/** Gives each activity its heartbeat, and turns its errors into failures that say whether to try again. */
export function withEdge<T extends { [Name in keyof T]: Activity }>(activities: T, warn: Deps['warn']): T {
  const wrapped = Object.entries<Activity>(activities).map(([name, activity]) => [
    name,
    (job: never) => atEdge(() => activity(job), warn),
  ]);
  return Object.fromEntries(wrapped) as T;
}

/** Aborted when the running activity is cancelled, or its worker shuts down. */
export const activitySignal = (): AbortSignal => Context.current().cancellationSignal;
