export interface LearningJob {
  /** The id under which the plan is stored. */
  run: string;
  queue: string;
  /** How many sets of fields there are to fit: one for each type that has answers. */
  groups: number;
  /** Whether document types have answers. */
  types: boolean;
}

export interface LearningProgress {
  done: number;
  total: number;
}

export interface LearningActivities {
  /** Sends its workflow the signal `fitting` with the share that it has done. */
  learnFields(job: { run: string; group: number }): Promise<void>;
  learnTypes(job: { run: string }): Promise<void>;
  addLearnedVersion(job: { run: string }): Promise<{ version: number }>;
}
