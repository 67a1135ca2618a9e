import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeFileAtomic } from '../../core/util/atomic-file.ts';
import { keyedMutex } from '../../core/util/concurrency.ts';
import { messageOf } from '../../core/util/errors.ts';
import { isAlive, markOf, processMarkSchema } from './process-mark.ts';
import { ensureServer, killServer, type Server, stopServer } from './server.ts';
import { readState, underLock } from './state-folder.ts';

const SUPERVISE_MS = 1000;

const leaseSchema = z.object({ folder: z.string(), process: processMarkSchema, workflows: z.array(z.string()) });

/** A command's hold on the embedded server, which runs while any command holds one. */
export interface Lease {
  server: Server;
  /** Notes the workflows that this command has started, so that the next one can end them should this one die. */
  setWorkflows(workflows: string[]): Promise<void>;
  /** Hands `end` the workflows of the commands that have died, then forgets those commands. */
  endOrphans(end: (workflows: string[]) => Promise<void>): Promise<void>;
  release(): Promise<void>;
}

async function readLeases(folder: string): Promise<{ path: string; alive: boolean; workflows: string[] }[]> {
  const names = (await readdir(join(folder, 'leases'))).filter((name) => name.endsWith('.json'));
  return Promise.all(
    names.map(async (name) => {
      const path = join(folder, 'leases', name);
      const lease = await readState(path, leaseSchema);
      return { path, alive: lease?.folder === folder && isAlive(lease.process), workflows: lease?.workflows ?? [] };
    }),
  );
}

export async function leaseServer(folder: string, say: (message: string) => void): Promise<Lease> {
  const path = join(folder, 'leases', `${randomUUID()}.json`);
  const exclusively = keyedMutex();
  let unfinished: string[] = [];
  let released = false;
  const write = (mark = markOf(process.pid)): Promise<void> =>
    exclusively(path, () => writeFileAtomic(path, JSON.stringify({ folder, process: mark, workflows: unfinished })));

  await mkdir(join(folder, 'leases'), { recursive: true });
  let server = await underLock(folder, async () => {
    const running = await ensureServer(folder, say);
    await write();
    return running;
  });

  const supervisor = setInterval(() => {
    if (isAlive(server.process)) return;
    const restart = async (): Promise<void> => {
      if (!released) server = await ensureServer(folder, say);
    };
    exclusively('supervise', () => underLock(folder, restart)).catch((error: unknown) => say(messageOf(error)));
  }, SUPERVISE_MS).unref();

  // A second Ctrl-C or a crash leaves no time to wait for anything.
  const stopIfAlone = (): void => {
    if (readdirSync(join(folder, 'leases')).length <= 1) killServer(server);
  };
  process.once('exit', stopIfAlone);

  return {
    server,
    setWorkflows(workflows) {
      unfinished = workflows;
      return write();
    },
    async endOrphans(end) {
      const dead = (await readLeases(folder)).filter(({ alive }) => !alive);
      await end(dead.flatMap(({ workflows }) => workflows));
      await Promise.all(dead.map((lease) => rm(lease.path, { force: true })));
    },
    async release() {
      released = true;
      clearInterval(supervisor);
      await underLock(folder, async () => {
        // A lease with workflows that could not be ended stays, as a dead command's would.
        await (unfinished.length > 0 ? write({ pid: process.pid, started: 'ended' }) : rm(path, { force: true }));
        if (!(await readLeases(folder)).some(({ alive }) => alive)) await stopServer(server);
      });
      process.off('exit', stopIfAlone);
    },
  };
}
