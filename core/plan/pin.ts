import { pinClassifier } from '../classify/trained/pin.ts';
import { pinLearned } from '../learn/versions/pin.ts';
import { type PipelineVersion, versionOf } from '../pipeline/fingerprints.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import type { Store } from '../store/store.ts';

/** Resolves whatever the pipeline names loosely, so that one run sees one thing throughout. */
export async function pinPipeline(store: Store, pipeline: Pipeline): Promise<PipelineVersion> {
  return versionOf(await pinLearned(store, await pinClassifier(store, pipeline)));
}
