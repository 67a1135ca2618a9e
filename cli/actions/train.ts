import { newWorkflowId } from '../../client/names.ts';
import { runTraining } from '../../client/training.ts';
import { openTracker, type Tracked, type Tracker } from '../../core/classify/trained/mlflow/tracker.ts';
import { readModelFile } from '../../core/classify/trained/model-file.ts';
import { type ClassifierRecord, referenceOf } from '../../core/classify/trained/record.ts';
import { findClassifier } from '../../core/classify/trained/registry.ts';
import { trainingReport } from '../../core/classify/trained/report/report.ts';
import type { Dataset } from '../../core/classify/trained/training/dataset.ts';
import { readChances, stageDataset } from '../../core/classify/trained/training/staging.ts';
import { describeDropped } from '../../core/classify/trained/training/warnings.ts';
import { canonicalUri } from '../../core/document/source.ts';
import { whole } from '../../core/report/format.ts';
import { keys } from '../../core/store/keys.ts';
import { type OpenStore, openStore } from '../../core/store/open.ts';
import { deleteFolder } from '../../core/store/store.ts';
import { writeFileAtomic } from '../../core/util/atomic-file.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { withRuntime } from '../../worker/runtime.ts';
import { describeMetrics } from '../classifier-summary.ts';
import { interruptSignal } from '../interrupt.ts';
import { count, EXIT_FAILURES, note, print, printJson } from '../output.ts';
import { createProgress } from '../progress.ts';
import { warn } from '../row-setup.ts';
import { paragraphs } from '../summary.ts';
import { checkWritable } from '../table-output.ts';
import type { TrainFlags } from '../training-input.ts';
import { flagsToDataset } from '../training-input.ts';

async function checkReportPath(path: string | undefined, { report, test, labels }: TrainFlags): Promise<void> {
  if (report === undefined) return;
  if ([path, test, labels].some((input) => input !== undefined && canonicalUri(input) === canonicalUri(report)))
    throw new GoldleafError('settings', 'bad_option', `--report would overwrite "${report}"; name another file`);
  await checkWritable(report);
}

function announce({ plan: { data, labels }, warnings }: Dataset): void {
  const dropped = describeDropped(data.dropped);
  note(
    `Training on ${count(data.trainRows, 'row')} with ${count(labels.length, 'label')}, and testing on ${whole(data.testRows)}${dropped && `; dropped: ${dropped}`}`,
  );
  warnings.forEach(warn);
}

async function runWorkflow(
  store: OpenStore,
  dataset: Dataset,
  { name, worker }: TrainFlags,
  signal: AbortSignal,
): Promise<{ record: ClassifierRecord; probabilities: Float32Array }> {
  const run = newWorkflowId('train', name);
  const display = createProgress('steps');
  try {
    const chunks = await stageDataset(store, run, dataset);
    const options = { store, warn: display.warn, only: worker ? undefined : ('reading' as const), withoutModel: true };
    const { version } = await withRuntime(options, (runtime) =>
      runTraining(runtime, {
        run,
        chunks,
        signal,
        onStart: (link) => display.line(`Run: ${link ?? run}`),
        onProgress: ({ stage, done, total }) => display.update(done, total, stage),
      }),
    );
    return {
      record: await findClassifier(store, referenceOf({ name, version })),
      probabilities: await readChances(store, run),
    };
  } finally {
    display.end();
    // An error that is on its way is the one to tell, and what is left here harms no later run.
    await deleteFolder(store, keys.batch(run)).catch(() => {});
  }
}

/** The classifier is registered by now, so a failure here is told without hiding that. */
async function logToMlflow(
  track: Tracker,
  store: OpenStore,
  { record, report, startedAt }: { record: ClassifierRecord; report: string; startedAt: number },
): Promise<Tracked | undefined> {
  const artefacts = {
    'report.html': Buffer.from(report),
    'model/record.json': Buffer.from(JSON.stringify(record, null, 2)),
    'model/weights.json.gz': await readModelFile(store, record.id),
  };
  try {
    return await track({ record, startedAt, artefacts });
  } catch (error) {
    if (!(error instanceof GoldleafError)) throw error;
    note(`error: ${error.code}: ${referenceOf(record)} is in the store, but ${error.message}`);
    process.exitCode = EXIT_FAILURES;
    return undefined;
  }
}

function howToUse(record: ClassifierRecord): string {
  const reference = record.name.includes(' ') ? `"${referenceOf(record)}"` : referenceOf(record);
  return record.data.kind === 'table'
    ? `Use it with "goldleaf classify TABLE --input-col COLUMN --classifier ${reference}".`
    : `Use it with "classifier: ${record.name}" under "classify:" in the pipeline file.`;
}

export async function train(path: string | undefined, flags: TrainFlags): Promise<void> {
  const startedAt = Date.now();
  const dataset = await flagsToDataset(path, flags);
  await checkReportPath(path, flags);
  const signal = interruptSignal();
  const track = await openTracker(signal);
  const store = await openStore(flags.store, { create: true });
  announce(dataset);

  const { record, probabilities } = await runWorkflow(store, dataset, flags, signal);
  const report = track || flags.report !== undefined ? trainingReport(record, dataset, probabilities) : '';
  if (flags.report !== undefined) await writeFileAtomic(flags.report, report);
  const mlflow = track && (await logToMlflow(track, store, { record, report, startedAt }));

  if (flags.json) return printJson({ ...record, warnings: dataset.warnings, report: flags.report, mlflow });
  const closing = [
    `Registered ${referenceOf(record)}. ${howToUse(record)}`,
    flags.report !== undefined && `Report: ${flags.report}`,
    mlflow && `MLflow: ${mlflow.url}, as version ${mlflow.version} of ${record.name}`,
  ];
  print(`\n${paragraphs(describeMetrics(record), closing.filter(Boolean).join('\n'))}`);
}
