import { upsertSearchAttributes } from '@temporalio/workflow';
import type { BatchedOutcome } from '../activities/batches.types.ts';
import type { DocumentActivities, DocumentJob } from '../activities/documents.types.ts';
import { type DocumentProgress, type DocumentStages, documentStages } from './document-stages.ts';
import { causeOf, type FailureCause, toFailure } from './failures.ts';
import { localActivities } from './policy.ts';
import { keywords } from './search-attributes.ts';

/** A stored result was gone or damaged. A second pass checks every stage, and rebuilds what it lacks. */
const REBUILDABLE = ['result_lost', 'bronze_damaged'];

const { record } = localActivities<DocumentActivities>();

/** Runs a document's stages and records its row. One that cannot be processed is recorded, and then fails the workflow. */
export function withRecord(
  job: DocumentJob,
  process: (stages: DocumentStages) => Promise<void>,
): Promise<BatchedOutcome> {
  const { run, source, part, previous } = job;
  const progress: DocumentProgress = { stage: 'ingest', state: { ...job.done }, stages: {} };

  async function finish(cause?: FailureCause): Promise<BatchedOutcome> {
    const { stage, state, stages, children } = progress;
    const failure = cause && { code: cause.code, message: cause.message, stage, final: cause.kind === 'input' };
    const outcome = await record({ run, source, part, previous, state, failure });
    const attributes = { GoldleafStatus: outcome.kind ?? outcome.status, GoldleafType: outcome.type };
    if (run.searchAttributes) upsertSearchAttributes(keywords(run, attributes));
    return { ...outcome, stages, children };
  }

  async function attempt(verify: boolean | undefined): Promise<BatchedOutcome> {
    try {
      await process(documentStages({ ...job, verify }, progress));
      return await finish();
    } catch (error) {
      const cause = causeOf(error);
      if (!cause) throw error;
      if (!verify && REBUILDABLE.includes(cause.code)) {
        progress.state = part ? { split: job.done.split } : {};
        return attempt(true);
      }
      // Wrong settings are no fault of the document's: its row stays as it was, and the batch stops.
      throw toFailure(cause, cause.kind === 'settings' ? undefined : await finish(cause));
    }
  }

  return attempt(job.verify);
}
