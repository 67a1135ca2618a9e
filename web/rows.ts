import { randomUUID } from 'node:crypto';
import { type Catalog, reviewOf } from '../core/catalog/catalog.ts';
import { isInForce, type Review } from '../core/catalog/corrections.ts';
import type { Entry } from '../core/catalog/entry.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { entryToRecord } from '../core/publish/records.ts';
import { sourceId } from '../core/store/keys.ts';
import type { Service } from '../worker/service.ts';
import type { ListedRecord } from './api.types.ts';

/** A value with less confidence is unsure. */
export const SURE = 0.9;

export interface Row {
  entry: Entry;
  review: Review | undefined;
  version: PipelineVersion;
  record: ListedRecord;
  /** The confidence of each value that nobody has reviewed, the type among them, lowest first. */
  doubts: number[];
}

/** The catalog as the page shows it. */
export interface Rows {
  revision: string;
  catalog: Catalog;
  version: PipelineVersion;
  /** In order of path. */
  all: Row[];
  byId: Map<string, Row>;
}

function entryToRow(entry: Entry, version: PipelineVersion, review: Review | undefined): Row {
  const record = { id: sourceId(entry.source.uri), ...entryToRecord(entry, version, review) };
  const fields = Object.values(record.fields).filter(({ source }) => source !== 'review');
  const doubts = fields.map(({ confidence }) => confidence);
  const hasChoice = Object.keys(version.pipeline.types).length > 1;
  if (record.confidence !== null && hasChoice && !review?.type) doubts.push(record.confidence);
  return { entry, review, version, record, doubts: record.status === 'failed' ? [] : doubts.sort((a, b) => a - b) };
}

/** A threshold of 1 takes in every value that nobody has reviewed. */
export const countUnsure = ({ doubts }: Row, below: number = SURE): number =>
  doubts.filter((confidence) => confidence < below || below === 1).length;

export const isReviewed = ({ review }: Row): boolean => isInForce(review);

/** A function that gives the rows. It makes again only those that changed, and gives the same object while none does. */
export function followRows(service: Pick<Service, 'catalog' | 'version'>): () => Promise<Rows> {
  const made = new WeakMap<Entry, Row>();
  let rows: Rows | undefined;
  return async () => {
    const catalog = await service.catalog();
    const version = service.version();
    if (rows?.catalog === catalog && rows.version === version) return rows;
    const all = [...catalog.entries.values()].map((entry) => {
      const review = reviewOf(catalog, entry.sha256);
      const known = made.get(entry);
      if (known?.version === version && known.review?.history.length === review?.history.length) return known;
      const row = entryToRow(entry, version, review);
      made.set(entry, row);
      return row;
    });
    rows = { revision: randomUUID(), catalog, version, all, byId: new Map(all.map((row) => [row.record.id, row])) };
    return rows;
  };
}
