import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { ColumnChunk, SchemaElement } from 'hyparquet';
import { withArrowColumns } from '../arrow-schema.ts';
import { readParquetMetadata } from '../read/parquet.ts';
import type { Column, Emit, ExtendedTable } from '../table.ts';
import { parquetEncoder, rootElement } from './parquet.ts';

const MAGIC_BYTES = 4;
const LENGTH_BYTES = 4;
/** Copies of the schema, which would hide the added columns from those who trust them. */
const SCHEMA_COPIES = ['org.apache.spark.sql.parquet.row.metadata', 'parquet.avro.schema', 'avro.schema'];

/** Statistics are left out because they do not survive being read and written unchanged. */
const withoutStatistics = ({ meta_data, file_offset }: ColumnChunk): ColumnChunk => ({
  file_offset,
  meta_data: meta_data && { ...meta_data, statistics: undefined },
});

/** The writer encodes an integer's logical type in a way that Arrow rejects. Its converted type says the same. */
const withoutIntegerType = (element: SchemaElement): SchemaElement =>
  element.logical_type?.type === 'INTEGER' ? { ...element, logical_type: undefined } : element;

/**
 * Copies the source's pages byte for byte, so that every type survives; then come the added columns' pages, and a
 * footer that lists both in each row group.
 */
export async function extendParquet(
  { source, added, rows }: ExtendedTable,
  addedColumns: Column[],
  emit: Emit,
): Promise<void> {
  const metadata = await readParquetMetadata(source.path);
  const { file, add, flush, emitWritten, end } = parquetEncoder(addedColumns, emit, Number.POSITIVE_INFINITY);
  const footerStart = (await stat(source.path)).size - MAGIC_BYTES - LENGTH_BYTES - metadata.metadata_length;
  if (footerStart > MAGIC_BYTES) {
    for await (const bytes of createReadStream(source.path, { start: MAGIC_BYTES, end: footerStart - 1 })) {
      file.writer.appendBytes(bytes);
      emitWritten();
    }
  }

  const sourceGroups = metadata.row_groups.filter((group) => group.num_rows > 0n);
  let waiting = 0;
  for await (const row of rows) {
    add(row.added);
    if (++waiting < Number(sourceGroups[file.row_groups.length]?.num_rows)) continue;
    flush();
    waiting = 0;
  }
  for (const [index, group] of file.row_groups.entries()) {
    const { columns = [], total_byte_size = 0n } = sourceGroups[index] ?? {};
    group.columns.unshift(...columns.map(withoutStatistics));
    group.total_byte_size += total_byte_size;
    group.total_compressed_size = undefined;
  }
  file.schema = [
    rootElement(source.columns.length + added.length),
    ...metadata.schema.slice(1).map(withoutIntegerType),
    ...file.schema.slice(1),
  ];
  const footer = (metadata.key_value_metadata ?? []).filter(({ key }) => !SCHEMA_COPIES.includes(key));
  file.kvMetadata = withArrowColumns(footer, added);
  end();
}
