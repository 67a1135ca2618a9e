import { continueAsNew } from '@temporalio/workflow';
import type { RowActivities, TableJob, TableProgress } from '../activities/rows.types.ts';
import { causeOf, toFailure } from './failures.ts';
import { activitiesOn } from './policy.ts';
import { reportProgress } from './progress.ts';

const CHUNKS_PER_RUN = 200;

async function runChunk({ run, queue, progress }: TableJob, chunk: number): Promise<void> {
  const { classifyChunk } = activitiesOn<RowActivities>(queue);
  let outage: unknown;
  const { texts, failed } = await classifyChunk({ run, chunk }).catch((error: unknown) => {
    if (causeOf(error)?.code !== 'model_unavailable') throw error;
    // One text that a server chokes on must not fail those that share its request.
    outage = error;
    return classifyChunk({ run, chunk, lastTry: true });
  });
  progress.done += texts;
  progress.failed += failed;
  if (outage && failed === texts) throw outage;
}

/** Classifies a table's stored chunks, a window of them at a time, and continues as new to keep its history short. */
export async function classifyTable(job: TableJob): Promise<TableProgress> {
  const { run, queue, chunks, window, progress } = job;
  reportProgress(() => progress);
  const end = Math.min(chunks, job.next + CHUNKS_PER_RUN);
  let next = job.next;
  const errors: unknown[] = [];
  const stop = (error: unknown): void => void errors.push(error);
  // After an error no chunk is started, but those under way may end: their replies are paid for.
  const runSlot = async (): Promise<void> => {
    while (next < end && errors.length === 0) await runChunk(job, next++).catch(stop);
  };

  if (next === 0 && chunks > 1) await activitiesOn<RowActivities>(queue).indexLabels({ run }).catch(stop);
  await Promise.all(Array.from({ length: window }, runSlot));
  if (errors.length > 0) {
    const problem = causeOf(errors[0]);
    throw problem ? toFailure(problem, progress) : errors[0];
  }
  return end === chunks ? progress : continueAsNew<typeof classifyTable>({ ...job, next: end });
}
