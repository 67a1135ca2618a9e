import { continueAsNew, defineSignal, setHandler } from '@temporalio/workflow';
import type { TrainingActivities, TrainingJob, TrainingProgress } from '../activities/training.types.ts';
import { activitiesOn } from './policy.ts';
import { reportProgress } from './progress.ts';

const CHUNKS_PER_RUN = 500;

/** Embeds the stored rows, a window of chunks at a time, then fits a classifier to them and registers it. */
export async function trainClassifier(job: TrainingJob): Promise<{ version: number }> {
  const { run, queue, chunks, window } = job;
  const { embedExamples, fitClassifier, registerClassifier } = activitiesOn<TrainingActivities>(queue);
  let progress: TrainingProgress = { stage: 'embedding', done: job.next, total: chunks };
  reportProgress(() => progress);
  setHandler(defineSignal<[TrainingProgress]>('fitting'), (told) => {
    progress = told;
  });

  const end = Math.min(chunks, job.next + CHUNKS_PER_RUN);
  let next = job.next;
  const runSlot = async (): Promise<void> => {
    while (next < end) {
      await embedExamples({ run, chunk: next++ });
      progress.done++;
    }
  };
  await Promise.all(Array.from({ length: window }, runSlot));
  if (end < chunks) return continueAsNew<typeof trainClassifier>({ ...job, next: end });

  await fitClassifier({ run });
  return registerClassifier({ run });
}
