import { rowId, rowKey } from '../core/catalog/entry.ts';
import { childrenOf, removeEntries, removeMoved } from '../core/catalog/remove.ts';
import { writeManifest } from '../core/plan/manifest.ts';
import { type FoundDocument, selectWork } from '../core/plan/select.ts';
import type { Store } from '../core/store/store.ts';
import type { Children, StageJob } from './documents.types.ts';
import type { RunLookups } from './run-lookups.ts';

/** Removes the members or the parts that a file no longer has, and stores a batch of those that need work. */
export async function planChildren(
  store: Store,
  lookups: RunLookups,
  job: StageJob,
  relation: 'members' | 'parts',
  children: FoundDocument[],
): Promise<Children> {
  const { run, source, verify } = job;
  if (children.length === 0 && !job.previous?.children) return { children: 0 };
  const [catalog, version] = await Promise.all([lookups.catalogFor(run), lookups.versionFor(run)]);
  const earlier = await childrenOf(catalog, source.uri);
  if (relation === 'members') {
    const uris = new Set([source.uri, ...children.map((child) => child.source.uri)]);
    await removeEntries(
      store,
      run.pipelineName,
      earlier.filter((entry) => !uris.has(entry.source.uri)),
    );
  } else {
    const keys = new Set(children.map(rowKey));
    const gone = earlier.filter((entry) => entry.source.uri === source.uri && !keys.has(rowKey(entry)));
    await removeMoved(store, run.pipelineName, gone);
  }
  const { items } = await selectWork(store, catalog, version, { ...run.options, verify, children });
  if (items.length === 0) return { children: children.length };
  const manifest = `${relation}-${rowId(job)}`;
  const chunks = await writeManifest(store, { batchId: run.id, manifest }, items, version);
  return { children: children.length, batch: { manifest, chunks, total: items.length } };
}
