import type { TableJob, TableProgress } from '../activities/rows.types.ts';
import type { Budget } from '../core/llm/admission.ts';
import { budgetFor } from '../core/llm/budget.ts';
import type { Execution, Session } from './execute.ts';

/** One machine needs only its next chunks at hand; a model or a cluster takes many at once. */
const WINDOW = { oneMachine: 3, wide: 16 };

interface TableOptions extends Pick<Execution<TableProgress>, 'signal' | 'onStart' | 'onProgress'> {
  /** The id under which the chunks are stored. */
  runId: string;
  texts: number;
  chunks: number;
  callsModel: boolean;
  budget: Budget;
}

/** Classifies a staged table's chunks in a workflow, and waits for it. */
export function runTable({ queues, temporal, execute }: Session, options: TableOptions): Promise<TableProgress> {
  const { runId, texts, chunks, callsModel, budget, ...listeners } = options;
  const input: TableJob = {
    run: { id: runId, queues, budget: budgetFor(runId, budget) },
    queue: callsModel ? queues.model : queues.compute,
    chunks,
    next: 0,
    window: callsModel || !temporal.server.lease ? WINDOW.wide : WINDOW.oneMachine,
    progress: { total: texts, done: 0, failed: 0 },
  };
  return execute({
    type: 'classifyTable',
    workflowId: runId,
    input,
    summary: `classify: ${texts} texts`,
    ...listeners,
  });
}
