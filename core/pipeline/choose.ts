import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { displayPath } from '../document/source.ts';
import type { Store } from '../store/store.ts';
import { GoldleafError } from '../util/errors.ts';
import { fingerprint } from '../util/hash.ts';
import { packagePath } from '../util/paths.ts';
import { PIPELINE_FILES, projectRoot } from '../util/project.ts';
import { type Deployment, listDeployments, readDeployment } from './deployment.ts';
import { readPipeline } from './read.ts';
import type { EngineName, Pipeline } from './schema.ts';
import { classifyTask, extractTask } from './tasks.ts';

export const BUNDLED_PIPELINE = packagePath('assets/contracts.yaml');

interface PipelineFlags {
  pipeline?: string;
  engine?: EngineName;
  model?: string;
}

/** The user's own pipeline file, if there is one. */
export const pipelineFile = (flags: PipelineFlags): string | undefined =>
  flags.pipeline ??
  PIPELINE_FILES.map((name) => relative('', join(projectRoot(), name))).find((path) => existsSync(path));

const namesModel = (pipeline: Pipeline): boolean =>
  (pipeline.model ?? pipeline.classify.model ?? pipeline.extract.model) !== undefined;

/** `--model` stands for every stage, and asks for the model even where the pipeline says `engine: local`. */
function withFlags(pipeline: Pipeline, { engine, model }: PipelineFlags): Pipeline {
  const chosen = structuredClone(pipeline);
  if (model !== undefined) {
    chosen.model = model;
    delete chosen.classify.model;
    delete chosen.extract.model;
    if (chosen.engine === 'local') delete chosen.engine;
  }
  if (engine !== undefined) chosen.engine = engine;
  if (chosen.engine && chosen.engine !== 'local' && !namesModel(chosen)) {
    const message = `the ${chosen.engine} engine needs a model; give --model NAME, or put "model: NAME" in the pipeline file`;
    throw new GoldleafError('settings', 'model_missing', message);
  }
  return chosen;
}

function withRecordedEngine(pipeline: Pipeline, recorded: Pipeline): Pipeline {
  const engine = pipeline.engine ?? recorded.engine;
  if (namesModel(pipeline)) return engine === 'cascade' ? { ...pipeline, engine } : pipeline;
  return {
    ...pipeline,
    engine,
    model: recorded.model,
    classify: { ...pipeline.classify, model: recorded.classify.model },
    extract: { ...pipeline.extract, model: recorded.extract.model },
  };
}

/** Equal for pipelines that differ only in what `--engine` and `--model` set. */
const withoutFlags = ({ classify, extract, ...pipeline }: Pipeline): string =>
  fingerprint([
    { ...pipeline, engine: undefined, model: undefined },
    { ...classify, model: undefined },
    { ...extract, model: undefined },
  ]);

/** A warning if the pipeline's file has been edited since it was recorded, as schedules use the record. */
export async function unrecordedEdit({ pipeline, file }: Deployment): Promise<string | undefined> {
  if (file === undefined || !existsSync(file)) return undefined;
  const edited = await readPipeline(file).catch(() => undefined);
  if (edited && withoutFlags(edited) === withoutFlags(pipeline)) return undefined;
  return `pipeline_edited: ${displayPath(file)} has changed since it was last run, and schedules still use the earlier version; "goldleaf reprocess" records the new one`;
}

/** The bundled pipeline, unless a user's own was recorded under its name: it must not take that one's place. */
async function fallbackPipeline(store: Store | undefined): Promise<Pipeline> {
  const bundled = await readPipeline(BUNDLED_PIPELINE);
  const recorded = store && (await readDeployment(store, bundled.name))?.pipeline;
  return recorded && withoutFlags(recorded) !== withoutFlags(bundled) ? recorded : bundled;
}

/** For commands that take in files: the flags over the pipeline file, else over the bundled pipeline. */
export async function pipelineForSources(store: Store | undefined, flags: PipelineFlags): Promise<Pipeline> {
  const file = pipelineFile(flags);
  return withFlags(await (file === undefined ? fallbackPipeline(store) : readPipeline(file)), flags);
}

async function filelessPipeline(store: Store): Promise<Pipeline> {
  const recorded = (await listDeployments(store)).map(({ pipeline }) => pipeline);
  if (recorded.length === 1 && recorded[0]) return recorded[0];
  const bundled = await readPipeline(BUNDLED_PIPELINE);
  const chosen = recorded.length === 0 ? bundled : recorded.find(({ name }) => name === bundled.name);
  if (chosen) return chosen;
  const names = recorded.map(({ name }) => name).join(', ');
  const message = `${store.location} holds several pipelines (${names}); choose one with --pipeline NAME`;
  throw new GoldleafError('settings', 'pipeline_ambiguous', message);
}

/** `--pipeline` may also be the name of a recorded pipeline. */
async function givenAndRecorded(store: Store, flags: PipelineFlags): Promise<{ given: Pipeline; recorded?: Pipeline }> {
  const file = pipelineFile(flags);
  if (file === undefined) return { given: await filelessPipeline(store) };
  const named = await readDeployment(store, file);
  if (named) return { given: named.pipeline };
  const given = await readPipeline(file);
  return { given, recorded: (await readDeployment(store, given.name))?.pipeline };
}

/** For commands that bring stored documents up to date: the record gives whatever no flag and no file gives. */
export async function pipelineForStored(store: Store, flags: PipelineFlags): Promise<Pipeline> {
  const { given, recorded } = await givenAndRecorded(store, flags);
  return withFlags(recorded ? withRecordedEngine(given, recorded) : given, flags);
}

/** For commands that only report: the pipeline that the stored results were computed with. */
export async function recordedPipeline(store: Store, flags: PipelineFlags): Promise<Pipeline> {
  const { given, recorded } = await givenAndRecorded(store, flags);
  return recorded ?? given;
}

/** Such as "local" or "cascade with gpt-4o-mini". */
export function describeEngine(pipeline: Pipeline): string {
  const [classify, extract] = [classifyTask(pipeline), extractTask(pipeline, null)].map(({ engine, model }) =>
    model === undefined ? engine : `${engine} with ${model}`,
  );
  return classify === extract ? `${classify}` : `${classify} to classify, ${extract} to extract`;
}
