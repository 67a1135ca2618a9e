import type { DocumentRecord, Problem, Status } from '../document/results.ts';
import type { Catalog } from './catalog.ts';
import { OUT_OF_DATE } from './record.ts';
import { countStatuses, type StatusCounts } from './tally.ts';

export type Failure = Problem & { path: string; status: Status };

export interface Overview {
  documents: StatusCounts;
  /** How many documents have reached each layer. */
  layers: { bronze: number; silver: number; gold: number };
  types: Record<string, number>;
  /** Rows computed with an earlier version of the pipeline. */
  outOfDate: number;
  failures: Failure[];
}

/** The failed and the partial documents. */
export const failuresOf = (records: DocumentRecord[]): Failure[] =>
  records.flatMap(({ path, status, error }) => (error ? [{ path, status, ...error }] : []));

export const countOutOfDate = (records: DocumentRecord[]): number =>
  records.filter(({ warnings }) => warnings.includes(OUT_OF_DATE)).length;

export function overviewOf(catalog: Catalog, records: DocumentRecord[]): Overview {
  const entries = [...catalog.entries.values()];
  const types = new Map<string, number>();
  for (const { type, status } of records)
    if (type !== null && status !== 'failed') types.set(type, (types.get(type) ?? 0) + 1);
  return {
    documents: countStatuses(records.map(({ status }) => status)),
    layers: {
      bronze: entries.filter(({ sha256 }) => sha256).length,
      silver: entries.filter(({ classify }) => classify).length,
      gold: entries.filter(({ extract }) => extract).length,
    },
    types: Object.fromEntries([...types].sort(([, a], [, b]) => b - a)),
    outOfDate: countOutOfDate(records),
    failures: failuresOf(records),
  };
}
