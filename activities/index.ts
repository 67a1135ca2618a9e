import { batchActivities } from './batches.ts';
import { bronzeActivities } from './bronze.ts';
import { engineActivities } from './classify-extract.ts';
import type { Deps } from './deps.ts';
import type { DocumentActivities } from './documents.types.ts';
import { withEdge } from './edge.ts';
import { learningActivities } from './learning.ts';
import { outputActivities } from './outputs.ts';
import { parseActivity } from './parse.ts';
import { recordDocument } from './record.ts';
import { rowActivities } from './rows.ts';
import { runLookups } from './run-lookups.ts';
import { scheduleActivities } from './schedules.ts';
import { splitActivity } from './split.ts';
import { trainingActivities } from './training.ts';

/** Every worker has every activity. The queues that it polls decide which it is given. */
export function createActivities(deps: Deps): object {
  const lookups = runLookups(deps.store);
  const documents: DocumentActivities = {
    ...bronzeActivities(deps, lookups),
    parse: parseActivity(deps, lookups),
    split: splitActivity(deps, lookups),
    ...engineActivities(deps, lookups),
    record: (job) => recordDocument(deps.store, lookups, job),
  };
  return withEdge(
    {
      ...documents,
      ...batchActivities(deps),
      ...outputActivities(deps),
      ...scheduleActivities(deps),
      ...rowActivities(deps),
      ...trainingActivities(deps),
      ...learningActivities(deps),
    },
    deps.warn,
  );
}
