import { type Field, namesOf } from '../pipeline/fields.ts';
import type { Pipeline } from '../pipeline/schema.ts';
import { findColumn, lookForColumn } from '../tabular/columns.ts';
import { openTable } from '../tabular/read.ts';
import { type Table, tableError } from '../tabular/table.ts';

const FILE_COLUMNS = ['file', 'path', 'file_name', 'file_path', 'document', 'pdf'];
const TYPE_COLUMNS = ['type', 'document_type', 'doc_type'];

export interface TruthColumns {
  table: Table;
  file: number;
  type?: number;
  /** Tells the documents of one file apart. */
  firstPage?: number;
  /** Each field that has a column, as the first type that has it declares it. */
  fields: { name: string; field: Field; column: number; quoteColumn?: number }[];
  /** The headings that mean nothing here. */
  ignored: string[];
}

/** The fields of all types, by name. */
export function declaredFields(pipeline: Pipeline): Map<string, Field> {
  const groups = [pipeline.fields, ...Object.values(pipeline.types).map(({ fields }) => fields)];
  const all = new Map<string, Field>();
  for (const [name, field] of groups.flatMap(Object.entries<Field>)) if (!all.has(name)) all.set(name, field);
  return all;
}

export async function openTruth(path: string, pipeline: Pipeline): Promise<TruthColumns> {
  const declared = declaredFields(pipeline);
  const table = await openTable(path, { expect: [...FILE_COLUMNS, ...TYPE_COLUMNS, ...declared.keys()] });
  const notFields = (names: string[]): string[] => names.filter((name, i) => i === 0 || !declared.has(name));
  const file = findColumn(table, notFields(FILE_COLUMNS));
  const type = lookForColumn(table, notFields(TYPE_COLUMNS));
  const fields = [...declared].flatMap(([name, field]) => {
    const column = lookForColumn(table, namesOf(name, field));
    if (column === undefined || column === file || column === type) return [];
    return [
      {
        name,
        field,
        column,
        quoteColumn: lookForColumn(
          table,
          namesOf(name, field).flatMap((one) => [`${one}.quote`, `${one}.quotes`]),
        ),
      },
    ];
  });
  if (type === undefined && fields.length === 0) {
    const wanted = ['type', ...declared.keys()].slice(0, 12).join(', ');
    throw tableError(path, 'column_missing', `has nothing to check; add a column named as one of: ${wanted}`);
  }
  const [firstPage, lastPage] = ['first_page', 'last_page'].map((name) =>
    declared.has(name) ? undefined : lookForColumn(table, name),
  );
  const used = new Set([
    file,
    type,
    firstPage,
    lastPage,
    ...fields.flatMap(({ column, quoteColumn }) => [column, quoteColumn]),
  ]);
  return {
    table,
    file,
    type,
    firstPage,
    fields,
    ignored: table.columns.filter((name, i) => name.trim() !== '' && !used.has(i)),
  };
}
