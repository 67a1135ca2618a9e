import { z } from 'zod';
import { getCached } from '../store/json.ts';
import { sourceId } from '../store/keys.ts';
import type { Store } from '../store/store.ts';
import { asyncCache } from '../util/cache.ts';
import type { Entry, Tombstone } from './entry.ts';
import { type SortedIndex, sortedItems } from './indexes.ts';
import { blockKey, manifestKey, type SortedRun } from './runs.ts';
import { type LoadedCatalog, repairCatalog } from './segments.ts';

const BLOCKS_CACHED = 48;

export interface KeyRange {
  /** The least key. */
  from?: string;
  /** Every key is less than this. */
  before?: string;
  /** Blocks with nothing recorded after this time are passed over, so an item given may not be its key's latest. */
  newerThan?: number;
}

/** A block is gone, merged by a compaction or damaged. The catalog has to be listed again. */
export class StaleView extends Error {}

/** Some segments and runs, read as one. */
export interface MergedView {
  /** The latest item of each key that no tombstone hides, in order of key. */
  scan<T>(index: SortedIndex<T>, range?: KeyRange): AsyncGenerator<T>;
  /** The latest of each forgotten row. */
  tombstones: Tombstone[];
}

/** The position of the first item that passes a test which, once passed, holds for all later items. */
function firstWhere<T>(items: T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A place in one sorted source of blocks. */
interface Cursor<T> {
  blocks: AsyncIterator<T[]> | Iterator<T[]>;
  block: T[];
  position: number;
  /** Undefined at the end. */
  key?: string;
}

async function* mergeSorted<T>(
  index: SortedIndex<T>,
  sources: Cursor<T>['blocks'][],
  { from = '', before }: KeyRange,
): AsyncGenerator<T> {
  async function nextBlock(cursor: Cursor<T>): Promise<void> {
    cursor.key = undefined;
    while (cursor.key === undefined) {
      const next = await cursor.blocks.next();
      if (next.done) return;
      cursor.block = next.value;
      moveTo(
        cursor,
        firstWhere(next.value, (item) => index.keyOf(item) >= from),
      );
    }
  }
  function moveTo(cursor: Cursor<T>, position: number): void {
    const item = cursor.block[position];
    [cursor.position, cursor.key] = [position, item === undefined ? undefined : index.keyOf(item)];
  }

  const cursors = sources.map((blocks): Cursor<T> => ({ blocks, block: [], position: 0 }));
  await Promise.all(cursors.map(nextBlock));
  for (;;) {
    let least: string | undefined;
    for (const { key } of cursors) if (key !== undefined && (least === undefined || key < least)) least = key;
    if (least === undefined || (before !== undefined && least >= before)) return;
    let latest: T | undefined;
    for (const cursor of cursors.filter(({ key }) => key === least)) {
      const item = cursor.block[cursor.position] as T;
      if (latest === undefined || index.compare(latest, item) < 0) latest = item;
      moveTo(cursor, cursor.position + 1);
      if (cursor.key === undefined) await nextBlock(cursor);
    }
    yield latest as T;
  }
}

/** Gives a function that makes views, which share one cache of blocks. */
export function viewFactory(store: Store, pipeline: string): (loaded: LoadedCatalog) => MergedView {
  const cached = asyncCache<unknown[]>(BLOCKS_CACHED);

  async function readBlock<T>(index: SortedIndex<T>, run: SortedRun, key: string): Promise<T[]> {
    const block = await getCached(store, key, z.array(index.schema));
    if (block) return block;
    const manifest = manifestKey(pipeline, run.id);
    if (await store.has(manifest)) await repairCatalog(store, pipeline, [manifest]);
    throw new StaleView();
  }

  async function* blocksOf<T>(index: SortedIndex<T>, run: SortedRun, range: KeyRange): AsyncGenerator<T[]> {
    const { from = '', before, newerThan = -Infinity } = range;
    const blocks = run[index.name];
    for (let position = firstWhere(blocks, ({ last }) => last >= from); ; position++) {
      const block = blocks[position];
      if (!block || (before !== undefined && block.first >= before)) return;
      if (block.newest <= newerThan) continue;
      const key = blockKey(pipeline, run.id, index.name, position);
      yield (await cached(key, () => readBlock(index, run, key))) as T[];
    }
  }

  return (loaded) => {
    const runs = [...loaded.runs.values()];
    const items = [...loaded.segments.values()].flat();
    const entries = items.filter((item): item is Entry => 'source' in item);
    const forgottenAt = new Map<string, number>();
    for (const item of [items, ...runs.map(({ tombstones }) => tombstones)].flat()) {
      if ('forgotten' in item) forgottenAt.set(item.forgotten, Math.max(item.at, forgottenAt.get(item.forgotten) ?? 0));
    }
    const isForgotten = <T>(index: SortedIndex<T>, item: T): boolean => {
      const { keys, observedAt } = index.origin(item);
      return keys.some((key) => key !== undefined && observedAt <= (forgottenAt.get(sourceId(key)) ?? -Infinity));
    };
    const unmerged = new Map<string, unknown[]>();

    return {
      tombstones: [...forgottenAt].map(([forgotten, at]) => ({ forgotten, at })),
      async *scan<T>(index: SortedIndex<T>, range: KeyRange = {}) {
        if (!unmerged.has(index.name)) unmerged.set(index.name, sortedItems(index, entries));
        const sources = [[unmerged.get(index.name) as T[]].values(), ...runs.map((run) => blocksOf(index, run, range))];
        for await (const item of mergeSorted(index, sources, range)) {
          if (forgottenAt.size === 0 || !isForgotten(index, item)) yield item;
        }
      },
    };
  };
}
