import { canonicalUri } from '../core/document/source.ts';
import { describeEngine } from '../core/pipeline/choose.ts';
import { recordDeployment } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { pinPipeline } from '../core/plan/pin.ts';
import type { Store } from '../core/store/store.ts';
import { note } from './output.ts';

/** Records the pipeline as the one in use under its name, and says so if that changes the engine. */
export async function deploy(store: Store, pipeline: Pipeline, out?: string): Promise<PipelineVersion> {
  const version = await pinPipeline(store, pipeline);
  const previous = await recordDeployment(store, { pipeline, out: out && canonicalUri(out) });
  const [before, now] = [previous?.pipeline ?? pipeline, pipeline].map(describeEngine);
  if (before !== now) note(`The engine changes from ${before} to ${now}. The earlier results stay in the store.`);
  return version;
}
