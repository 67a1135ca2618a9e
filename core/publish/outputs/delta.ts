import { connectStore } from '../../store/open.ts';
import { mapLimited } from '../../util/concurrency.ts';
import { type DeltaTable, dataFileWriter } from '../delta/data-files.ts';
import { emptyTable, hasColumns, mergeRows, openSnapshot, replaceFiles } from '../delta/table.ts';
import { type GoldTable, memoryShareOf, tablesByType } from '../gold.ts';
import { inBatches, type Output, type OutputContext } from './output.ts';

const CHANGES_PER_COMMIT = 10_000;
const PARALLEL_TABLES = 8;

export async function deltaOutput(
  { path }: { path: string },
  { pipelineName, tables, signal }: OutputContext,
): Promise<Output> {
  const { location } = await connectStore(path);
  const open = async ({ name, columns }: Pick<GoldTable, 'name' | 'columns'>): Promise<DeltaTable> => ({
    folder: await connectStore(`${location}/${name}`),
    columns,
    idColumn: columns.length - 1,
    owner: `the pipeline ${pipelineName}`,
  });
  const all = await Promise.all(tables.map(async (gold) => ({ ...gold, delta: await open(gold) })));

  return {
    target: location,

    async isIntact() {
      const intact = await mapLimited(all, PARALLEL_TABLES, async ({ delta, evenIfEmpty }) => {
        const snapshot = await openSnapshot(delta);
        return snapshot.metadata ? hasColumns(delta, snapshot) : !evenIfEmpty;
      });
      return intact.every(Boolean);
    },

    async replaceAll(rows, formerTables) {
      await mapLimited(all, PARALLEL_TABLES, ({ delta }) => openSnapshot(delta));
      const writing = all.map((table) => ({ ...table, writer: dataFileWriter(table.delta, memoryShareOf(tables)) }));
      const tablesFor = tablesByType(writing);
      for await (const row of rows) {
        for (const { rowsOf, writer } of tablesFor(row)) for (const cells of rowsOf(row)) await writer.add(cells);
      }
      await mapLimited(writing, PARALLEL_TABLES, async ({ delta, writer, evenIfEmpty }) => {
        const files = await writer.end();
        signal?.throwIfAborted();
        if (files.length > 0 || evenIfEmpty || (await openSnapshot(delta)).metadata) await replaceFiles(delta, files);
      });
      for (const name of formerTables) await emptyTable(await open({ name, columns: [] }));
    },

    async apply(changes) {
      for await (const batch of inBatches(changes, CHANGES_PER_COMMIT)) {
        const ids = new Set(batch.map(({ id }) => id));
        await mapLimited(all, PARALLEL_TABLES, ({ delta, rowsOf }) => {
          signal?.throwIfAborted();
          return mergeRows(
            delta,
            ids,
            batch.flatMap(({ row }) => (row ? rowsOf(row) : [])),
          );
        });
      }
    },
  };
}
