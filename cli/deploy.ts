import { existsSync } from 'node:fs';
import { canonicalUri } from '../core/document/source.ts';
import { describeEngine, pipelineFile } from '../core/pipeline/choose.ts';
import { recordDeployment } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { pinPipeline } from '../core/plan/pin.ts';
import { raiseFormat } from '../core/store/format.ts';
import type { Store } from '../core/store/store.ts';
import type { CommonFlags } from './options.ts';
import { note } from './output.ts';

/** Records the pipeline as the one in use under its name, and says so if that changes the engine. */
export async function deploy(
  store: Store,
  pipeline: Pipeline,
  flags: CommonFlags & { out?: string },
): Promise<PipelineVersion> {
  await raiseFormat(store);
  const version = await pinPipeline(store, pipeline);
  // `--pipeline` may also be the name of a recorded pipeline.
  const [file, out] = [[pipelineFile(flags)].find((path) => path && existsSync(path)), flags.out].map(
    (path) => path && canonicalUri(path),
  );
  const previous = await recordDeployment(store, { pipeline, out, file });
  const [before, now] = [previous?.pipeline ?? pipeline, pipeline].map(describeEngine);
  if (before !== now) note(`The engine changes from ${before} to ${now}. The earlier results stay in the store.`);
  return version;
}

/** Says which pipeline and which store a command uses. */
export function describeProject(store: Store, pipeline: Pipeline, flags: CommonFlags): string {
  const origin = pipelineFile(flags) ?? 'no goldleaf.yaml here or above; "goldleaf init" writes one';
  return `Pipeline ${pipeline.name} (${origin}), engine ${describeEngine(pipeline)}, store ${store.location}`;
}
