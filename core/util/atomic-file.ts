import { randomUUID } from 'node:crypto';
import { constants, copyFile, link, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './errors.ts';

export const TEMPORARY_PREFIX = '.goldleaf-tmp-';

/** On Windows, a virus scanner or an indexer holds a new file open for a moment, and a rename fails meanwhile. */
const HELD_OPEN = { codes: ['EPERM', 'EACCES', 'EBUSY'], pausesMs: [10, 30, 100, 300, 1000, 3000] };

type Write = (temporaryPath: string) => Promise<void>;

async function renameWhenFree(from: string, to: string): Promise<void> {
  for (const pauseMs of process.platform === 'win32' ? HELD_OPEN.pausesMs : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!HELD_OPEN.codes.includes(codeOf(error) ?? '')) throw error;
      await sleep(pauseMs);
    }
  }
  await rename(from, to);
}

async function temporaryBeside(path: string): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  return join(dirname(path), TEMPORARY_PREFIX + randomUUID());
}

/** Lets `write` fill a file beside `path`, then moves it into place: a reader sees the old file or the whole new one. */
export async function replaceFile(path: string, write: Write): Promise<void> {
  const temporaryPath = await temporaryBeside(path);
  try {
    await write(temporaryPath);
    await renameWhenFree(temporaryPath, path);
  } catch (error) {
    await rm(temporaryPath, { force: true });
    throw error;
  }
}

/** The same, but a file that is already there is kept, and false is returned. */
export async function createFile(path: string, write: Write): Promise<boolean> {
  const temporaryPath = await temporaryBeside(path);
  try {
    await write(temporaryPath);
    // A link appears whole or not at all, but some file systems have none.
    await link(temporaryPath, path).catch(() => copyFile(temporaryPath, path, constants.COPYFILE_EXCL));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  } finally {
    await rm(temporaryPath, { force: true });
  }
}

export const writeFileAtomic = (path: string, data: string | Uint8Array): Promise<void> =>
  replaceFile(path, (temporaryPath) => writeFile(temporaryPath, data));
