import { z } from 'zod';
import { getCached, getJson, putJson } from '../store/json.ts';
import { keys } from '../store/keys.ts';
import type { Store } from '../store/store.ts';
import { GoldleafError } from '../util/errors.ts';
import { type PipelineVersion, versionOf } from './fingerprints.ts';
import { pipelineSchema } from './schema.ts';

/** The pipeline, engine and model last used under a name, for schedules and for commands that are given none. */
const deploymentSchema = z.object({
  pipeline: pipelineSchema,
  /** The absolute path of the folder that the tables were last written to. */
  out: z.string().optional(),
  /** The absolute path of the pipeline's file. */
  file: z.string().optional(),
});
export type Deployment = z.infer<typeof deploymentSchema>;

export const readDeployment = (store: Store, name: string): Promise<Deployment | undefined> =>
  getJson(store, keys.deployment(name), deploymentSchema);

export async function listDeployments(store: Store): Promise<Deployment[]> {
  const objects = await store.list(keys.deployments);
  const found = await Promise.all(objects.map(({ key }) => getJson(store, key, deploymentSchema)));
  return found.filter((deployment) => deployment !== undefined);
}

/** Gives the record that it replaces. */
export async function recordDeployment(
  store: Store,
  { pipeline, out, file }: Deployment,
): Promise<Deployment | undefined> {
  const key = keys.deployment(pipeline.name);
  const previous = await getCached(store, key, deploymentSchema);
  await putJson(store, key, { pipeline, out: out ?? previous?.out, file: file ?? previous?.file });
  return previous;
}

/** Workflows carry only the hash: their workers read the pipeline from here. */
export const storePipeline = (store: Store, { hash, pipeline }: PipelineVersion): Promise<void> =>
  putJson(store, keys.pipeline(hash), pipeline);

export async function findPipeline(store: Store, hash: string): Promise<PipelineVersion | undefined> {
  const pipeline = await getCached(store, keys.pipeline(hash), pipelineSchema);
  return pipeline && versionOf(pipeline, hash);
}

export async function loadPipeline(store: Store, hash: string): Promise<PipelineVersion> {
  const version = await findPipeline(store, hash);
  if (version) return version;
  const message = `${keys.pipeline(hash)} in ${store.location} is damaged or missing; run the command again`;
  throw new GoldleafError('settings', 'store_damaged', message);
}
