import { LRUCache } from 'lru-cache';
import { type Entry, rowKey } from '../../core/catalog/entry.ts';
import type { CatalogReader } from '../../core/catalog/reader.ts';
import { sourceId } from '../../core/store/keys.ts';
import type { Service } from '../../worker/service.ts';
import { RequestError } from '../problems.ts';
import { type IdIndex, indexIds } from './id-index.ts';
import { type AssessedRow, assessRow } from './row.ts';

const KEYS_REMEMBERED = 20_000;
/** Entries of this age are looked through before the whole catalog is. */
const RECENT_MS = 10 * 60_000;
const ID = /^[0-9a-f]{32}$/;

/** Finds single entries by id, as they are in the store now. */
export interface RowLookup {
  /** Gives the id of a key that is about to be handed out, and spares a later search for it. */
  remember(key: string): string;
  /** A row's, a container's or a skipped file's. */
  entry(id: string): Promise<Entry>;
  row(id: string): Promise<AssessedRow>;
}

const unknown = (id: string): RequestError =>
  new RequestError(404, 'document_unknown', `there is no document "${id}"; it may have been forgotten or split anew`);

export function openLookup(service: Pick<Service, 'reader' | 'version'>): RowLookup {
  const keys = new LRUCache<string, string>({ max: KEYS_REMEMBERED });
  let index: { revision: string; find: Promise<IdIndex> } | undefined;

  function remember(key: string): string {
    const id = sourceId(key);
    keys.set(id, key);
    return id;
  }

  async function search(catalog: CatalogReader, id: string): Promise<string | undefined> {
    const known = await index?.find.then((find) => find(catalog, id));
    if (known !== undefined) return known;
    if (index?.revision !== catalog.revision) {
      for await (const entry of catalog.entries({ newerThan: Date.now() - RECENT_MS })) {
        if (sourceId(rowKey(entry)) === id) return rowKey(entry);
      }
    }
    if (index?.revision !== catalog.revision) {
      index = { revision: catalog.revision, find: indexIds(catalog) };
      index.find.catch(() => (index = undefined));
    }
    return (await index.find)(catalog, id);
  }

  async function keyOf(catalog: CatalogReader, id: string): Promise<string> {
    const key = keys.get(id) ?? (ID.test(id) ? await search(catalog, id) : undefined);
    if (key === undefined) throw unknown(id);
    keys.set(id, key);
    return key;
  }

  return {
    remember,
    async entry(id) {
      const catalog = await service.reader();
      const entry = await catalog.entry(await keyOf(catalog, id));
      if (!entry || entry.kind === 'removed') throw unknown(id);
      return entry;
    },
    async row(id) {
      const catalog = await service.reader();
      const row = await catalog.row(await keyOf(catalog, id));
      if (!row) throw unknown(id);
      return assessRow(row, service.version());
    },
  };
}
