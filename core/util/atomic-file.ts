import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export const TEMPORARY_PREFIX = '.goldleaf-tmp-';

/** Lets `write` fill a file beside `path`, then moves it into place: a reader sees the old file or the whole new one. */
export async function replaceFile(path: string, write: (temporaryPath: string) => Promise<void>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const temporaryPath = join(dirname(path), TEMPORARY_PREFIX + randomUUID());
  try {
    await write(temporaryPath);
    await rename(temporaryPath, path);
  } catch (error) {
    await rm(temporaryPath, { force: true });
    throw error;
  }
}

export const writeFileAtomic = (path: string, data: string | Uint8Array): Promise<void> =>
  replaceFile(path, (temporaryPath) => writeFile(temporaryPath, data));
