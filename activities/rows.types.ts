import type { RunContext } from './run.types.ts';

export interface TableProgress {
  /** Distinct texts, not rows. */
  total: number;
  done: number;
  failed: number;
}

export interface TableJob {
  run: RunContext;
  /** Where the chunks are classified: the model's queue if a remote model takes part. */
  queue: string;
  chunks: number;
  /** The first chunk that is left to do. */
  next: number;
  window: number;
  progress: TableProgress;
}

export interface RowActivities {
  /** Embeds and stores the labels, so that the workers who share the chunks need not each do it. */
  indexLabels(job: { run: RunContext }): Promise<void>;
  classifyChunk(job: { run: RunContext; chunk: number; lastTry?: boolean }): Promise<{ texts: number; failed: number }>;
}
