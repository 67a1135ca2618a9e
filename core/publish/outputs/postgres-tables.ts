import pg from 'pg';
import { type Cell, cellText } from '../../tabular/cell.ts';
import { fitsType } from '../../tabular/column-types.ts';
import type { ColumnType } from '../../tabular/table.ts';
import { GoldleafError } from '../../util/errors.ts';
import { fingerprint } from '../../util/hash.ts';
import { type GoldTable, ID_COLUMN, ITEM_COLUMN } from '../gold.ts';

const { escapeIdentifier, escapeLiteral } = pg;

const MAX_NAME_BYTES = 63;
const HASH_LENGTH = 8;
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'xmax', 'cmin', 'cmax', 'ctid'];
/** Tells Goldleaf's columns from those that a user has added, which are left alone. */
const COLUMN_COMMENT = 'Written by Goldleaf';
/** Spelled as `format_type` spells them. */
const SQL_TYPES: Record<ColumnType & string, string> = {
  text: 'text',
  integer: 'bigint',
  number: 'double precision',
  boolean: 'boolean',
  date: 'date',
  timestamp: 'timestamp without time zone',
  instant: 'timestamp with time zone',
  json: 'jsonb',
};

/** PostgreSQL's text holds neither a NUL nor half of a surrogate pair. */
const storableText = (text: string): string => text.replace(/[\0\p{Surrogate}]/gu, '\ufffd');

/** PostgreSQL would cut a long name silently, and two could then be one. */
function storableName(given: string): string {
  const name = storableText(given);
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const letters = [...name].slice(0, MAX_NAME_BYTES);
  while (Buffer.byteLength(letters.join('')) >= MAX_NAME_BYTES - HASH_LENGTH) letters.pop();
  return `${letters.join('')}_${fingerprint(name).slice(0, HASH_LENGTH)}`;
}

function cellToParameter(cell: Cell | undefined, type: ColumnType): string | null {
  if (cell === null || cell === undefined || !fitsType(cell, type)) return null;
  if (typeof type === 'string') return storableText(cellText(cell));
  return JSON.stringify(JSON.parse(cellText(cell)), (_key, value: unknown) =>
    typeof value === 'string' ? storableText(value) : value,
  );
}

interface Place {
  client: pg.Client;
  /** Unset for the connection's own. */
  schema: string | undefined;
  pipelineName: string;
}

interface StoredColumn {
  name: string;
  type: string;
  comment: string | null;
  table_comment: string | null;
}

interface PostgresTable {
  /** Quoted, and with its schema. */
  sqlName: string;
  exists(): Promise<boolean>;
  isIntact(): Promise<boolean>;
  /** Creates the table, or brings its columns up to date. */
  define(): Promise<void>;
  /** Makes `rows` the only ones that have any of these ids. */
  merge(ids: string[], rows: Cell[][]): Promise<void>;
}

/** Names from the pipeline file are only ever quoted identifiers, and values only ever parameters. */
export function postgresTable(
  { client, schema, pipelineName }: Place,
  table: Pick<GoldTable, 'name' | 'columns'>,
): PostgresTable {
  const sqlName = [...(schema ? [schema] : []), table.name]
    .map((name) => escapeIdentifier(storableName(name)))
    .join('.');
  const tableComment = storableText(`Written by Goldleaf for the pipeline ${pipelineName}`);
  const columns = table.columns.map((column) => {
    const name = storableName(SYSTEM_COLUMNS.includes(column.name) ? `field_${column.name}` : column.name);
    const sqlType = SQL_TYPES[typeof column.type === 'string' ? column.type : 'json'];
    return { name, quoted: escapeIdentifier(name), type: column.type, sqlType };
  });
  const isChild = columns.some(({ name }) => name === ITEM_COLUMN);
  const key = isChild ? `${ID_COLUMN}, ${ITEM_COLUMN}` : ID_COLUMN;

  async function storedColumns(): Promise<StoredColumn[]> {
    const { rows } = await client.query<StoredColumn>(
      `SELECT attname AS name, format_type(atttypid, NULL) AS type, col_description(attrelid, attnum) AS comment,
         obj_description(attrelid, 'pg_class') AS table_comment
       FROM pg_attribute WHERE attrelid = to_regclass($1) AND attnum > 0 AND NOT attisdropped`,
      [sqlName],
    );
    if (!rows[0] || rows[0].table_comment === tableComment) return rows;
    const message = `the table ${sqlName} lacks the comment "${tableComment}", so it is another's; give this output its own "schema", or drop the table`;
    throw new GoldleafError('settings', 'output_refused', message);
  }

  async function define(): Promise<void> {
    const stored = await storedColumns();
    const statements: string[] = [];
    if (stored.length === 0) {
      const definitions = columns.map(({ quoted, sqlType }) => `${quoted} ${sqlType}`);
      statements.push(`CREATE TABLE ${sqlName} (${definitions.join(', ')}, PRIMARY KEY (${key}))`);
      statements.push(`COMMENT ON TABLE ${sqlName} IS ${escapeLiteral(tableComment)}`);
    }
    for (const { name, quoted, sqlType } of columns) {
      const found = stored.find((column) => column.name === name);
      if (found && found.type !== sqlType)
        statements.push(`ALTER TABLE ${sqlName} ALTER ${quoted} TYPE ${sqlType} USING NULL`);
      if (!found && stored.length > 0) statements.push(`ALTER TABLE ${sqlName} ADD ${quoted} ${sqlType}`);
      if (!found) statements.push(`COMMENT ON COLUMN ${sqlName}.${quoted} IS ${escapeLiteral(COLUMN_COMMENT)}`);
    }
    // A removed field's column stays for the views that name it, but must not go on showing old values.
    for (const { name, comment } of stored) {
      if (comment !== COLUMN_COMMENT || columns.some((column) => column.name === name)) continue;
      statements.push(
        `UPDATE ${sqlName} SET ${escapeIdentifier(name)} = NULL WHERE ${escapeIdentifier(name)} IS NOT NULL`,
      );
    }
    if (statements.length > 0) await client.query(statements.join(';\n'));
  }

  async function merge(ids: string[], rows: Cell[][]): Promise<void> {
    const staying = new Set(isChild ? [] : rows.map((cells) => cellText(cells.at(-1))));
    const leaving = ids.filter((id) => !staying.has(id));
    if (leaving.length > 0) await client.query(`DELETE FROM ${sqlName} WHERE ${ID_COLUMN} = ANY($1)`, [leaving]);
    if (rows.length === 0) return;
    await client.query(
      `INSERT INTO ${sqlName} (${columns.map(({ quoted }) => quoted).join(', ')})
       SELECT * FROM unnest(${columns.map(({ sqlType }, index) => `$${index + 1}::${sqlType}[]`).join(', ')})
       ON CONFLICT (${key}) DO UPDATE SET ${columns.map(({ quoted }) => `${quoted} = excluded.${quoted}`).join(', ')}`,
      columns.map(({ type }, index) => rows.map((cells) => cellToParameter(cells[index], type))),
    );
  }

  return {
    sqlName,
    exists: async () => (await storedColumns()).length > 0,
    async isIntact() {
      const stored = await storedColumns();
      return columns.every(({ name, sqlType }) =>
        stored.some((column) => column.name === name && column.type === sqlType),
      );
    },
    define,
    merge,
  };
}
