import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { z } from 'zod';
import type { Store } from '../../core/store/store.ts';
import { codeOf } from '../../core/util/errors.ts';
import { DEFAULT_STORE, projectRoot } from '../../core/util/project.ts';
import { isS3Uri } from '../../core/util/s3-uri.ts';
import { isAlive, markOf, processMarkSchema } from './process-mark.ts';

const LOCK_RETRY_MS = 25;

/** Where the embedded server keeps its database. Commands that share this folder share the server. */
export function stateFolderOf({ location }: Store): string {
  return resolve(
    process.env.GOLDLEAF_STATE || (isS3Uri(location) ? join(projectRoot(), DEFAULT_STORE) : location),
    'temporal',
  );
}

/** Undefined for a file that is missing or unreadable: state can always be made again. */
export async function readState<T>(path: string, schema: z.ZodType<T>): Promise<T | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch {
    return undefined;
  }
}

/** Runs `work` while no other process does so for this folder. A dead holder's lock is taken over. */
export async function underLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const lock = join(folder, 'lock');
  const claim = `${lock}-${randomUUID()}`;
  await mkdir(folder, { recursive: true });
  await writeFile(claim, JSON.stringify(markOf(process.pid)));
  try {
    for (;;) {
      try {
        // Unlike a plain write, a link appears whole or not at all.
        await link(claim, lock);
        break;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
      await sleep(LOCK_RETRY_MS * (1 + Math.random()));
      removeIfStale(lock);
    }
  } finally {
    await rm(claim, { force: true });
  }
  try {
    return await work();
  } finally {
    await rm(lock, { force: true });
  }
}

/** Synchronous, to leave another process the least time to take the lock between the check and the removal. */
function removeIfStale(lock: string): void {
  try {
    if (isAlive(processMarkSchema.parse(JSON.parse(readFileSync(lock, 'utf8'))))) return;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return;
  }
  rmSync(lock, { force: true });
}
