// No command waits for a scheduled run, so how each schedule last fared is kept for `status` and the overview.
import { z } from 'zod';
import { problemSchema } from '../document/results.ts';
import { getCached, putJson } from '../store/json.ts';
import { keys } from '../store/keys.ts';
import type { Store } from '../store/store.ts';

const scheduleFailureSchema = problemSchema.extend({ schedule: z.string(), at: z.iso.datetime() });
export type ScheduleFailure = z.infer<typeof scheduleFailureSchema>;

export const noteScheduleFailure = (store: Store, pipeline: string, failure: ScheduleFailure): Promise<void> =>
  putJson(store, keys.scheduleFailure(pipeline, failure.schedule), failure);

export const clearScheduleFailure = (store: Store, pipeline: string, schedule: string): Promise<void> =>
  store.delete([keys.scheduleFailure(pipeline, schedule)]);

/** The schedules whose last run failed. */
export async function readScheduleFailures(store: Store, pipeline: string): Promise<ScheduleFailure[]> {
  const objects = await store.list(keys.scheduleFailures(pipeline));
  const found = await Promise.all(objects.map(({ key }) => getCached(store, key, scheduleFailureSchema)));
  return found.filter((failure) => failure !== undefined);
}
