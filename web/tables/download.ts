import { type Pipeline, UNCLASSIFIED } from '../../core/pipeline/schema.ts';
import type { DocumentRecord } from '../../core/results.ts';
import { goldTable, type TypedTable } from '../../core/tables/gold.ts';
import { renderTable, type TableFormat, toJsonLines } from '../../core/tables/render.ts';

const summaryTable = (records: DocumentRecord[]): TypedTable => ({
  name: 'documents',
  columns: [
    ...['path', 'type', 'status', 'error'].map((name) => ({ name, field: { type: 'string' as const } })),
    { name: 'confidence', field: { type: 'number' } },
    { name: 'pages', field: { type: 'integer' } },
  ],
  rows: records.map(({ path, type, status, error, confidence, pages }) => [
    ...[path, type, status, error?.message ?? null],
    ...[confidence, pages],
  ]),
});

/** A type's records as its gold table. Records of mixed types come whole in JSON Lines, and else as a summary. */
export async function recordsToFile(
  pipeline: Pipeline,
  type: string | undefined,
  records: DocumentRecord[],
  format: TableFormat,
): Promise<{ name: string; bytes: Uint8Array }> {
  if (type === undefined && format === 'jsonl') return { name: 'documents.jsonl', bytes: toJsonLines(records) };
  const table =
    type === undefined ? summaryTable(records) : goldTable(pipeline, type === UNCLASSIFIED ? null : type, records);
  return { name: `${table.name}.${format}`, bytes: await renderTable(table, format) };
}
