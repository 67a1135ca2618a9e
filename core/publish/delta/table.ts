import { randomUUID } from 'node:crypto';
import { type Cell, cellText } from '../../tabular/cell.ts';
import type { Column, ColumnType } from '../../tabular/table.ts';
import { GoldleafError } from '../../util/errors.ts';
import { type DeltaAction, type DeltaFile, PROTOCOL } from './actions.ts';
import { type DeltaTable, dataFileWriter, fileMayHoldAny, readDataFile } from './data-files.ts';
import { commit, type DeltaSnapshot, readSnapshot, refuseTable } from './log.ts';
import { keepUp, removal } from './upkeep.ts';

const OWNER_PROPERTY = 'goldleaf.writer';
const COMMIT_ATTEMPTS = 10;
const DELTA_TYPES: Partial<Record<ColumnType & string, string>> = {
  integer: 'long',
  number: 'double',
  boolean: 'boolean',
  date: 'date',
  instant: 'timestamp',
};

/** Delta has no JSON type, and a timestamp with no zone needs a feature that older readers lack. Both become text. */
export const toDeltaColumns = (columns: Column[]): Column[] =>
  columns.map(({ name, type }) => ({ name, type: type === 'json' || type === 'timestamp' ? 'text' : type }));

function deltaType(type: ColumnType): unknown {
  if (typeof type === 'string') return DELTA_TYPES[type] ?? 'string';
  if ('list' in type) return { type: 'array', elementType: deltaType(type.list), containsNull: true };
  const fields = type.struct.map(({ name, type }) => ({ name, type: deltaType(type), nullable: true, metadata: {} }));
  return { type: 'struct', fields };
}

const schemaOf = ({ columns }: DeltaTable): string => JSON.stringify(deltaType({ struct: columns }));

/** The table as it stands, if Goldleaf may write to it. */
export async function openSnapshot({ folder, owner }: DeltaTable): Promise<DeltaSnapshot> {
  const snapshot = await readSnapshot(folder);
  const { metadata, protocol } = snapshot;
  if (!metadata) return snapshot;
  const writer = metadata.configuration?.[OWNER_PROPERTY];
  if (writer !== owner)
    throw refuseTable(folder, `is written by ${writer ?? 'another program'}; choose another path, or delete the table`);
  if (protocol.minWriterVersion > PROTOCOL.minWriterVersion || metadata.partitionColumns.length > 0) {
    throw refuseTable(
      folder,
      "has gained partitions or features that Goldleaf cannot write; delete the table's folder, and it is written again",
    );
  }
  return snapshot;
}

export const hasColumns = (table: DeltaTable, { metadata }: DeltaSnapshot): boolean =>
  metadata?.schemaString === schemaOf(table);

function definition(table: DeltaTable, snapshot: DeltaSnapshot): DeltaAction[] {
  if (hasColumns(table, snapshot)) return [];
  const schemaString = schemaOf(table);
  if (snapshot.metadata) return [{ metaData: { ...snapshot.metadata, schemaString } }];
  const metaData = {
    id: randomUUID(),
    format: { provider: 'parquet', options: {} },
    schemaString,
    partitionColumns: [],
    configuration: { [OWNER_PROPERTY]: table.owner },
    createdTime: Date.now(),
  };
  return [{ protocol: PROTOCOL }, { metaData }];
}

/** Commits what `plan` makes of the latest snapshot. When another writer comes first, it plans again. */
async function transact(
  table: DeltaTable,
  operation: string,
  plan: (snapshot: DeltaSnapshot) => Promise<DeltaAction[]>,
): Promise<void> {
  for (let attempt = 0; attempt < COMMIT_ATTEMPTS; attempt++) {
    const snapshot = await openSnapshot(table);
    const actions = await plan(snapshot);
    if (actions.length === 0) return;
    if (await commit(table.folder, snapshot, operation, actions)) return keepUp(table, snapshot);
  }
  throw new GoldleafError(
    'outage',
    'output_unavailable',
    `other writers keep changing the Delta table ${table.folder.location}; try again later`,
  );
}

/** Makes these files the whole table, under its present columns, in one commit. */
export const replaceFiles = (table: DeltaTable, files: DeltaFile[]): Promise<void> =>
  transact(table, 'WRITE', async (snapshot) => [
    ...definition(table, snapshot),
    ...[...snapshot.files.values()].map((file) => removal(file)),
    ...files.map((add) => ({ add })),
  ]);

/** Takes out every row, and leaves the columns. */
export const emptyTable = (table: DeltaTable): Promise<void> =>
  transact(table, 'DELETE', async ({ files }) => [...files.values()].map((file) => removal(file)));

/** In one commit, takes out the rows that have these ids and puts `rows` in. Only the files that hold one are rewritten. */
export const mergeRows = (table: DeltaTable, ids: Set<string>, rows: Cell[][]): Promise<void> =>
  transact(table, 'MERGE', async (snapshot) => {
    const writer = dataFileWriter(table);
    const replaced: DeltaFile[] = [];
    for (const file of snapshot.files.values()) {
      if (!fileMayHoldAny(file, ids)) continue;
      const before = await readDataFile(table, file);
      const kept = before.filter((cells) => !ids.has(cellText(cells[table.idColumn ?? -1])));
      if (kept.length === before.length) continue;
      replaced.push(file);
      for (const cells of kept) await writer.add(cells);
    }
    for (const cells of rows) await writer.add(cells);
    const added = await writer.end();
    return [
      ...(added.length > 0 ? definition(table, snapshot) : []),
      ...replaced.map((file) => removal(file)),
      ...added.map((add) => ({ add })),
    ];
  });
