export interface TrainingProgress {
  /** Chunks of texts are embedded, and then fits are made. */
  stage: 'embedding' | 'fitting';
  done: number;
  total: number;
}

export interface TrainingJob {
  /** The id under which the rows are stored. */
  run: string;
  queue: string;
  chunks: number;
  /** The first chunk that is left to embed. */
  next: number;
  window: number;
}

export interface TrainingActivities {
  embedExamples(job: { run: string; chunk: number }): Promise<void>;
  /** Searches the grid, fits and tests. It sends its workflow the signal `fitting` with its progress. */
  fitClassifier(job: { run: string }): Promise<void>;
  registerClassifier(job: { run: string }): Promise<{ version: number }>;
}
