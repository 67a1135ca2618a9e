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
import { FIELD_PREFIX } from './columns.ts';

const TEXT: Field = { type: 'string' };

/** The fields of all these records' types. One that two types give different forms is text. */
function allFields(pipeline: Pipeline, records: DocumentRecord[]): [string, Field][] {
  const fields = new Map<string, Field>();
  const present = new Set(records.map(({ type }) => type));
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

function mixedTable(pipeline: Pipeline, records: DocumentRecord[]): DownloadTable {
  const own = plainColumn<DocumentRecord>;
  const columns = [
    ...(['path', 'type', 'status'] as const).map((name) => own(name, 'text', (record) => record[name])),
    own('error', 'text', ({ error }) => error?.message),
    own('confidence', 'number', ({ confidence }) => confidence),
    own('pages', 'integer', ({ pages }) => pages),
    ...allFields(pipeline, records).flatMap(([name, field]) =>
      fieldColumns<DocumentRecord>(FIELD_PREFIX + name, field, ({ fields }) => fields[name]?.value ?? null),
    ),
  ];
  return { name: 'documents', columns, rowsOf: ({ record }) => [columns.map(({ cellOf }) => cellOf(record))] };
}

/** A type's rows as its gold table. Rows of mixed types come whole in JSON Lines, and else as one wide table. */
export async function rowsToFile(
  pipeline: Pipeline,
  type: string | undefined,
  rows: PublishedRow[],
  format: TableFormat,
): Promise<{ name: string; bytes: Uint8Array }> {
  const records = rows.map(({ record }) => record);
  if (type === undefined && format === 'jsonl') {
    return {
      name: 'documents.jsonl',
      bytes: Buffer.concat(records.map((record) => Buffer.from(`${JSON.stringify(record)}\n`))),
    };
  }
  const { name, columns, rowsOf } =
    type === undefined ? mixedTable(pipeline, records) : goldTableOf(pipeline, type === UNCLASSIFIED ? null : type);
  const pieces: Uint8Array[] = [];
  const encoder = await createEncoder(format, { name, columns, forExcel: true }, (piece) =>
    pieces.push(Buffer.from(piece)),
  );
  for (const row of rows) for (const cells of rowsOf(row)) encoder.add(cells);
  encoder.end();
  return { name: `${name}.${format}`, bytes: Buffer.concat(pieces) };
}

// TEMPORARY
export const recordsToFile = (
  pipeline: Pipeline,
  type: string | undefined,
  records: DocumentRecord[],
  format: TableFormat,
) =>
  rowsToFile(
    pipeline,
    type,
    records.map((record) => ({ id: '', record, reviewed: false, recordedAt: 0, correctedAt: undefined })),
    format,
  );
