import { connectStore } from '../../store/open.ts';
import { freeNameInAnyCase } from '../../tabular/columns.ts';
import type { Column, ExtendedTable } from '../../tabular/table.ts';
import { layoutOf } from '../../tabular/write.ts';
import { type DeltaTable, dataFileWriter } from './data-files.ts';
import { openSnapshot, replaceFiles, toDeltaColumns } from './table.ts';

const tableAt = async (location: string, columns: Column[]): Promise<DeltaTable> => ({
  folder: await connectStore(location),
  columns,
  owner: 'goldleaf classify',
});

function withDistinctNames(columns: Column[]): Column[] {
  const names: string[] = [];
  for (const [index, { name }] of columns.entries())
    names.push(freeNameInAnyCase(name || `column_${index + 1}`, names));
  return columns.map(({ type }, index) => ({ name: names[index] ?? '', type }));
}

/** Fails if a table that is there already may not be replaced. */
export async function checkDeltaTable(location: string): Promise<void> {
  await openSnapshot(await tableAt(location, []));
}

/** Writes a user's table as the next version of a Delta table. */
export async function writeDeltaTable(location: string, extended: ExtendedTable): Promise<void> {
  const { columns } = await layoutOf(extended, { typed: true });
  const table = await tableAt(location, withDistinctNames(toDeltaColumns(columns)));
  const writer = dataFileWriter(table);
  for await (const { row, added } of extended.rows) await writer.add([...row.cells, ...added]);
  await replaceFiles(table, await writer.end());
}
