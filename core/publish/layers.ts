import { pMapIterable } from 'p-map';
import { type Entry, statusOf } from '../catalog/entry.ts';
import type { CatalogRow } from '../catalog/reader.ts';
import { publicElement } from '../document/parsed.ts';
import type { JsonValue } from '../document/results.ts';
import { displayPath } from '../document/source.ts';
import type { PipelineVersion } from '../pipeline/fingerprints.ts';
import { keys } from '../store/keys.ts';
import { findDocument } from '../store/stages.ts';
import type { Store } from '../store/store.ts';
import { type Cell, jsonValueToCell } from '../tabular/cell.ts';
import type { Column, ColumnType } from '../tabular/table.ts';
import { GoldleafError } from '../util/errors.ts';
import type { LayerTable } from './publish.ts';
import { entryToRecord } from './records.ts';

const PARALLEL_READS = 8;

/** A row, or an earlier version of one. */
export interface RowVersion extends CatalogRow {
  earlier?: boolean;
}

const columnsOf = (types: Record<string, ColumnType>): Column[] =>
  Object.entries(types).map(([name, type]) => ({ name, type }));

/** The files, and where the store keeps each. */
export function bronzeTable(store: Store, rows: AsyncIterable<RowVersion>): LayerTable {
  const toCells = ({ entry, earlier }: RowVersion): Cell[] =>
    [
      displayPath(entry.source.uri),
      entry.sha256 ?? null,
      entry.source.size,
      new Date(entry.source.observedAt).toISOString(),
      !earlier,
      statusOf(entry),
      entry.sha256 ? `${store.location}/${keys.bronze(entry.sha256)}` : null,
    ].map(jsonValueToCell);
  return {
    name: 'bronze',
    columns: columnsOf({
      path: 'text',
      sha256: 'text',
      size: 'integer',
      observed_at: 'text',
      current: 'boolean',
      status: 'text',
      stored_at: 'text',
    }),
    rows: pMapIterable(rows, toCells, { concurrency: 1 }),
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
export function silverTable(store: Store, rows: AsyncIterable<RowVersion>, version: PipelineVersion): LayerTable {
  const element = columnsOf({
    type: 'text',
    text: 'text',
    page: 'integer',
    box: { list: 'number' },
    rows: { list: { list: 'text' } },
  });
  async function toCells({ entry, review }: RowVersion): Promise<Cell[]> {
    const { path, sha256, status, pages, type, confidence } = entryToRecord(entry, version, review);
    return [path, sha256, status, pages, type, confidence, await elementsOf(store, entry)].map(jsonValueToCell);
  }
  return {
    name: 'silver',
    columns: columnsOf({
      path: 'text',
      sha256: 'text',
      status: 'text',
      pages: 'integer',
      type: 'text',
      confidence: 'number',
      elements: { list: { struct: element } },
    }),
    rows: pMapIterable(rows, toCells, { concurrency: PARALLEL_READS }),
  };
}
