import { Readable } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import type { DocumentRecord } from '../../core/document/results.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import { type Pipeline, UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import { fieldsOf } from '../../core/pipeline/tasks.ts';
import { fieldColumns, plainColumn } from '../../core/publish/field-columns.ts';
import { type GoldTable, goldTableOf } from '../../core/publish/gold.ts';
import type { PublishedRow } from '../../core/publish/records.ts';
import type { TableFormat } from '../../core/tabular/table.ts';
import { createEncoder } from '../../core/tabular/write.ts';
import type { RowSet } from '../rows/row-set.ts';
import { FIELD_PREFIX } from './columns.ts';
import type { CompiledQuery } from './query.ts';
import { allMatches } from './sorted-rows.ts';

const TEXT: Field = { type: 'string' };

/** The fields of all these types. One that two types give different forms is text. */
function allFields(pipeline: Pipeline, present: Set<string | null>): [string, Field][] {
  const fields = new Map<string, Field>();
  for (const type of [null, ...Object.keys(pipeline.types)].filter((one) => present.has(one))) {
    for (const [name, field] of Object.entries(fieldsOf(pipeline, type))) {
      const other = fields.get(name);
      const agree = !other || (other.type === field.type && !('items' in field || 'properties' in field));
      fields.set(name, agree || isDeepStrictEqual(other, field) ? field : TEXT);
    }
  }
  return [...fields];
}

type DownloadTable = Pick<GoldTable, 'name' | 'columns' | 'rowsOf'>;

function mixedTable(pipeline: Pipeline, types: Set<string | null>): DownloadTable {
  const own = plainColumn<DocumentRecord>;
  const columns = [
    ...(['path', 'type', 'status'] as const).map((name) => own(name, 'text', (record) => record[name])),
    ...(pipeline.split === undefined ? [] : ['first_page', 'last_page']).map((name, end) =>
      own(name, 'integer', ({ page_range }) => page_range?.[end]),
    ),
    own('error', 'text', ({ error }) => error?.message),
    own('confidence', 'number', ({ confidence }) => confidence),
    own('pages', 'integer', ({ pages }) => pages),
    ...allFields(pipeline, types).flatMap(([name, field]) =>
      fieldColumns<DocumentRecord>(FIELD_PREFIX + name, field, ({ fields }) => fields[name]?.value ?? null),
    ),
  ];
  return { name: 'documents', columns, rowsOf: ({ record }) => [columns.map(({ cellOf }) => cellOf(record))] };
}

async function* encodeTable(
  { name, columns, rowsOf }: DownloadTable,
  rows: AsyncIterable<PublishedRow>,
  format: TableFormat,
): AsyncGenerator<Buffer> {
  const pieces: Buffer[] = [];
  const layout = { name, columns, forExcel: true };
  const encoder = await createEncoder(format, layout, (piece) => pieces.push(Buffer.from(piece)));
  for await (const row of rows) {
    for (const cells of rowsOf(row)) encoder.add(cells);
    yield* pieces.splice(0);
  }
  encoder.end();
  yield* pieces;
}

async function* encodeRecords(rows: AsyncIterable<PublishedRow>): AsyncGenerator<Buffer> {
  for await (const { record } of rows) yield Buffer.from(`${JSON.stringify(record)}\n`);
}

const toStream = (pieces: AsyncIterable<Buffer>): ReadableStream =>
  Readable.toWeb(Readable.from(pieces)) as ReadableStream;

async function typesAmong(rows: RowSet, { matches }: CompiledQuery, signal: AbortSignal): Promise<Set<string | null>> {
  const types = new Set<string | null>();
  for await (const row of rows.scan(signal)) if (matches(row)) types.add(row.record.type);
  return types;
}

/** A type's rows as its gold table. Rows of mixed types come whole in JSON Lines, and else as one wide table. */
export async function download(
  rows: RowSet,
  query: CompiledQuery,
  type: string | undefined,
  format: TableFormat,
  signal: AbortSignal,
): Promise<{ name: string; body: ReadableStream }> {
  const { pipeline } = rows.version;
  const matching = allMatches(rows, query, signal);
  if (type === undefined && format === 'jsonl') {
    return { name: 'documents.jsonl', body: toStream(encodeRecords(matching)) };
  }
  const table =
    type === undefined
      ? mixedTable(pipeline, await typesAmong(rows, query, signal))
      : goldTableOf(pipeline, type === UNCLASSIFIED ? null : type);
  return { name: `${table.name}.${format}`, body: toStream(encodeTable(table, matching, format)) };
}
