import {
  type AsyncBuffer,
  asyncBufferFromFile,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { messageOf } from '../../util/errors.ts';
import { durationDigits } from '../arrow-schema.ts';
import { type Table, tableError } from '../table.ts';
import { EXACT_PARSERS, parquetToCell, withoutLossyType } from './parquet-cells.ts';

/** A row group may hold millions of rows. */
const ROWS_AT_A_TIME = 50_000;

export async function readParquetMetadata(path: string): Promise<FileMetaData> {
  return parquetMetadataAsync(await asyncBufferFromFile(path), { geoparquet: false });
}

function* windowsOf(metadata: FileMetaData): Generator<{ rowStart: number; rowEnd: number }> {
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const groupEnd = rowStart + Number(group.num_rows);
    while (rowStart < groupEnd) {
      const rowEnd = Math.min(groupEnd, rowStart + ROWS_AT_A_TIME);
      yield { rowStart, rowEnd };
      rowStart = rowEnd;
    }
  }
}

/** `bytes` stand in for a file that is not on this disk. */
export async function openParquet(path: string, bytes?: Uint8Array): Promise<Table> {
  const damaged = (error: unknown): never => {
    throw tableError(path, 'table_damaged', `cannot be read as Parquet (${messageOf(error)}); write it again`, error);
  };
  const file: AsyncBuffer = bytes ? new Uint8Array(bytes).buffer : await asyncBufferFromFile(path);
  const stored = await parquetMetadataAsync(file, { geoparquet: false }).catch(damaged);
  const durations = durationDigits(stored.key_value_metadata);
  const elements: SchemaElement[] = parquetSchema(stored).children.map((child) => child.element);
  const schema = stored.schema.map((element) => (elements.includes(element) ? withoutLossyType(element) : element));
  const options = { file, metadata: { ...stored, schema }, compressors };
  return {
    path,
    format: 'parquet',
    columns: elements.map((element) => element.name),
    async *rows() {
      for (const window of windowsOf(stored)) {
        const rows = await new Promise<unknown[][]>((onComplete, reject) => {
          parquetRead({ ...options, ...window, utf8: false, parsers: EXACT_PARSERS, onComplete }).catch(reject);
        }).catch(damaged);
        for (const [index, values] of rows.entries()) {
          const cells = elements.map((element, column) =>
            parquetToCell(values[column], element, durations.get(element.name)),
          );
          yield { cells, line: window.rowStart + index + 1 };
        }
      }
    },
  };
}
