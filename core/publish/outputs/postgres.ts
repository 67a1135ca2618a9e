import pg from 'pg';
import { codeOf, GoldleafError, messageOf } from '../../util/errors.ts';
import { ID_COLUMN } from '../gold.ts';
import { asChanges, inBatches, type Output, type OutputContext, type PublishedChange, readVariable } from './output.ts';
import { postgresTable } from './postgres-tables.ts';

const ROWS_PER_STATEMENT = 1000;
const CONNECT_TIMEOUT_MS = 10_000;
/** A server that vanishes in mid-query is noticed only by probes, which the system would start after hours. */
const KEEP_ALIVE_MS = 10_000;
/** A table that someone holds locked makes this delivery fail, and the next one tries again. */
const LOCK_TIMEOUT = '30s';
/** Classes of SQLSTATE that trying again cannot mend, with what does. */
const REMEDIES: Record<string, string> = {
  '28': 'check the user and the password',
  '3D': 'create the database, or check its name',
  '3F': 'create the schema, or name one with "schema"',
  '42': 'grant the user the right to create and change its tables',
  '0A': 'drop the view that holds the column, and create it again afterwards',
  '23': 'remove the constraint that stands in the way',
  '54': 'give the type fewer or shorter fields',
};

function sortError(error: unknown, target: string): unknown {
  if (error instanceof GoldleafError) return error;
  const remedy = error instanceof pg.DatabaseError ? REMEDIES[error.code?.slice(0, 2) ?? ''] : undefined;
  const problem = `cannot write to PostgreSQL at ${target}: ${messageOf(error) || codeOf(error)}`;
  return remedy
    ? new GoldleafError('settings', 'output_refused', `${problem}; ${remedy}`, { cause: error })
    : new GoldleafError('outage', 'output_unavailable', `${problem}; check that the server is up`, { cause: error });
}

function createClient(variable: string): pg.Client {
  const form = 'a URL such as postgres://user:password@host:5432/database';
  const connectionString = readVariable(variable, form);
  try {
    // Anything else would be taken for a database's name, and a password in it would then be shown.
    if (!/^postgres(ql)?:\/\//.test(connectionString)) throw new Error('no URL');
    return new pg.Client({
      connectionString,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
      application_name: 'goldleaf',
    });
  } catch (cause) {
    const remedy =
      codeOf(cause) === 'ENOENT' ? messageOf(cause) : `set it to ${form}, with the password percent-encoded`;
    throw new GoldleafError('settings', 'output_unset', `${variable} cannot be used; ${remedy}`);
  }
}

export function postgresOutput(
  { url_env, schema }: { url_env: string; schema?: string },
  { pipelineName, tables, signal }: OutputContext,
): Output {
  const client = createClient(url_env);
  // A lost connection also fails the query that is under way, which is where it is reported.
  client.on('error', () => {});
  const target = `${client.host}:${client.port}/${client.database}`;
  const place = { client, schema, pipelineName };
  const all = tables.map((table) => ({ ...table, ...postgresTable(place, table) }));
  let connected: Promise<unknown> | undefined;

  async function connectedFor<T>(work: () => Promise<T>): Promise<T> {
    try {
      connected ??= client.connect();
      await connected;
      return await work();
    } catch (error) {
      throw sortError(error, target);
    }
  }

  /** A failed one is rolled back as the connection closes. The lock keeps two deliveries from mixing. */
  const transaction = (work: () => Promise<void>): Promise<void> =>
    connectedFor(async () => {
      await client.query(`BEGIN; SET LOCAL lock_timeout = '${LOCK_TIMEOUT}'`);
      await client.query('SELECT pg_advisory_xact_lock(hashtext($1))', [`goldleaf ${pipelineName}`]);
      await work();
      signal?.throwIfAborted();
      await client.query('COMMIT');
    });

  async function merge(batch: PublishedChange[]): Promise<void> {
    const ids = batch.map(({ id }) => id);
    for (const table of all)
      await table.merge(
        ids,
        batch.flatMap(({ row }) => (row ? table.rowsOf(row) : [])),
      );
  }

  /** Asked first, since even `IF NOT EXISTS` needs the right to create one. */
  async function createSchema(name: string): Promise<void> {
    const { rowCount } = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [name]);
    if (rowCount === 0) await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(name)}`);
  }

  return {
    target,

    isIntact: () =>
      connectedFor(async () => {
        for (const table of all) if (!(await table.isIntact())) return false;
        return true;
      }),

    replaceAll: (rows, formerTables) =>
      transaction(async () => {
        if (schema) await createSchema(schema);
        for (const table of all) await table.define();
        await client.query('CREATE TEMPORARY TABLE goldleaf_current (id text) ON COMMIT DROP');
        for await (const batch of inBatches(asChanges(rows), ROWS_PER_STATEMENT)) {
          await merge(batch);
          await client.query('INSERT INTO goldleaf_current SELECT unnest($1::text[])', [batch.map(({ id }) => id)]);
        }
        for (const { sqlName } of all) {
          await client.query(
            `DELETE FROM ${sqlName} t WHERE NOT EXISTS (SELECT FROM goldleaf_current c WHERE c.id = t.${ID_COLUMN})`,
          );
        }
        for (const former of formerTables.map((name) => postgresTable(place, { name, columns: [] }))) {
          if (await former.exists()) await client.query(`DELETE FROM ${former.sqlName}`);
        }
      }),

    async apply(changes) {
      for await (const batch of inBatches(changes, ROWS_PER_STATEMENT)) await transaction(() => merge(batch));
    },

    close: async () =>
      connected?.then(
        () => client.end(),
        () => {},
      ),
  };
}
