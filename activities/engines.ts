import type { Engine } from '../core/engine/engine.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Deps } from './deps.ts';
import type { StageJob } from './documents.types.ts';

/** Runs one stage of one document on the engine that the pipeline chose for it. */
export function withEngine<T>(
  deps: Deps,
  _stage: 'classify' | 'extract',
  _job: StageJob & { parseHash: string },
  _version: PipelineVersion,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  return work(deps.localEngine);
}
