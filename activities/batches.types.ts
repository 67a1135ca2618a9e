import type { StageCounts } from '../core/catalog/tally.ts';
import type { Budget } from '../core/llm/admission.ts';
import type { WorkItem } from '../core/plan/select.ts';
import type { DocumentOutcome, DocumentRun } from './documents.types.ts';
import type { Queues } from './run.types.ts';

export interface BatchProgress {
  total: number;
  done: number;
  failed: number;
  stages: StageCounts;
  /** The last few documents to finish, oldest first. */
  recent: (Pick<DocumentOutcome, 'status' | 'type'> & { name: string })[];
}

export interface BatchJob {
  run: DocumentRun;
  /** How many chunks of documents wait in the store, and the one that this run of the workflow takes. */
  chunks: number;
  chunk: number;
  /** How many documents are under way at once. */
  window: number;
  progress: BatchProgress;
}

export interface BatchDocument {
  workflowId: string;
  name: string;
  item: WorkItem;
}

export interface ScheduleJob {
  pipelineName: string;
  /** Canonical paths and URIs to scan. */
  sources: string[];
  queues: Queues;
  /** The queue of the long-running processes that may start this schedule's work. */
  scheduleQueue: string;
  window: number;
  searchAttributes: boolean;
  /** For each firing. */
  budget?: Budget;
}

export interface BatchActivities {
  /** The chunk's documents, in groups whose members have equal bytes. */
  readChunk(job: Pick<BatchJob, 'run' | 'chunk'>): Promise<BatchDocument[][]>;
  awaitWorkflow(job: { workflowId: string }): Promise<void>;
  compactCatalog(job: { run: DocumentRun; batchEnded: boolean }): Promise<void>;
  /** Undefined when every document is up to date. */
  planScheduledBatch(job: ScheduleJob & { batchId: string }): Promise<BatchJob | undefined>;
  /** `stoppedBy` says why the batch ended early; no command is waiting to tell the user. */
  publishTables(job: { pipelineName: string; stoppedBy?: string }): Promise<{ location: string; documents: number }>;
}
