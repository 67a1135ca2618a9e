import {
  ApplicationFailure,
  type Client,
  ScheduleAlreadyRunning,
  type ScheduleExecutionResult,
  type ScheduleHandle,
  ScheduleNotFoundError,
  type ScheduleSpec,
  WorkflowFailedError,
  WorkflowNotFoundError,
} from '@temporalio/client';
import { z } from 'zod';
import type { ScheduleJob } from '../activities/schedules.types.ts';
import type { Problem } from '../core/document/results.ts';
import { isLocal } from '../core/document/source.ts';
import type { Budget } from '../core/llm/admission.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import { defaultWindow, reviewUrlFor } from './batch.ts';
import { queueNames } from './names.ts';
import { isTemporalOutage, type Temporal } from './temporal.ts';

/** A firing that was missed while the server was down is made up for within this time. Overlap rules leave only one. */
const CATCH_UP_WINDOW = '365 days';

/** Temporal keeps a cron line only in its own form, so the memo holds what the user wrote. An empty list is dropped. */
const memoSchema = z.object({ pipeline: z.string(), when: z.string(), sources: z.array(z.string()).default([]) });

interface NewSchedule {
  name: string;
  pipelineName: string;
  /** Canonical paths and URIs. */
  sources: string[];
  out?: string;
  when: string;
  spec: ScheduleSpec;
  budget: Budget;
}

export interface ScheduleInfo extends z.infer<typeof memoSchema> {
  name: string;
  paused: boolean;
  running: boolean;
  runs: number;
  last: string | null;
  next: string | null;
  /** Why the last run that has ended was stopped, if it was. */
  error: Problem | null;
}

/** Stores share a namespace, so a schedule's id ends in its store's. */
const suffix = (storeId: string): string => `-goldleaf-${storeId}`;

export async function addSchedule(temporal: Temporal, storeId: string, schedule: NewSchedule): Promise<void> {
  const { name, pipelineName, sources, out, when, spec, budget } = schedule;
  const { main, compute, anyModel, host, schedules, hostSchedules } = queueNames(storeId);
  const job: ScheduleJob = {
    name,
    pipelineName,
    sources,
    out,
    reviewUrl: reviewUrlFor(temporal),
    queues: { main, compute, model: anyModel, host },
    scheduleQueue: [...sources, ...(out ? [out] : [])].some(isLocal) ? hostSchedules : schedules,
    window: defaultWindow(!temporal.server.lease),
    searchAttributes: temporal.searchAttributes,
    budget,
  };
  try {
    await temporal.client.schedule.create({
      scheduleId: name + suffix(storeId),
      spec,
      policies: { overlap: 'SKIP', catchupWindow: CATCH_UP_WINDOW },
      memo: { pipeline: pipelineName, when, sources },
      action: {
        type: 'startWorkflow',
        workflowType: 'scheduledRun',
        workflowId: name + suffix(storeId),
        taskQueue: main,
        args: [job],
        staticSummary: `schedule \`${name}\``,
        typedSearchAttributes: temporal.pipelineAttribute(pipelineName),
      },
    });
  } catch (cause) {
    if (isTemporalOutage(cause)) throw cause;
    if (cause instanceof ScheduleAlreadyRunning) {
      throw new GoldleafError(
        'settings',
        'schedule_exists',
        `the schedule "${name}" exists; remove it first, or choose another name`,
      );
    }
    const reason = messageOf(cause instanceof Error && cause.cause ? cause.cause : cause);
    const remedy = /time ?zone/i.test(reason)
      ? 'spell the time zone as in Europe/Paris'
      : 'a cron line has five fields, such as "0 2 * * *"';
    throw new GoldleafError(
      'settings',
      'schedule_invalid',
      `Temporal refuses the schedule "${name}" (${reason}); ${remedy}`,
      { cause },
    );
  }
  if ((await describeSchedule(temporal, storeId, name)).next !== null) return;
  await withSchedule(temporal, storeId, name, (handle) => handle.delete());
  throw new GoldleafError(
    'settings',
    'schedule_invalid',
    `the schedule "${name}" would never fire: no date matches ${when}; check its day and month`,
  );
}

export async function withSchedule<T>(
  { client }: Temporal,
  storeId: string,
  name: string,
  work: (handle: ScheduleHandle) => Promise<T>,
): Promise<T> {
  try {
    return await work(client.schedule.getHandle(name + suffix(storeId)));
  } catch (error) {
    if (!(error instanceof ScheduleNotFoundError)) throw error;
    throw new GoldleafError(
      'settings',
      'schedule_unknown',
      `there is no schedule "${name}"; "goldleaf schedule list" shows them`,
    );
  }
}

async function lastError(client: Client, runs: ScheduleExecutionResult[]): Promise<Problem | null> {
  for (const { action } of runs.toReversed()) {
    const run = client.workflow.getHandle(action.workflow.workflowId);
    try {
      if ((await run.describe()).status.name === 'RUNNING') continue;
      await run.result();
    } catch (error) {
      if (!(error instanceof WorkflowFailedError || error instanceof WorkflowNotFoundError)) throw error;
      for (let inner: unknown = error; inner instanceof Error; inner = inner.cause) {
        if (inner instanceof ApplicationFailure) return { code: inner.type ?? 'error', message: inner.message };
      }
    }
    break;
  }
  return null;
}

export const describeSchedule = (temporal: Temporal, storeId: string, name: string): Promise<ScheduleInfo> =>
  withSchedule(temporal, storeId, name, async (handle) => {
    const { memo, state, info } = await handle.describe();
    return {
      name,
      ...memoSchema.parse(memo),
      paused: state.paused,
      running: info.runningActions.length > 0,
      runs: info.numActionsTaken,
      last: info.recentActions.at(-1)?.takenAt.toISOString() ?? null,
      next: state.paused ? null : (info.nextActionTimes[0]?.toISOString() ?? null),
      error: await lastError(temporal.client, info.recentActions),
    };
  });

/** Temporal's list lags behind its schedules by a moment. */
export async function listedSchedules({ client }: Temporal, storeId: string): Promise<string[]> {
  const names: string[] = [];
  for await (const { scheduleId } of client.schedule.list()) {
    if (scheduleId.endsWith(suffix(storeId))) names.push(scheduleId.slice(0, -suffix(storeId).length));
  }
  return names.sort();
}
