import type { Problem } from '../core/document/results.ts';

export interface DeliveryJob {
  /** The same for every delivery to one output, so that only one runs at a time. */
  workflowId: string;
  /** The hash of the pipeline version. */
  pipeline: string;
  /** The output's position in the pipeline. */
  output: number;
  /** For the UI. */
  summary: string;
  /** A queue of processes that have the output's folder and variables. */
  queue: string;
  /** Where the command's own variables lead. A process whose variables lead elsewhere leaves the job to another. */
  target?: string;
}

export interface OutputActivities {
  deliver(job: DeliveryJob): Promise<void>;
  /** A job for each output of the recorded pipeline. `failure` is kept for those that are told of failed runs. */
  planDeliveries(job: {
    pipelineName: string;
    queue: string;
    failure?: Problem & { run: string; at: number };
  }): Promise<DeliveryJob[]>;
}
