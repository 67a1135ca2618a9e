import type { BatchedOutcome, BatchProgress } from '../activities/batches.types.ts';
import type { PipelineStep } from '../activities/documents.types.ts';
import { addStages, countStage, noStages } from '../core/catalog/tally.ts';

const RECENT_DOCUMENTS = 50;

export const noProgress = (total: number): BatchProgress => ({
  total,
  done: 0,
  failed: 0,
  stages: noStages(),
  recent: [],
});

/** Adds to `progress`, and returns it. */
export function addProgress(progress: BatchProgress, more: BatchProgress): BatchProgress {
  progress.total += more.total;
  progress.done += more.done;
  progress.failed += more.failed;
  progress.stages = addStages(progress.stages, more.stages);
  progress.recent = [...progress.recent, ...more.recent].slice(-RECENT_DOCUMENTS);
  return progress;
}

/** Counts documents: the members and parts of a file are added, and a file that is no row is taken off. */
export function addOutcome(progress: BatchProgress, name: string, outcome: BatchedOutcome | undefined): void {
  if (outcome?.children) addProgress(progress, outcome.children);
  // An archive is no document, but the parse of a file that was split is that of its parts.
  if (outcome && (!outcome.kind || outcome.stages.split)) {
    for (const [stage, how] of Object.entries(outcome.stages)) countStage(progress.stages, stage as PipelineStep, how);
  }
  if (!outcome || outcome.kind) {
    progress.total--;
    return;
  }
  const { status, type, problem } = outcome;
  const failed = status === 'failed' ? 1 : 0;
  addProgress(progress, { ...noProgress(0), done: 1, failed, recent: [{ name, status, type, problem }] });
}
