import { basename } from 'node:path';
import type { DocumentRecord } from '../document/results.ts';
import { findPipeline } from '../pipeline/deployment.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { keys } from '../store/keys.ts';
import { connectStore } from '../store/open.ts';
import type { Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import { GoldleafError, messageOf } from '../util/errors.ts';
import { goldTableName, goldTables, type TypedTable } from './gold.ts';
import { renderTable, type TableFormat, toJsonLines } from './render.ts';

export const DEFAULT_FORMATS: TableFormat[] = ['csv', 'parquet'];
const PARALLEL_TABLES = 8;
const RECORDS_FILE = 'documents.jsonl';
const GOLD_FILE = /^(gold_[^/]*)\.(?:csv|parquet|jsonl)$/;

/** Where tables go: a user's `--out`, or the pipeline's folder in the store. Each file is replaced atomically. */
type Destination = Store;

export const storeDestination = (store: Store, pipeline: string): Promise<Destination> =>
  connectStore(`${store.location}/${keys.tables(pipeline)}`);

async function writeOutput(destination: Destination, name: string, bytes: Uint8Array): Promise<void> {
  try {
    await destination.put(name, bytes);
  } catch (error) {
    if (!(error instanceof GoldleafError) || error.kind === 'outage') throw error;
    const message = `cannot write ${name} to ${destination.location} (${messageOf(error.cause)}); the results are stored, so mend that or choose another --out, then run "goldleaf export"`;
    throw new GoldleafError('settings', 'output_refused', message, { cause: error });
  }
}

export function writeTable(destination: Destination, table: TypedTable, formats: TableFormat[]): Promise<string[]> {
  return Promise.all(
    formats.map(async (format) => {
      await writeOutput(destination, `${table.name}.${format}`, await renderTable(table, format));
      return `${table.name}.${format}`;
    }),
  );
}

/** Tables that this pipeline wrote before and no longer has would show old rows. Anyone else's files are left. */
async function removeOldTables(
  store: Store,
  destination: Destination,
  name: string,
  current: Set<string>,
): Promise<void> {
  const tableOf = (key: string): string => GOLD_FILE.exec(key)?.[1] ?? '';
  const others = (await destination.list('', { shallow: true })).filter(
    ({ key }) => tableOf(key) && !current.has(tableOf(key)),
  );
  if (others.length === 0) return;
  const ours = new Set<string>();
  for (const { key } of await store.list(keys.pipelines)) {
    const pipeline = (await findPipeline(store, basename(key, '.json.gz')))?.pipeline;
    if (pipeline?.name !== name) continue;
    for (const type of Object.keys(pipeline.types)) ours.add(goldTableName(type));
    if (Object.keys(pipeline.fields).length > 0) ours.add(goldTableName(null));
  }
  await destination.delete(others.map(({ key }) => key).filter((key) => ours.has(tableOf(key))));
}

/** Writes the gold tables, then `documents.jsonl`, and gives the files' names. */
export async function publishGold(
  store: Store,
  destination: Destination,
  pipeline: Pipeline,
  records: DocumentRecord[],
  formats: TableFormat[] = DEFAULT_FORMATS,
): Promise<string[]> {
  const tables = goldTables(pipeline, records);
  const written = await mapLimited(tables, PARALLEL_TABLES, (table) => writeTable(destination, table, formats));
  await removeOldTables(store, destination, pipeline.name, new Set(tables.map(({ name }) => name)));
  await writeOutput(destination, RECORDS_FILE, toJsonLines(records));
  return [...written.flat(), RECORDS_FILE];
}
