import { type Entry, rowKey } from '../catalog/entry.ts';
import { readHistory } from '../catalog/history.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import type { Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';

const PARALLEL_READS = 16;

export interface PreviousResults {
  /** The hash of that pipeline version. */
  hash: string;
  /** What the store held for each row then, where the file was the same as now. */
  entries: Map<string, Entry>;
}

/** The results of these documents as they stood before the present pipeline version. */
export async function previousResults(
  store: Store,
  { pipeline, hash }: PipelineVersion,
  entries: Entry[],
): Promise<PreviousResults | undefined> {
  const histories = await mapLimited(entries, PARALLEL_READS, async (entry) =>
    (await readHistory(store, pipeline.name, rowKey(entry))).filter((earlier) => earlier.sha256 === entry.sha256),
  );
  const all = histories.flat().sort((a, b) => a.recordedAt - b.recordedAt);
  // A document that an edit leaves alone keeps its entry, so a version is a moment and not a set of entries.
  const last = all.findLastIndex((entry) => entry.pipeline !== hash);
  const then = all.slice(0, last + 1);
  const previous = then.at(-1);
  return previous && { hash: previous.pipeline, entries: new Map(then.map((entry) => [rowKey(entry), entry])) };
}
