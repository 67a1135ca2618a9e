import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { freePort } from '../../client/embedded/server.ts';
import { findInitdb } from '../support/system-programs.ts';

const NOBODY = 65_534;

/** The system's PostgreSQL, else conda-forge's. That one goes where any user may run it, since the server refuses root. */
function programFolder() {
  const initdb = findInitdb();
  if (initdb) return dirname(initdb);
  const prefix = join(tmpdir(), 'goldleaf-test-postgresql');
  if (!existsSync(join(prefix, 'bin/initdb'))) {
    try {
      execFileSync('micromamba', ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', 'postgresql'], {
        stdio: 'pipe',
      });
    } catch (cause) {
      throw new Error("these tests need PostgreSQL: install Debian's postgresql, or micromamba", { cause });
    }
  }
  return join(prefix, 'bin');
}

export async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** A real PostgreSQL on loopback. */
export async function startPostgres() {
  const bin = programFolder();
  const cwd = mkdtempSync(join(tmpdir(), 'goldleaf-postgres-'));
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(cwd, NOBODY, NOBODY);
  execFileSync(
    join(bin, 'initdb'),
    ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'],
    { cwd, ...user, stdio: 'pipe' },
  );
  const port = await freePort();
  const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', '', '-F', '-c', 'timezone=UTC'];
  const server = spawn(join(bin, 'postgres'), flags, { cwd, ...user, stdio: 'ignore' });
  const ended = once(server, 'exit');
  const urlOf = (database: string) => `postgres://test:hunter2@127.0.0.1:${port}/${database}`;
  while (!(await query(urlOf('postgres'), 'SELECT').catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`PostgreSQL did not start in ${cwd}`);
    await sleep(50);
  }
  let databases = 0;
  return {
    async newDatabase() {
      const name = `db${++databases}`;
      await query(urlOf('postgres'), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async stop() {
      server.kill('SIGQUIT');
      await ended;
      rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Every table of a database, as JSON. */
export async function readDatabase(url: string) {
  const tables: Record<string, unknown[]> = {};
  for (const { tablename } of await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")) {
    tables[tablename] = (await query(url, `SELECT to_jsonb(t) AS row FROM ${pg.escapeIdentifier(tablename)} t`)).map(
      ({ row }) => row,
    );
  }
  return tables;
}
