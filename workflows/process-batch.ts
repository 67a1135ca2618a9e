import { CancellationScope, ChildWorkflowFailure, continueAsNew, executeChild } from '@temporalio/workflow';
import type { BatchActivities, BatchDocument, BatchJob, BatchProgress } from '../activities/batches.types.ts';
import type { DocumentOutcome, DocumentRun, Stage } from '../activities/documents.types.ts';
import { causeOf, toFailure } from './failures.ts';
import { activitiesOn, localActivities } from './policy.ts';
import { processDocument } from './process-document.ts';
import { reportProgress } from './progress.ts';
import { keywords } from './search-attributes.ts';

const RECENT_DOCUMENTS = 50;

const { readChunk } = localActivities<BatchActivities>();
const on = (queue: string): BatchActivities => activitiesOn<BatchActivities>(queue);

/** Undefined when the document's workflow was ended from outside, as `forget` does. */
async function runDocument(run: DocumentRun, document: BatchDocument): Promise<DocumentOutcome | undefined> {
  const { workflowId, name, item } = document;
  for (;;) {
    try {
      return await executeChild(processDocument, {
        workflowId,
        args: [{ ...item, run }],
        // The UI renders a summary as Markdown; a code span keeps the name text.
        staticSummary: `\`${name.replace(/[`\p{Cc}]/gu, "'")}\``,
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
      return problem?.extra as DocumentOutcome | undefined;
    }
  }
}

function addOutcome(progress: BatchProgress, name: string, outcome: DocumentOutcome | undefined): void {
  if (!outcome) {
    progress.total--;
    return;
  }
  const { status, type, stages } = outcome;
  progress.done++;
  if (status === 'failed') progress.failed++;
  for (const [stage, how] of Object.entries(stages)) progress.stages[stage as Stage][how]++;
  progress.recent = [...progress.recent.slice(1 - RECENT_DOCUMENTS), { name, status, type }];
}

async function runChunk({ run, chunk, window, progress }: BatchJob): Promise<void> {
  const groups = (await readChunk({ run, chunk })).values();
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

/** Runs a window of document workflows over one chunk of a batch, then continues as new with the next. */
export async function processBatch(job: BatchJob): Promise<BatchProgress> {
  const { run, progress } = job;
  const { compactCatalog } = on(run.queues.main);
  const batchEnded = job.chunk + 1 >= job.chunks;
  reportProgress(() => progress);
  try {
    await runChunk(job);
    await compactCatalog({ run, batchEnded });
  } catch (error) {
    const problem = causeOf(error);
    throw problem ? toFailure(problem, progress) : error;
  }
  return batchEnded ? progress : continueAsNew<typeof processBatch>({ ...job, chunk: job.chunk + 1 });
}
