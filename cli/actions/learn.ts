import { openCatalog } from '../../core/catalog/reader.ts';
import { isAnswered } from '../../core/learn/answers/answer-set.ts';
import { type PlannedLearning, planLearning } from '../../core/learn/plan.ts';
import { describeDrift, driftOf, type FieldDrift } from '../../core/learn/progress.ts';
import { learningReport } from '../../core/learn/report.ts';
import { describeNotFound, type LearningSummary, summarizeVersion } from '../../core/learn/summary.ts';
import { fieldsChangedSince } from '../../core/learn/versions/pin.ts';
import { currentVersion, listVersions, useVersion } from '../../core/learn/versions/registry.ts';
import { pipelineForStored } from '../../core/pipeline/choose.ts';
import type { Pipeline } from '../../core/pipeline/schema.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { someOf } from '../../core/report/format.ts';
import { type OpenStore, openExistingStore } from '../../core/store/open.ts';
import { writeFileAtomic } from '../../core/util/atomic-file.ts';
import { interruptSignal } from '../interrupt.ts';
import { describeAudits, describeLearning, describeVersions, type ListedVersion } from '../learning-summary.ts';
import { count, note, print, printJson } from '../output.ts';
import { createProgress } from '../progress.ts';
import { paragraphs } from '../summary.ts';
import { checkReportPath, flagsToTruth } from '../truth-input.ts';
import type { TruthFlags } from '../truth-options.ts';

export interface LearnFlags extends TruthFlags {
  fromModel?: boolean;
  list?: boolean;
  use?: string;
  worker: boolean;
}

const APPLY =
  '"goldleaf reprocess" applies this to the stored documents, and "goldleaf plan" shows what that would redo.';

const readDrift = async (store: OpenStore, { name }: Pipeline): Promise<FieldDrift[]> =>
  driftOf((await openCatalog(store, name)).rows());

const driftWarnings = (drift: FieldDrift[]): string[] => drift.filter(({ drifting }) => drifting).map(describeDrift);

async function list(store: OpenStore, pipeline: Pipeline, { json }: LearnFlags): Promise<void> {
  const current = await currentVersion(store, pipeline.name);
  const versions: ListedVersion[] = [];
  for (const record of await listVersions(store, pipeline.name)) {
    const { version, documents, fields, overall, type } = await summarizeVersion(store, pipeline.name, record);
    versions.push({
      version,
      documents,
      fields,
      overall,
      type,
      learnedAt: new Date(record.learnedAt).toISOString(),
      current: record.run === current?.run,
    });
  }
  const drift = await readDrift(store, pipeline);
  if (json) printJson({ current: current?.version ?? null, versions, drift });
  else print(paragraphs(describeVersions(versions), describeAudits(drift)));
  const changed = current ? fieldsChangedSince(current, pipeline).map(({ name }) => name) : [];
  if (changed.length > 0)
    note(
      `warning: these fields have changed since they were learned, and need "goldleaf learn" again: ${someOf(changed)}`,
    );
  for (const warning of driftWarnings(drift)) note(`warning: ${warning}`);
}

async function use(store: OpenStore, { name }: Pipeline, wanted: string, { json }: LearnFlags): Promise<void> {
  const record = await useVersion(store, name, wanted);
  if (json)
    printJson(record ? await summarizeVersion(store, name, record) : { version: null, documents: 0, fields: {} });
  else
    print(
      `The pipeline ${name} now uses ${record ? `learned version ${record.version}` : 'nothing learned'}.\n${APPLY}`,
    );
}

async function runWorkflow(
  store: OpenStore,
  planned: PlannedLearning,
  { worker }: LearnFlags,
): Promise<LearningSummary> {
  const { answers, pipeline } = planned.plan;
  const signal = interruptSignal();
  const display = createProgress('percent');
  display.line(
    `Learning from ${count(answers.documents.filter(isAnswered).length, 'document')} (pipeline ${pipeline.name})`,
  );
  const [{ withRuntime }, { runLearning }] = await Promise.all([
    import('../../worker/runtime.ts'),
    import('../../client/learning.ts'),
  ]);
  const options = { store, warn: display.warn, only: worker ? undefined : ('reading' as const), withoutModel: true };
  return withRuntime(options, (runtime) =>
    runLearning(runtime, store, planned, {
      signal,
      onStart: (link, workflowId) => display.line(`Run: ${link ?? workflowId}`),
      onProgress: ({ done, total }) => display.update(done, total),
    }),
  ).finally(display.end);
}

export async function learn(flags: LearnFlags): Promise<void> {
  await checkReportPath(flags);
  const store = await openExistingStore(flags.store);
  const pipeline = await pipelineForStored(store, flags);
  if (flags.list) return list(store, pipeline, flags);
  if (flags.use !== undefined) return use(store, pipeline, flags.use, flags);

  const sources = { truth: flagsToTruth(flags, pipeline), fromModel: flags.fromModel };
  const planned = await planLearning(store, await pinPipeline(store, pipeline), sources);
  for (const warning of planned.warnings) note(`warning: ${warning}`);
  const summary = planned.unchanged
    ? await summarizeVersion(store, pipeline.name, planned.unchanged)
    : await runWorkflow(store, planned, flags);
  const drift = await readDrift(store, pipeline);
  const warnings = [...planned.warnings, ...driftWarnings(drift)];
  if (flags.report !== undefined)
    await writeFileAtomic(flags.report, learningReport(pipeline.name, summary, drift, warnings));

  const { version, documents } = summary;
  const closing = planned.unchanged
    ? `No answer is new, so version ${version} stays in use.`
    : `Version ${version}, learned from ${count(documents, 'document')}, is now in use.\n${APPLY}`;
  if (flags.json) printJson({ ...summary, drift, warnings });
  else print(`\n${paragraphs(describeLearning(summary), describeAudits(drift), closing)}`);
  for (const warning of [...describeNotFound(summary), ...driftWarnings(drift)]) note(`warning: ${warning}`);
  if (flags.report !== undefined) note(`Report: ${flags.report}`);
}
