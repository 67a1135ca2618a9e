import type { Problem } from '../core/document/results.ts';
import type { Budget } from '../core/llm/admission.ts';
import type { BatchJob } from './batches.types.ts';
import type { Queues } from './run.types.ts';

export interface ScheduleJob {
  name?: string;
  pipelineName: string;
  /** Canonical paths and URIs to scan. */
  sources: string[];
  /** Where the tables go, in place of the pipeline's folder in the store. */
  out?: string;
  queues: Queues;
  /** The queue of the long-running processes that may start this schedule's work. */
  scheduleQueue: string;
  window: number;
  searchAttributes: boolean;
  reviewUrl?: string;
  /** For each firing. */
  budget?: Budget;
}

export interface ScheduleActivities {
  /** Undefined when every document is up to date. */
  planScheduledBatch(job: ScheduleJob & { batchId: string }): Promise<BatchJob | undefined>;
  /** `stoppedBy` says why the batch ended early. */
  publishTables(
    job: Partial<ScheduleJob> & { pipelineName: string; stoppedBy?: string },
  ): Promise<{ location: string }>;
  recordScheduledRun(job: ScheduleJob & { problem?: Problem }): Promise<void>;
}
