import type { Pipeline } from '../pipeline/schema.ts';
import { keys } from '../store/keys.ts';
import { connectStore } from '../store/open.ts';
import type { Store } from '../store/store.ts';
import type { Cell } from '../tabular/cell.ts';
import type { Column, TableEncoder, TableFormat } from '../tabular/table.ts';
import { textBuffer } from '../tabular/write/text.ts';
import { createEncoder } from '../tabular/write.ts';
import { mapLimited } from '../util/concurrency.ts';
import { claimTables, RECORDS_TABLE } from './claims.ts';
import { type Drafts, withDrafts } from './drafts.ts';
import { type GoldTable, goldTables, memoryShareOf, tablesByType } from './gold.ts';
import type { PublishedRow } from './records.ts';

export const DEFAULT_FORMATS: TableFormat[] = ['csv', 'parquet'];
const PARALLEL_FILES = 8;

/** The pipeline's own folder of tables in the store. */
export const storeDestination = (store: Store, pipeline: string): Promise<Store> =>
  connectStore(`${store.location}/${keys.tables(pipeline)}`);

/** One table in several formats. */
async function startTable(
  drafts: Drafts,
  name: string,
  columns: Column[],
  formats: TableFormat[],
  memoryShare?: number,
): Promise<TableEncoder> {
  const encoders: TableEncoder[] = [];
  for (const format of formats) {
    encoders.push(
      await createEncoder(format, { name, columns, forExcel: true }, drafts.start(`${name}.${format}`), memoryShare),
    );
  }
  return {
    add(cells) {
      for (const encoder of encoders) encoder.add(cells);
    },
    end() {
      for (const encoder of encoders) encoder.end();
    },
  };
}

const filesOf = (name: string, formats: TableFormat[]): string[] => formats.map((format) => `${name}.${format}`);

/** The rows of a table that stands alone. */
export interface LayerTable {
  name: string;
  columns: Column[];
  rows: AsyncIterable<Cell[]>;
}

export const publishLayer = (
  store: Store,
  destination: Store,
  pipelineName: string,
  layer: LayerTable,
  formats: TableFormat[],
): Promise<string[]> =>
  withDrafts(destination, async (drafts) => {
    const name = (await claimTables(store, destination, pipelineName, [layer.name])).nameOf(layer.name);
    const table = await startTable(drafts, name, layer.columns, formats);
    for await (const cells of layer.rows) table.add(cells);
    table.end();
    await mapLimited(filesOf(name, formats), PARALLEL_FILES, (file) => drafts.publish(file));
    return filesOf(name, formats);
  });

/**
 * Writes the gold tables, then `documents.jsonl`, in one pass over the rows and in bounded memory. Each file is replaced
 * atomically. It gives the files' names, with that of the records last.
 */
export const publishTables = (
  store: Store,
  destination: Store,
  pipeline: Pipeline,
  rows: AsyncIterable<PublishedRow> | Iterable<PublishedRow>,
  formats: TableFormat[] = DEFAULT_FORMATS,
): Promise<string[]> =>
  withDrafts(destination, async (drafts) => {
    const tables = goldTables(pipeline);
    const { nameOf, otherFiles } = await claimTables(store, destination, pipeline.name, [
      RECORDS_TABLE,
      ...tables.map(({ name }) => name),
    ]);
    const started = new Map<GoldTable, TableEncoder>();
    const start = async (table: GoldTable): Promise<TableEncoder> => {
      const encoder = await startTable(drafts, nameOf(table.name), table.columns, formats, memoryShareOf(tables));
      started.set(table, encoder);
      return encoder;
    };
    for (const table of tables) if (table.evenIfEmpty) await start(table);

    const recordsFile = `${nameOf(RECORDS_TABLE)}.jsonl`;
    const records = textBuffer(drafts.start(recordsFile));
    const tablesFor = tablesByType(tables);
    for await (const row of rows) {
      records.write(`${JSON.stringify(row.record)}\n`);
      for (const table of tablesFor(row)) {
        for (const cells of table.rowsOf(row)) (started.get(table) ?? (await start(table))).add(cells);
      }
    }
    records.end();
    for (const encoder of started.values()) encoder.end();

    const files = [...started.keys()].flatMap(({ name }) => filesOf(nameOf(name), formats));
    await mapLimited(files, PARALLEL_FILES, (file) => drafts.publish(file));
    // A table that the pipeline no longer has, or that has lost its last row, would go on showing old rows.
    const emptied = tables.filter((table) => !started.has(table)).flatMap(({ name }) => filesOf(nameOf(name), formats));
    await destination.delete([...otherFiles.filter((file) => /^(gold_|documents\.)/.test(file)), ...emptied]);
    await drafts.publish(recordsFile);
    return [...files, recordsFile];
  });
