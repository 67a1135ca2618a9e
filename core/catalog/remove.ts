import { keys } from '../store/keys.ts';
import type { Store } from '../store/store.ts';
import { type Entry, revised, rowId } from './entry.ts';
import { hashesInKey } from './history.ts';
import type { CatalogReader } from './reader.ts';
import { addEntries } from './segments.ts';

function removal(entry: Entry): Entry {
  const { source, part, pipeline, plannedAt, recordedAt, sha256 } = entry;
  const workflow = { id: '', runId: 'removed' };
  return revised({ source, part, pipeline, plannedAt, recordedAt, workflow }, { kind: 'removed', replaces: sha256 });
}

/** Takes entries out of the tables. Their history stays, so that `forget` still finds what they stored. */
export const removeEntries = (store: Store, pipeline: string, entries: Entry[]): Promise<void> =>
  addEntries(store, pipeline, entries.map(removal));

/** The same for entries whose bytes now stand under another key. That one alone keeps them from being forgotten. */
export async function removeMoved(store: Store, pipeline: string, entries: Entry[]): Promise<void> {
  await removeEntries(store, pipeline, entries);
  for (const entry of entries) {
    const history = await store.list(keys.sourceHistory(pipeline, rowId(entry)));
    const isOfTheseBytes = (key: string): boolean =>
      entry.sha256 !== undefined && hashesInKey(key).sha256 === entry.sha256;
    await store.delete(history.map(({ key }) => key).filter(isOfTheseBytes));
  }
}

/** The entries of a file's parts and members, apart from those already removed. */
export async function childrenOf(catalog: CatalogReader, uri: string): Promise<Entry[]> {
  const children: Entry[] = [];
  for await (const entry of catalog.inside(uri)) if (entry.kind !== 'removed') children.push(entry);
  return children;
}
