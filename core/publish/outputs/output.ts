import type { Problem } from '../../document/results.ts';
import type { Store } from '../../store/store.ts';
import { GoldleafError } from '../../util/errors.ts';
import type { GoldTable } from '../gold.ts';
import type { PublishedRow } from '../records.ts';

export interface PublishedChange {
  id: string;
  /** Undefined when the row is gone. */
  row: PublishedRow | undefined;
}

export interface FailedRun extends Problem {
  /** Its workflow's id. */
  run: string;
  at: number;
}

export interface OutputContext {
  pipelineName: string;
  /** With the metadata columns, and the row's id as the last column. */
  tables: GoldTable[];
  /** For what the output has to remember between deliveries. */
  memory: { store: Store; key: string };
  signal?: AbortSignal;
}

/** A place that is kept current. Opening one makes no connection, and every call is safe to repeat. */
export interface Output {
  /** Tells this destination from another that the same settings could lead to. It holds no secret. */
  target: string;
  /** False where a table has been dropped, or lacks columns. */
  isIntact(): Promise<boolean>;
  /** Makes these rows the only ones. `formerTables` were written earlier, and are no longer the pipeline's. */
  replaceAll(rows: AsyncIterable<PublishedRow>, formerTables: string[]): Promise<void>;
  apply(changes: AsyncIterable<PublishedChange>): Promise<void>;
  /** Only an output that has this is told of failed scheduled runs. */
  reportFailedRun?(failure: FailedRun): Promise<void>;
  close?(): Promise<void>;
}

export function readVariable(name: string, holds: string): string {
  const value = process.env[name]?.trim();
  if (value) return value;
  throw new GoldleafError('settings', 'output_unset', `${name} is not set; set it to ${holds}`);
}

export async function* inBatches<T>(items: AsyncIterable<T>, size: number): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

export async function* asChanges(rows: AsyncIterable<PublishedRow>): AsyncGenerator<PublishedChange> {
  for await (const row of rows) yield { id: row.id, row };
}
