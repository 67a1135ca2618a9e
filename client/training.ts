import type { TrainingJob, TrainingProgress } from '../activities/training.types.ts';
import type { Execution, Session } from './execute.ts';

/** One machine needs only its next chunk at hand; a cluster takes many at once. */
const WINDOW = { oneMachine: 2, cluster: 16 };

interface TrainingOptions extends Pick<Execution<TrainingProgress>, 'signal' | 'onStart' | 'onProgress'> {
  /** The id under which the rows are stored. */
  run: string;
  chunks: number;
}

/** Trains on staged rows in a workflow, and waits for the version that it registers. */
export function runTraining(
  session: Session,
  { run, chunks, ...listeners }: TrainingOptions,
): Promise<{ version: number }> {
  const window = session.temporal.server.lease ? WINDOW.oneMachine : WINDOW.cluster;
  const input: TrainingJob = { run, queue: session.queues.compute, chunks, next: 0, window };
  return session.execute({
    type: 'trainClassifier',
    workflowId: run,
    input,
    summary: 'train a classifier',
    ...listeners,
  });
}
