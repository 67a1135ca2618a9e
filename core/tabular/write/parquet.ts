import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { ColumnChunk, SchemaElement } from 'hyparquet';
import { fileWriter, ParquetWriter } from 'hyparquet-writer';
import type { Cell } from '../cell.ts';
import { distinctNames } from '../columns.ts';
import { readParquetMetadata } from '../read/parquet.ts';
import { columnsOf, type ExtendedTable } from '../table.ts';
import { type Column, inferTypes, schemaOf, toValue } from './parquet-columns.ts';

const GROUP_ROWS = 20_000;
const MAGIC_BYTES = 4;
const LENGTH_BYTES = 4;
/** Copies of the schema, which would hide the added columns from those who trust them. */
const SCHEMA_COPIES = [
  'ARROW:schema',
  'org.apache.spark.sql.parquet.row.metadata',
  'parquet.avro.schema',
  'avro.schema',
];

const root = (columns: number): SchemaElement => ({ name: 'root', num_children: columns });

/** Gathers rows, and writes them as one row group when told. */
function groupWriter(
  path: string,
  columns: Column[],
): { file: ParquetWriter; add(cells: Cell[]): number; flush(): void } {
  const file = new ParquetWriter({
    writer: fileWriter(path),
    schema: [root(columns.length), ...columns.flatMap(schemaOf)],
  });
  const columnData = columns.map(({ name, type }) => ({ name, type, data: [] as unknown[] }));
  let rows = 0;
  return {
    file,
    add(cells) {
      for (const [index, { data, type }] of columnData.entries()) data.push(toValue(cells[index], type));
      return ++rows;
    },
    flush() {
      if (rows > 0)
        file.write({ columnData: columnData.map(({ name, data }) => ({ name, data })), rowGroupSize: rows });
      for (const column of columnData) column.data = [];
      rows = 0;
    },
  };
}

async function writeAnew(path: string, table: ExtendedTable): Promise<void> {
  const types = [...(await inferTypes(table.source)), ...table.added.map((column) => column.type)];
  const columns = distinctNames(columnsOf(table)).map((name, index) => ({ name, type: types[index] ?? 'text' }));
  const groups = groupWriter(path, columns);
  for await (const { row, added } of table.rows) if (groups.add([...row.cells, ...added]) >= GROUP_ROWS) groups.flush();
  groups.flush();
  await groups.file.finish();
}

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
async function writeBesideSource(path: string, { source, added, rows }: ExtendedTable): Promise<void> {
  const metadata = await readParquetMetadata(source.path);
  const { file, add, flush } = groupWriter(path, added);
  const footerStart = (await stat(source.path)).size - MAGIC_BYTES - LENGTH_BYTES - metadata.metadata_length;
  if (footerStart > MAGIC_BYTES) {
    const pages = createReadStream(source.path, { start: MAGIC_BYTES, end: footerStart - 1 });
    for await (const bytes of pages) file.writer.appendBytes(bytes);
  }

  const sourceGroups = metadata.row_groups.filter((group) => group.num_rows > 0n);
  for await (const row of rows) {
    if (add(row.added) === Number(sourceGroups[file.row_groups.length]?.num_rows)) flush();
  }
  for (const [index, group] of file.row_groups.entries()) {
    const { columns = [], total_byte_size = 0n } = sourceGroups[index] ?? {};
    group.columns.unshift(...columns.map(withoutStatistics));
    group.total_byte_size += total_byte_size;
    group.total_compressed_size = undefined;
  }
  file.schema = [
    root(source.columns.length + added.length),
    ...metadata.schema.slice(1).map(withoutIntegerType),
    ...file.schema.slice(1),
  ];
  file.kvMetadata = metadata.key_value_metadata?.filter(({ key }) => !SCHEMA_COPIES.includes(key));
  await file.finish();
}

export const writeParquet = (path: string, table: ExtendedTable): Promise<void> =>
  table.source.format === 'parquet' ? writeBesideSource(path, table) : writeAnew(path, table);
