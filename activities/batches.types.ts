import type { StageCounts } from '../core/catalog/tally.ts';
import type { WorkItem } from '../core/plan/work-item.ts';
import type { DocumentOutcome, DocumentRun } from './documents.types.ts';

export interface BatchProgress {
  total: number;
  done: number;
  failed: number;
  stages: StageCounts;
  /** The last few documents to finish, oldest first. */
  recent: (Pick<DocumentOutcome, 'status' | 'type' | 'problem'> & { name: string })[];
}

/** What a document's workflow gives its batch. */
export interface BatchedOutcome extends DocumentOutcome {
  /** That of the file's members and parts. */
  children?: BatchProgress;
}

export interface BatchJob {
  run: DocumentRun;
  /** Set for the members or the parts of one file, within the run's own batch. */
  manifest?: string;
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
  /** Its address on the review page, where that is known. */
  link?: string;
  item: WorkItem;
}

export interface BatchActivities {
  /** The chunk's documents, in groups whose members have equal bytes. */
  readChunk(job: Pick<BatchJob, 'run' | 'chunk' | 'manifest'>): Promise<BatchDocument[][]>;
  awaitWorkflow(job: { workflowId: string }): Promise<void>;
  compactCatalog(job: { run: DocumentRun; batchEnded: boolean }): Promise<void>;
}
