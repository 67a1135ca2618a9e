import { randomUUID } from 'node:crypto';
import type { Store } from '../../store/store.ts';
import { type Cell, cellText } from '../../tabular/cell.ts';
import { openParquet } from '../../tabular/read/parquet.ts';
import type { Column, TableEncoder } from '../../tabular/table.ts';
import { parquetEncoder } from '../../tabular/write/parquet.ts';
import type { DeltaFile } from './actions.ts';
import { idsToFilter, mayHoldAny } from './id-filter.ts';
import { refuseTable } from './log.ts';

/** A correction rewrites the file that holds its row, so files are smaller than a lake's usually are. */
const FILE_ROWS = 20_000;
const FILE_BYTES = 64 * 2 ** 20;
const FILTER_TAG = 'goldleaf.ids';
const FILE_NAME = /^part-(\d+)-[\da-f-]{36}\.snappy\.parquet$/;

export interface DeltaTable {
  folder: Store;
  columns: Column[];
  /** The position of the column by which rows are replaced. */
  idColumn?: number;
  /** Who writes it, such as `the pipeline invoices`. Nobody else's table is touched. */
  owner: string;
}

interface DataFileWriter {
  add(cells: Cell[]): Promise<void>;
  /** The files, which belong to the table only once they are committed. */
  end(): Promise<DeltaFile[]>;
}

export function dataFileWriter({ folder, columns, idColumn }: DeltaTable, memoryShare = 1): DataFileWriter {
  const files: DeltaFile[] = [];
  let encoder: TableEncoder | undefined;
  let pieces: Uint8Array[] = [];
  let ids: string[] = [];
  let bytes = 0;

  function gather(piece: string | Uint8Array): void {
    pieces.push(Buffer.from(piece));
    bytes += piece.length;
  }

  async function endFile(): Promise<void> {
    if (!encoder) return;
    encoder.end();
    const modificationTime = Date.now();
    const path = `part-${modificationTime}-${randomUUID()}.snappy.parquet`;
    await folder.put(path, Buffer.concat(pieces));
    const tags = idColumn === undefined ? undefined : { [FILTER_TAG]: idsToFilter([...new Set(ids)]) };
    const stats = JSON.stringify({ numRecords: ids.length });
    files.push({ path, partitionValues: {}, size: bytes, modificationTime, dataChange: true, stats, tags });
    [encoder, pieces, ids, bytes] = [undefined, [], [], 0];
  }

  return {
    async add(cells) {
      encoder ??= parquetEncoder(columns, gather, memoryShare);
      encoder.add(cells);
      ids.push(idColumn === undefined ? '' : cellText(cells[idColumn]));
      if (ids.length >= FILE_ROWS || bytes >= FILE_BYTES * memoryShare) await endFile();
    },
    async end() {
      await endFile();
      return files;
    },
  };
}

/** Spark's own files hold an instant without saying that it is one. */
const asInstant = (cell: Cell): Cell => cell && cellText(cell).replace(/Z?$/, 'Z');

export async function readDataFile({ folder, columns }: DeltaTable, { path }: DeltaFile): Promise<Cell[][]> {
  const bytes = await folder.get(decodeURIComponent(path));
  if (!bytes)
    throw refuseTable(folder, `has lost its file ${path}; delete the table's folder, and it is written again`);
  const file = await openParquet(`${folder.location}/${path}`, bytes);
  const positions = columns.map(({ name }) => file.columns.indexOf(name));
  const rows: Cell[][] = [];
  for await (const { cells } of file.rows()) {
    rows.push(
      positions.map((at, index) =>
        columns[index]?.type === 'instant' ? asInstant(cells[at] ?? null) : (cells[at] ?? null),
      ),
    );
  }
  return rows;
}

/** A file that another program wrote has no filter, and has to be read. */
export function fileMayHoldAny({ tags }: DeltaFile, ids: Iterable<string>): boolean {
  const filter = tags?.[FILTER_TAG];
  return !filter || mayHoldAny(filter, ids);
}

export const rowCountOf = ({ stats }: DeltaFile): number | undefined => {
  const count = /"numRecords":\s*(\d+)/.exec(stats ?? '')?.[1];
  return count === undefined ? undefined : Number(count);
};

/** When Goldleaf wrote a data file of this name. Undefined for anyone else's file. */
export const writtenAt = (name: string): number | undefined =>
  FILE_NAME.test(name) ? Number(FILE_NAME.exec(name)?.[1]) : undefined;
