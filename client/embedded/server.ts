import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { open, readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { writeFileAtomic } from '../../core/util/atomic-file.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { SEARCH_ATTRIBUTES } from '../names.ts';
import { findTemporalBinary, isNewest } from './binary.ts';
import { isAlive, markOf, processMarkSchema } from './process-mark.ts';
import { readState } from './state-folder.ts';

export const LOOPBACK = '127.0.0.1';
const START_TIMEOUT_MS = 120_000;
const START_TRIES = 3;
const POLL_MS = 15;

/** `folder` tells a copy of the state folder from the one whose server this is. */
const serverSchema = z.object({ folder: z.string(), process: processMarkSchema, port: z.int(), uiPort: z.int() });
export type Server = z.infer<typeof serverSchema>;

const serverFile = (folder: string): string => join(folder, 'server.json');

/** The server last started in this folder, alive or not. */
export async function lastServer(folder: string): Promise<Server | undefined> {
  const server = await readState(serverFile(folder), serverSchema);
  return server?.folder === folder ? server : undefined;
}

/** `wanted` if it is free, else any free port. */
export async function freePort(wanted = 0): Promise<number> {
  const listener = createServer().listen(wanted, LOOPBACK);
  try {
    await once(listener, 'listening');
  } catch (error) {
    if (wanted === 0) throw error;
    return freePort();
  }
  const { port } = listener.address() as AddressInfo;
  await new Promise((resolve) => listener.close(resolve));
  return port;
}

function serverArguments(binary: string, folder: string, port: number, uiPort: number): string[] {
  return [
    ...['server', 'start-dev', '--ip', LOOPBACK, '--port', `${port}`, '--ui-port', `${uiPort}`],
    ...(isNewest(binary) ? ['--ui-disable-news-fetch'] : []),
    ...['--log-level', 'error', '--db-filename', join(folder, 'temporal.db')],
    // Without these two, a document's workflow takes three times as long.
    ...['--sqlite-pragma', 'journal_mode=WAL', '--sqlite-pragma', 'synchronous=NORMAL'],
    ...SEARCH_ATTRIBUTES.flatMap((name) => ['--search-attribute', `${name}=Keyword`]),
  ];
}

/** Gives the server once it takes calls, or what it printed before it ended. */
async function launch(binary: string, folder: string, previous: Server | undefined): Promise<Server | string> {
  // The same ports as last time keep printed links, and other commands' connections, valid.
  const [port, uiPort] = await Promise.all([freePort(previous?.port), freePort(previous?.uiPort)]);
  const logPath = join(folder, 'server.log');
  const log = await open(logPath, 'w');
  const child = spawn(binary, serverArguments(binary, folder, port, uiPort), {
    // Out of reach of the terminal's Ctrl-C: the command still needs it to cancel its batch, and others may share it.
    detached: true,
    windowsHide: true,
    stdio: ['ignore', log.fd, log.fd],
    env: { ...process.env, TEMPORAL_VERSION_CHECK_DISABLED: '1' },
  });
  child.unref();
  const refusal = once(child, 'spawn').then(() => undefined, String);
  await log.close();
  if (child.pid === undefined) return (await refusal) ?? '';
  const server = { folder, process: markOf(child.pid), port, uiPort };
  await writeFileAtomic(serverFile(folder), JSON.stringify(server));

  for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline && isAlive(server.process); ) {
    // It prints its addresses when the namespace and the search attributes are in place.
    if ((await readFile(logPath, 'utf8')).includes(`:${uiPort}`) && isAlive(server.process)) return server;
    await sleep(POLL_MS);
  }
  await stopServer(server);
  return (await readFile(logPath, 'utf8')).trim().split('\n').at(-1) || 'it printed nothing';
}

/** The folder's running server, started if there is none. Call it under the folder's lock. */
export async function ensureServer(folder: string, say: (message: string) => void): Promise<Server> {
  const previous = await lastServer(folder);
  if (previous && isAlive(previous.process)) return previous;
  const binary = await findTemporalBinary(say);
  for (let tries = 1; ; tries++) {
    // Another program can take a port between our check and the server's start.
    const result = await launch(binary, folder, tries < START_TRIES ? previous : undefined);
    if (typeof result !== 'string') return result;
    if (tries < START_TRIES) continue;
    const remedy = `upgrade ${binary} if it is old, or delete ${folder}, which holds only past runs and schedules`;
    throw new GoldleafError(
      'settings',
      'temporal_failed',
      `the embedded Temporal server did not start (${result}); ${remedy}`,
    );
  }
}

/** Its database is whole after any kill, and an orderly shutdown would add a second to every command. */
export function killServer(server: Server): void {
  if (isAlive(server.process)) process.kill(server.process.pid, 'SIGKILL');
}

export async function stopServer(server: Server): Promise<void> {
  killServer(server);
  while (isAlive(server.process)) await sleep(POLL_MS);
}
