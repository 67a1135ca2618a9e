import type { Catalog } from '../catalog/catalog.ts';
import { type Entry, statusOf } from '../catalog/entry.ts';
import { recordOf } from '../catalog/record.ts';
import { publicElement } from '../document/parsed.ts';
import type { JsonValue } from '../document/results.ts';
import { displayPath } from '../document/source.ts';
import type { Field } from '../pipeline/fields.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { keys } from '../store/keys.ts';
import { findDocument } from '../store/stages.ts';
import type { Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import { GoldleafError } from '../util/errors.ts';
import type { TypedTable } from './gold.ts';

const PARALLEL_READS = 8;
const text: Field = { type: 'string' };
const integer: Field = { type: 'integer' };
const listOf = (items: Field): Field => ({ type: 'array', items });
const columnsOf = (fields: Record<string, Field>): TypedTable['columns'] =>
  Object.entries(fields).map(([name, field]) => ({ name, field }));

/** The files, and where the store keeps each. */
export function bronzeTable(store: Store, catalog: Catalog, entries: Entry[]): TypedTable {
  return {
    name: 'bronze',
    columns: columnsOf({
      path: text,
      sha256: text,
      size: integer,
      observed_at: text,
      current: { type: 'boolean' },
      status: text,
      stored_at: text,
    }),
    rows: entries.map((entry) => [
      displayPath(entry.source.uri),
      entry.sha256 ?? null,
      entry.source.size,
      new Date(entry.source.observedAt).toISOString(),
      catalog.entries.get(entry.source.uri) === entry,
      statusOf(entry),
      entry.sha256 ? `${store.location}/${keys.bronze(entry.sha256)}` : null,
    ]),
  };
}

async function elementsOf(store: Store, { parse, source }: Entry): Promise<JsonValue> {
  if (!parse) return null;
  const document = await findDocument(store, parse.hash);
  if (!document) {
    const message = `the stored parse of "${displayPath(source.uri)}" is damaged; "goldleaf reprocess --verify" rebuilds it`;
    throw new GoldleafError('settings', 'store_damaged', message);
  }
  return document.elements.map(publicElement);
}

/** Each document's type and parsed elements. */
export async function silverTable(
  store: Store,
  catalog: Catalog,
  entries: Entry[],
  version: PipelineVersion,
): Promise<TypedTable> {
  const element = { type: text, text, page: integer, box: listOf({ type: 'number' }), rows: listOf(listOf(text)) };
  return {
    name: 'silver',
    columns: columnsOf({
      path: text,
      sha256: text,
      status: text,
      pages: integer,
      type: text,
      confidence: { type: 'number' },
      elements: listOf({ type: 'object', properties: element }),
    }),
    rows: await mapLimited(entries, PARALLEL_READS, async (entry) => {
      const { path, sha256, status, pages, type, confidence } = recordOf(catalog, entry, version);
      return [path, sha256, status, pages, type, confidence, await elementsOf(store, entry)];
    }),
  };
}
