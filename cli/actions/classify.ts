import { basename } from 'node:path';
import { ROWS_LEDGER } from '../../activities/rows.ts';
import { newWorkflowId } from '../../client/names.ts';
import { shortlistSizeOf } from '../../core/classify/rows/classifier.ts';
import { isAllLocal, openScorer } from '../../core/classify/rows/open.ts';
import { failedVerdict, verdictToAnswer } from '../../core/classify/rows/verdict.ts';
import { answerColumns, answerToCells } from '../../core/classify/table/answer-columns.ts';
import { saveTableRun, type TableRun } from '../../core/classify/table/chunks.ts';
import { type StagedTable, stageTable } from '../../core/classify/table/staged-table.ts';
import { readSpend, type Spend, spendLog } from '../../core/llm/spend.ts';
import { keys } from '../../core/store/keys.ts';
import { compactLog } from '../../core/store/log.ts';
import { type OpenStore, openStore } from '../../core/store/open.ts';
import { deleteFolder } from '../../core/store/store.ts';
import { findColumn } from '../../core/tabular/columns.ts';
import { openTable } from '../../core/tabular/read.ts';
import type { ExtendedTable } from '../../core/tabular/table.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { interruptSignal } from '../interrupt.ts';
import { count, EXIT_FAILURES, note, print, printJson } from '../output.ts';
import { createProgress } from '../progress.ts';
import type { ClassifyFlags } from '../row-options.ts';
import { describeTask, flagsToRun } from '../row-setup.ts';
import { type RowTally, rowTally } from '../row-tally.ts';
import { describeSpend, spendReport } from '../spend.ts';
import { checkTableOutput, outputTable } from '../table-output.ts';

const NOT_REACHED = { code: 'not_classified', message: 'the run stopped before this row; run the command again' };

interface Run extends TableRun {
  id: string;
  store: OpenStore;
  flags: ClassifyFlags;
  signal: AbortSignal;
}

async function runWorkflow(
  { id, store, task, models, flags, signal }: Run,
  { texts, chunks }: StagedTable,
): Promise<void> {
  const callsModel = !isAllLocal(task);
  // The labels are embedded while Temporal starts. A failure is met again, and reported, by the workflow.
  if (!callsModel && flags.worker) openScorer(task, { store }).catch(() => {});
  await saveTableRun(store, id, { task, models });
  const [{ withRuntime }, { runTable }] = await Promise.all([
    import('../../worker/runtime.ts'),
    import('../../client/table.ts'),
  ]);
  const display = createProgress('texts');
  const options = {
    store,
    warn: display.warn,
    only: flags.worker ? undefined : ('reading' as const),
    withoutModel: !callsModel,
  };
  await withRuntime(options, (runtime) =>
    runTable(runtime, {
      runId: id,
      texts,
      chunks,
      callsModel,
      budget: flags,
      signal,
      onStart: (link) => display.line(`Run: ${link ?? id}`),
      onProgress: ({ done, total, failed }) => display.update(done, total, failed > 0 ? `${failed} failed` : undefined),
    }),
  ).finally(display.end);
}

/** A spent budget or a lasting outage leaves a table worth writing; a wrong key, or Ctrl-C, does not. */
function asEarlyEnd(error: unknown): GoldleafError {
  if (error instanceof GoldleafError && ['budget_spent', 'model_quota_spent', 'model_unavailable'].includes(error.code))
    return error;
  throw error;
}

async function* answered({ task, flags }: Run, staged: StagedTable, tally: RowTally): ExtendedTable['rows'] {
  const form = { multilabel: task.multilabel, minConfidence: flags.minConfidence };
  for await (const { row, verdict } of staged.rows(failedVerdict(NOT_REACHED))) {
    const answer = verdictToAnswer(verdict, form);
    tally.add(answer, row.line);
    yield { row, added: answerToCells(answer) };
  }
}

async function spendOf({ id, store, task }: Run): Promise<Spend[]> {
  if (isAllLocal(task)) return [];
  await compactLog(spendLog(store, ROWS_LEDGER));
  return readSpend(store, ROWS_LEDGER, id);
}

function report(
  { out, json }: ClassifyFlags,
  tally: RowTally,
  staged: StagedTable,
  names: string[],
  spend: Spend[],
): void {
  const [label, confidence, error] = names;
  if (json && out !== undefined) {
    const texts = { computed: staged.texts, reused: staged.reused };
    printJson({ rows: tally.counts, texts, ...spendReport(spend), columns: { label, confidence, error }, out });
    return;
  }
  const paragraphs = [describeSpend(spend), ...tally.describe()].filter(Boolean).join('\n\n');
  if (out === undefined) note(`\n${paragraphs}`);
  else print(`\n${paragraphs}\nTable: ${out}, with the new columns ${names.join(', ')}`);
}

export async function classify(path: string, flags: ClassifyFlags): Promise<void> {
  const table = await openTable(path, { expect: [flags.inputCol] });
  const column = findColumn(table, flags.inputCol);
  const added = answerColumns(table.columns, flags, flags.multilabel === true);
  const { task, models } = await flagsToRun(flags, await openStore(flags.store));
  await checkTableOutput(flags.out);
  const names = added.map(({ name }) => name);
  if (flags.outputCol === undefined && names[0] !== 'label') {
    note(
      `warning: "${path}" has a column "label" already, so the new labels go in "${names[0]}"; --output-col names another`,
    );
  }

  const store = await openStore(flags.store, { create: true });
  const run: Run = {
    id: newWorkflowId('classify', basename(path)),
    store,
    task,
    models,
    flags,
    signal: interruptSignal(),
  };
  try {
    using staged = await stageTable({ store, runId: run.id, task, table, column, signal: run.signal });
    const shortlist = task.model && shortlistSizeOf(task);
    const where = table.sheet === undefined ? '' : ` from the sheet "${table.sheet}"`;
    const known = staged.reused > 0 ? `; ${staged.reused.toLocaleString('en-US')} already done` : '';
    note(
      `Classifying ${count(staged.texts, 'distinct text')}${where} (${describeTask(task)}${shortlist ? `, shortlists of ${shortlist}` : ''})${known}`,
    );
    const stopped = staged.chunks > 0 ? await runWorkflow(run, staged).catch(asEarlyEnd) : undefined;

    const tally = rowTally();
    await outputTable({ source: table, added, rows: answered(run, staged, tally) }, flags);
    report(flags, tally, staged, names, await spendOf(run));
    if (stopped) throw stopped;
    if (tally.counts.failed > 0) process.exitCode = EXIT_FAILURES;
  } finally {
    // An error that is on its way is the one to tell, and what is left here harms no later run.
    await deleteFolder(store, keys.batch(run.id)).catch(() => {});
  }
}
