import {
  CancellationScope,
  ChildWorkflowFailure,
  continueAsNew,
  executeChild,
  patched,
  setCurrentDetails,
  upsertSearchAttributes,
} from '@temporalio/workflow';
import type {
  BatchActivities,
  BatchDocument,
  BatchedOutcome,
  BatchJob,
  BatchProgress,
} from '../activities/batches.types.ts';
import type { DocumentRun } from '../activities/documents.types.ts';
import { addOutcome } from './batch-progress.ts';
import { causeOf, toFailure } from './failures.ts';
import { activitiesOn, localActivities } from './policy.ts';
import { processDocument } from './process-document.ts';
import { reportProgress } from './progress.ts';
import { keywords } from './search-attributes.ts';

const { readChunk } = localActivities<BatchActivities>();
const on = (queue: string): BatchActivities => activitiesOn<BatchActivities>(queue);

/** Undefined when the document's workflow was ended from outside, as `forget` does. */
async function runDocument(run: DocumentRun, document: BatchDocument): Promise<BatchedOutcome | undefined> {
  const { workflowId, name, link, item } = document;
  for (;;) {
    try {
      return await executeChild(processDocument, {
        workflowId,
        args: [{ ...item, run }],
        // The UI renders a summary as Markdown; a code span keeps the name text.
        staticSummary: `\`${name.replace(/[`\p{Cc}]/gu, "'")}\``,
        staticDetails: link && `[Open in the review page](${link})`,
        typedSearchAttributes: keywords(run, { GoldleafPipeline: run.pipelineName }),
      });
    } catch (error) {
      if (error instanceof Error && error.name === 'WorkflowExecutionAlreadyStartedError') {
        // Another batch has this document. Once it is through, our own run finds its results stored.
        await on(run.queues.main).awaitWorkflow({ workflowId });
        continue;
      }
      const problem = causeOf(error);
      const stopsBatch = problem?.kind === 'settings' || CancellationScope.current().consideredCancelled;
      if (stopsBatch || !(error instanceof ChildWorkflowFailure)) throw error;
      return problem?.extra as BatchedOutcome | undefined;
    }
  }
}

async function runChunk({ run, manifest, chunk, window, progress }: BatchJob): Promise<void> {
  const groups = (await readChunk({ run, manifest, chunk })).values();
  const runSlot = async (): Promise<void> => {
    for (const group of groups) {
      for (const document of group) addOutcome(progress, document.name, await runDocument(run, document));
    }
  };
  // When one slot has to stop, the others are cancelled, and have ended before the batch does.
  const scope = new CancellationScope();
  const errors: unknown[] = [];
  const stop = (error: unknown): void => {
    errors.push(error);
    scope.cancel();
  };
  await scope.run(() => Promise.all(Array.from({ length: window }, () => runSlot().catch(stop))));
  if (errors.length > 0) throw errors[0];
}

/** A batch completes even if some of its documents fail, so the UI is told of them. */
function showResult({ run, progress: { done, failed } }: BatchJob): void {
  setCurrentDetails(failed > 0 ? `**${failed} of ${done} documents failed.**` : `${done} documents are done.`);
  if (!patched('batch-status') || !run.searchAttributes) return;
  upsertSearchAttributes(keywords(run, { GoldleafStatus: failed > 0 ? 'failed' : 'ok' }));
}

/** Runs a window of document workflows over one chunk of a batch, then continues as new with the next. */
export async function processBatch(job: BatchJob): Promise<BatchProgress> {
  const { run, progress } = job;
  const { compactCatalog } = on(run.queues.main);
  const batchEnded = job.chunk + 1 >= job.chunks;
  reportProgress(() => progress);
  try {
    await runChunk(job);
    // The last chunk of a file's members or parts is left to the run's own batch.
    if (!job.manifest || !batchEnded) await compactCatalog({ run, batchEnded });
  } catch (error) {
    const problem = causeOf(error);
    throw problem ? toFailure(problem, progress) : error;
  }
  showResult(job);
  return batchEnded ? progress : continueAsNew<typeof processBatch>({ ...job, chunk: job.chunk + 1 });
}
