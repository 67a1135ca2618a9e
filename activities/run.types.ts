import type { Budget } from '../core/llm/admission.ts';
import type { ErrorKind } from '../core/util/errors.ts';

/** The task queues that a run's activities go to. */
export interface Queues {
  /** Workflows and light activities, which every worker takes. */
  main: string;
  /** Parsing and the local engine. */
  compute: string;
  /** Calls to a remote model. */
  model: string;
  /** The machine that can see the run's local paths. */
  host: string;
  /** Processes on that machine that hold PDF passwords; set when the command that started the run is one. */
  unlock?: string;
}

/** Runs with the same `id` share the budget, as the batches of one `watch` do. Their spend is recorded under it. */
export interface RunBudget extends Budget {
  id: string;
}

/** What every workflow of one command's run shares. */
export interface RunContext {
  /** The id of the run's top workflow. */
  id: string;
  queues: Queues;
  budget?: RunBudget;
}

/** The first detail of every failure that Goldleaf's activities and workflows raise. Its type is the error's code. */
export interface FailureDetail {
  kind: ErrorKind;
}
