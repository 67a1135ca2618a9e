import { membersPrefix } from '../document/source.ts';
import { followLog, readLog } from '../store/log.ts';
import type { Store } from '../store/store.ts';
import { keyedMutex } from '../util/concurrency.ts';
import { fingerprint } from '../util/hash.ts';
import { compactCatalog, isTooLargeToLoad } from './compact.ts';
import { type Correction, correctionsLog, type Review, reviewKey, reviewsOf } from './corrections.ts';
import { type Entry, isRow, PART_MARK, rowId, type Tombstone } from './entry.ts';
import { CONTENTS, ENTRIES, type FileContent, type SortedIndex } from './indexes.ts';
import { type KeyRange, type MergedView, StaleView, viewFactory } from './merged-view.ts';
import { type LoadedCatalog, listCatalog, listingToText, loadCatalog } from './segments.ts';

/** A document, with what reviewers have said of it. */
export interface CatalogRow {
  id: string;
  entry: Entry;
  review: Review | undefined;
}

/** One pipeline's catalog, read in bounded memory. Only the reviews are held whole. */
export interface CatalogReader {
  /** Changes whenever the catalog or a review does. */
  revision: string;
  /** The corrections in force, by `reviewKey`. */
  reviews: Map<string, Review>;
  tombstones: Tombstone[];
  /** Every document in order of path, or those in a range of keys. */
  rows(range?: KeyRange): AsyncGenerator<CatalogRow>;
  row(key: string): Promise<CatalogRow | undefined>;
  /** These three give containers, skipped files and removed rows too. */
  everything(): AsyncGenerator<CatalogRow>;
  entries(range?: KeyRange): AsyncGenerator<Entry>;
  entry(key: string): Promise<Entry | undefined>;
  /** The entries of the parts and members of a file, at any depth. */
  inside(uri: string): AsyncGenerator<Entry>;
  /** The files that have these bytes. */
  withContent(sha256: string): Promise<FileContent[]>;
}

const LAST_CHARACTER = '\uffff';

export const withPrefix = (prefix: string): KeyRange => ({ from: prefix, before: prefix + LAST_CHARACTER });

const justAfter = (key: string): string => `${key}\0`;

export const reviewOf = (
  { reviews }: Pick<CatalogReader, 'reviews'>,
  { sha256, part }: Pick<Entry, 'sha256' | 'part'>,
): Review | undefined => (sha256 === undefined ? undefined : reviews.get(reviewKey({ sha256, part })));

/** For each content that several present files have, two of their paths. */
async function findCopies(contents: AsyncIterable<FileContent>): Promise<Map<string, string[]>> {
  const copies = new Map<string, string[]>();
  let previous: FileContent | undefined;
  for await (const content of contents) {
    if (content.state !== 'present') continue;
    const { sha256, uri } = content;
    if (previous?.sha256 === sha256 && !copies.has(sha256)) copies.set(sha256, [previous.uri, uri]);
    previous = content;
  }
  return copies;
}

type Snapshot = Pick<CatalogReader, 'revision' | 'reviews'> & { view: MergedView };

function createReader(
  { revision, reviews, view: first }: Snapshot,
  latestView: () => Promise<MergedView>,
): CatalogReader {
  let view = first;
  let allCopies: Promise<Map<string, string[]>> | undefined;

  /** Goes on from where it was when a compaction takes a block away. */
  async function* scan<T>(index: SortedIndex<T>, range: KeyRange = {}): AsyncGenerator<T> {
    for (let last: T | undefined; ; view = await latestView()) {
      try {
        const from = last === undefined ? range.from : justAfter(index.keyOf(last));
        for await (last of view.scan(index, { ...range, from })) yield last;
        return;
      } catch (error) {
        if (!(error instanceof StaleView)) throw error;
      }
    }
  }

  /** A scan of all rows reads the whole index of contents once. */
  function copiesFor(sha256: string | undefined): Promise<Map<string, string[]>> {
    if (sha256 !== undefined) return findCopies(scan(CONTENTS, withPrefix(`${sha256} `)));
    allCopies ??= findCopies(scan(CONTENTS));
    return allCopies;
  }

  async function* rows(range?: KeyRange, isWanted = isRow): AsyncGenerator<CatalogRow> {
    for await (const entry of scan(ENTRIES, range)) {
      if (!isWanted(entry)) continue;
      const { sha256 = '', source } = entry;
      const copies = await copiesFor(range ? sha256 : undefined);
      const sameAs = source.missing ? undefined : copies.get(sha256)?.find((uri) => uri !== source.uri);
      yield { id: rowId(entry), entry: sameAs ? { ...entry, sameAs } : entry, review: reviewOf({ reviews }, entry) };
    }
  }

  const only = (key: string): KeyRange => ({ from: key, before: justAfter(key) });
  return {
    revision,
    reviews,
    tombstones: first.tombstones,
    rows: (range) => rows(range),
    everything: () => rows(undefined, () => true),
    row: async (key) => (await rows(only(key)).next()).value,
    entries: (range) => scan(ENTRIES, range),
    entry: async (key) => (await scan(ENTRIES, only(key)).next()).value,
    async *inside(uri) {
      for (const prefix of [uri + PART_MARK, membersPrefix(uri)]) yield* scan(ENTRIES, withPrefix(prefix));
    },
    async withContent(sha256) {
      const found: FileContent[] = [];
      for await (const file of scan(CONTENTS, withPrefix(`${sha256} `))) if (file.state !== 'former') found.push(file);
      return found;
    },
  };
}

/** A function that gives the catalog, reading only what is new. While nothing changes, it gives the same object. */
export function followCatalog(store: Store, pipeline: string): () => Promise<CatalogReader> {
  const makeView = viewFactory(store, pipeline);
  const exclusively = keyedMutex();
  let current: { listed: string; loaded: LoadedCatalog; view: MergedView } | undefined;

  async function refreshView(): Promise<NonNullable<typeof current>> {
    for (;;) {
      const listing = await listCatalog(store, pipeline);
      const listed = listingToText(listing);
      if (listed === current?.listed) return current;
      if (isTooLargeToLoad(listing)) {
        await compactCatalog(store, pipeline);
        continue;
      }
      const loaded = await loadCatalog(store, pipeline, listing, current?.loaded);
      if (!loaded) continue;
      current = { listed, loaded, view: makeView(loaded) };
      return current;
    }
  }

  const log = correctionsLog(store, pipeline);
  let rewritten = false;
  const newCorrections = followLog(log, () => (rewritten = true));
  let corrections: Correction[] = [];
  let reviews = reviewsOf([]);

  async function refreshReviews(): Promise<void> {
    const added = await newCorrections();
    if (added.length === 0 && !rewritten) return;
    // What `forget` has erased must not come back with the same bytes.
    corrections = rewritten ? await readLog(log) : corrections.concat(added);
    [reviews, rewritten] = [reviewsOf(corrections), false];
  }

  const latestView = async (): Promise<MergedView> => (await exclusively('view', refreshView)).view;
  let reader: CatalogReader | undefined;
  return async () => {
    const { listed, view } = await exclusively('view', refreshView);
    await exclusively('reviews', refreshReviews);
    const revision = fingerprint([listed, corrections.length, corrections.at(-1)?.id]);
    if (reader?.revision !== revision) reader = createReader({ revision, reviews, view }, latestView);
    return reader;
  };
}

export const openCatalog = (store: Store, pipeline: string): Promise<CatalogReader> => followCatalog(store, pipeline)();
