import { z } from 'zod';
import { GoldleafError } from '../../../util/errors.ts';
import { type ClassifierRecord, isChosen, referenceOf } from '../record.ts';
import { type Mlflow, mlflowFromEnv } from './client.ts';

const DEFAULT_EXPERIMENT = 'goldleaf';
/** The path after this is the one that the server takes uploads under. */
const SERVED_ARTEFACTS = /^(?:mlflow-artifacts:(?:\/\/[^/]*)?|https?:.*\/mlflow-artifacts\/artifacts)\/(.*)$/;

const anything = z.unknown();
const foundSchema = z.object({ experiment: z.object({ experiment_id: z.string(), lifecycle_stage: z.string() }) });
const runSchema = z.object({ run: z.object({ info: z.object({ run_id: z.string(), artifact_uri: z.string() }) }) });
const versionSchema = z.object({ model_version: z.object({ version: z.coerce.number() }) });

export interface Tracked {
  runId: string;
  url: string;
  /** MLflow's own number, which is the store's only while both have seen the same trainings. */
  version: number;
}

export interface Training {
  record: ClassifierRecord;
  startedAt: number;
  /** By path. */
  artefacts: Record<string, Uint8Array>;
}

type Values = Record<string, string | number | boolean | null | undefined>;

interface Run {
  name: string;
  startedAt: number;
  params: Values;
  metrics: Record<string, number | null>;
  tags: Values;
}

const pairs = (values: Values): { key: string; value: string }[] =>
  Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : { key, value: String(value) }));

async function findExperiment(
  mlflow: Mlflow,
  { MLFLOW_EXPERIMENT_ID: id, MLFLOW_EXPERIMENT_NAME }: NodeJS.ProcessEnv,
): Promise<string> {
  const name = MLFLOW_EXPERIMENT_NAME || DEFAULT_EXPERIMENT;
  const path = id
    ? `experiments/get?${new URLSearchParams({ experiment_id: id })}`
    : `experiments/get-by-name?${new URLSearchParams({ experiment_name: name })}`;
  if (!id && !(await mlflow.attempt(path, foundSchema))) await mlflow.attempt('experiments/create', anything, { name });
  const { experiment } = await mlflow.call(path, foundSchema);
  if (experiment.lifecycle_stage === 'active') return experiment.experiment_id;
  const message = `the experiment "${id || name}" at ${mlflow.address} is deleted; restore it, or name another in MLFLOW_EXPERIMENT_NAME`;
  throw new GoldleafError('settings', 'mlflow_failed', message);
}

/** Starts a run, logs to it, does `work`, and ends it as finished or failed. */
async function inRun<T>(
  mlflow: Mlflow,
  experiment: string,
  { name, startedAt, params, metrics, tags }: Run,
  work: (info: { run_id: string; artifact_uri: string }) => Promise<T>,
): Promise<T> {
  const started = { experiment_id: experiment, run_name: name, start_time: startedAt, tags: pairs(tags) };
  const { info } = (await mlflow.call('runs/create', runSchema, started)).run;
  const { run_id } = info;
  const end = (status: string): Promise<unknown> =>
    mlflow.call('runs/update', anything, { run_id, status, end_time: Date.now() });
  try {
    const measured = Object.entries(metrics).flatMap(([key, value]) =>
      value === null ? [] : { key, value, timestamp: Date.now(), step: 0 },
    );
    await mlflow.call('runs/log-batch', anything, { run_id, params: pairs(params), metrics: measured });
    const result = await work(info);
    await end('FINISHED');
    return result;
  } catch (error) {
    await end('FAILED').catch(() => {});
    throw error;
  }
}

function gridRuns(record: ClassifierRecord, parent: string): Run[] {
  return record.grid.map((point) => ({
    name: `C=${point.c}, embedding weight=${point.embeddingWeight}`,
    startedAt: Date.now(),
    params: { c: point.c, embeddingWeight: point.embeddingWeight },
    metrics: { cvAccuracy: point.accuracy, cvLogLoss: point.logLoss },
    tags: { 'mlflow.parentRunId': parent, 'goldleaf.chosen': isChosen(record, point) },
  }));
}

function track(mlflow: Mlflow, experiment: string, { record, startedAt, artefacts }: Training): Promise<Tracked> {
  const { name, data, metrics, labels } = record;
  const { source, testSource, hash, trainRows, testRows } = data;
  const params = {
    ...record.parameters,
    source,
    testSource,
    dataHash: hash,
    trainRows,
    testRows,
    labels: labels.length,
  };
  const tags = { 'goldleaf.classifier': referenceOf(record), 'goldleaf.workflow': record.run };
  const run: Run = { name: referenceOf(record), startedAt, params, metrics, tags };
  return inRun(mlflow, experiment, run, async ({ run_id, artifact_uri }) => {
    for (const nested of gridRuns(record, run_id)) await inRun(mlflow, experiment, nested, async () => {});
    const folder = SERVED_ARTEFACTS.exec(artifact_uri)?.[1];
    if (folder === undefined) {
      const message = `MLflow has the runs, but takes no uploads for "${artifact_uri}"; use an experiment made on a server with --serve-artifacts`;
      throw new GoldleafError('settings', 'mlflow_failed', message);
    }
    for (const [path, bytes] of Object.entries(artefacts)) await mlflow.upload(`${folder}/${path}`, bytes);
    await mlflow.attempt('registered-models/create', anything, { name });
    const registered = { name, run_id, source: `${artifact_uri}/model`, tags: pairs(tags) };
    const { version } = (await mlflow.call('model-versions/create', versionSchema, registered)).model_version;
    return { runId: run_id, url: `${mlflow.address}/#/experiments/${experiment}/runs/${run_id}`, version };
  });
}

export type Tracker = (training: Training) => Promise<Tracked>;

/** Undefined without MLFLOW_TRACKING_URI. It finds its experiment at once, so that a wrong address costs no training. */
export async function openTracker(signal: AbortSignal): Promise<Tracker | undefined> {
  const mlflow = mlflowFromEnv(signal);
  if (!mlflow) return undefined;
  const experiment = await findExperiment(mlflow, process.env);
  return (training) => track(mlflow, experiment, training);
}
