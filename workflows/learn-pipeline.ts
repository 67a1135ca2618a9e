import { defineSignal, setHandler } from '@temporalio/workflow';
import type { LearningActivities, LearningJob, LearningProgress } from '../activities/learning.types.ts';
import { activitiesOn } from './policy.ts';
import { reportProgress } from './progress.ts';

const PERCENT = 100;

/** Fits each type's fields and the document types to the stored answers, then makes the new version current. */
export async function learnPipeline({ run, queue, groups, types }: LearningJob): Promise<{ version: number }> {
  const { learnFields, learnTypes, addLearnedVersion } = activitiesOn<LearningActivities>(queue);
  const shares = Array.from({ length: groups }, () => 0);
  const sum = (): number => shares.reduce((all, share) => all + share, 0);
  reportProgress((): LearningProgress => ({ done: Math.round((PERCENT * sum()) / (groups || 1)), total: PERCENT }));
  setHandler(defineSignal<[group: number, share: number]>('fitting'), (group, share) => {
    shares[group] = Math.max(shares[group] ?? 0, share);
  });

  const fields = shares.map(async (_, group) => {
    await learnFields({ run, group });
    shares[group] = 1;
  });
  await Promise.all([...fields, types && learnTypes({ run })]);
  return addLearnedVersion({ run });
}
