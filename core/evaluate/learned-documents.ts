import { reviewKey } from '../catalog/corrections.ts';
import type { Entry } from '../catalog/entry.ts';
import { isAnswered } from '../learn/answers/answer-set.ts';
import { answersOf, listVersions } from '../learn/versions/registry.ts';
import { findPipeline } from '../pipeline/deployment.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import type { Store } from '../store/store.ts';

/** The entries that the current version was learned from, or a version that computed some of these results. */
export async function learnedAmong(store: Store, { pipeline }: PipelineVersion, entries: Entry[]): Promise<Set<Entry>> {
  const computedBy = await Promise.all(
    [...new Set(entries.map((entry) => entry.pipeline))].map((hash) => findPipeline(store, hash)),
  );
  const numbers = new Set(
    [pipeline, ...computedBy.map((version) => version?.pipeline)].flatMap((one) => one?.learned?.version ?? []),
  );
  const versions =
    numbers.size === 0 ? [] : (await listVersions(store, pipeline.name)).filter(({ version }) => numbers.has(version));
  const sets = await Promise.all(versions.map((version) => answersOf(store, pipeline.name, version)));
  const keys = new Set(sets.flatMap((set) => set?.documents.filter(isAnswered).map(({ key }) => key) ?? []));
  return new Set(entries.filter(({ sha256, part }) => sha256 !== undefined && keys.has(reviewKey({ sha256, part }))));
}
