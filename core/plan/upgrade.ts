import { type Entry, isRow } from '../catalog/entry.ts';
import { firstStaleResult } from '../catalog/freshness.ts';
import { STAGES } from '../document/results.ts';
import { findPipeline } from '../pipeline/deployment.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { modelStagesOf } from '../pipeline/tasks.ts';
import type { Store } from '../store/store.ts';
import { asyncCache } from '../util/cache.ts';

const VERSIONS_REMEMBERED = 64;

/**
 * Gives a test of whether bringing a row up to date would pay a model for what an earlier release has paid for. Such a
 * row does not match even the pipeline that it was computed with.
 */
export function paidByEarlierRelease(store: Store, now: PipelineVersion): (entry: Entry) => Promise<boolean> {
  const versions = asyncCache<PipelineVersion | undefined>(VERSIONS_REMEMBERED);
  const callsModel = modelStagesOf(now.pipeline).length > 0;
  return async (entry) => {
    if (!callsModel || entry.failure || !isRow(entry)) return false;
    const own = await versions(entry.pipeline, () => findPipeline(store, entry.pipeline));
    const stale = own && firstStaleResult(entry, own);
    if (!own || !stale) return false;
    return modelStagesOf(own.pipeline).some((stage) => STAGES.indexOf(stage) >= STAGES.indexOf(stale));
  };
}
