import { isDeepStrictEqual } from 'node:util';
import type { DocumentRecord } from '../../core/document/results.ts';
import type { Field } from '../../core/pipeline/fields.ts';
import { type Pipeline, UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import { fieldsOf } from '../../core/pipeline/tasks.ts';
import { goldTable, type TypedTable } from '../../core/publish/gold.ts';
import { renderTable, type TableFormat, toJsonLines } from '../../core/publish/render.ts';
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

function mixedTable(pipeline: Pipeline, records: DocumentRecord[]): TypedTable {
  const fields = allFields(pipeline, records);
  return {
    name: 'documents',
    columns: [
      ...['path', 'type', 'status', 'error'].map((name) => ({ name, field: TEXT })),
      { name: 'confidence', field: { type: 'number' } },
      { name: 'pages', field: { type: 'integer' } },
      ...fields.map(([name, field]) => ({ name: FIELD_PREFIX + name, field })),
    ],
    rows: records.map((record) => [
      ...[record.path, record.type, record.status, record.error?.message ?? null, record.confidence, record.pages],
      ...fields.map(([name]) => record.fields[name]?.value ?? null),
    ]),
  };
}

/** A type's records as its gold table. Records of mixed types come whole in JSON Lines, and else as one wide table. */
export async function recordsToFile(
  pipeline: Pipeline,
  type: string | undefined,
  records: DocumentRecord[],
  format: TableFormat,
): Promise<{ name: string; bytes: Uint8Array }> {
  if (type === undefined && format === 'jsonl') return { name: 'documents.jsonl', bytes: toJsonLines(records) };
  const table =
    type === undefined
      ? mixedTable(pipeline, records)
      : goldTable(pipeline, type === UNCLASSIFIED ? null : type, records);
  return { name: `${table.name}.${format}`, bytes: await renderTable(table, format) };
}
