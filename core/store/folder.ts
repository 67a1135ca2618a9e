import fs from 'node:fs';
import { copyFile, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createFile, replaceFile, TEMPORARY_PREFIX } from '../util/atomic-file.ts';
import { mapLimited } from '../util/concurrency.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { compareText } from '../util/hash.ts';
import type { ObjectInfo, Store } from './store.ts';

// These cost far less for a small file than those of node:fs/promises.
const readFile = promisify(fs.readFile);
const writeFile = promisify(fs.writeFile);

const PARALLEL_FILES = 16;
const REMEDIES: Record<string, string> = {
  ENOSPC: 'the disk is full; free some space and run again',
  EDQUOT: 'the disk quota is used up; free some space and run again',
  EACCES: 'permission is denied; grant it, or choose another --store',
  EPERM: 'permission is denied; grant it, or choose another --store',
  EROFS: 'the disk is read-only; choose another --store',
  ENOTDIR: 'a file stands where a folder is needed; move it, or choose another --store',
  EEXIST: 'a file stands where a folder is needed; move it, or choose another --store',
};

function storeError(path: string, cause: unknown): GoldleafError {
  const remedy = REMEDIES[codeOf(cause) ?? ''];
  return remedy
    ? new GoldleafError('settings', 'store_refused', `cannot use "${path}": ${remedy}`, { cause })
    : new GoldleafError('outage', 'store_unavailable', `cannot use "${path}": ${messageOf(cause)}`, { cause });
}

async function unlessMissing<T>(path: string, work: (path: string) => Promise<T>): Promise<T | undefined> {
  try {
    return await work(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw storeError(path, error);
  }
}

const writing = <T>(path: string, work: (path: string) => Promise<T>): Promise<T> =>
  work(path).catch((error: unknown) => Promise.reject(storeError(path, error)));

const flushed =
  (data: Uint8Array) =>
  (path: string): Promise<void> =>
    writeFile(path, data, { flush: true });

/** A store in the folder `root` (an absolute path), which is made at the first write. */
export function folderStore(root: string): Store {
  const pathOf = (key: string): string => join(root, key);

  async function listFolder(folder: string, shallow: boolean): Promise<ObjectInfo[]> {
    const entries = await unlessMissing(pathOf(folder), (path) => readdir(path, { withFileTypes: true }));
    const found = await mapLimited(entries ?? [], PARALLEL_FILES, async (entry): Promise<ObjectInfo[]> => {
      const key = folder + entry.name;
      if (entry.isDirectory()) return shallow ? [] : listFolder(`${key}/`, false);
      if (entry.name.startsWith(TEMPORARY_PREFIX)) return [];
      const info = await unlessMissing(pathOf(key), (path) => stat(path));
      return info ? [{ key, size: info.size }] : [];
    });
    return found.flat();
  }

  return {
    location: root,
    get: (key) => unlessMissing(pathOf(key), (path) => readFile(path)),
    has: async (key) => (await unlessMissing(pathOf(key), (path) => stat(path))) !== undefined,
    put: (key, data) => writing(pathOf(key), (path) => replaceFile(path, flushed(data))),
    putFile: (key, from) => writing(pathOf(key), (path) => replaceFile(path, (draft) => copyFile(from, draft))),
    putIfAbsent: (key, data) => writing(pathOf(key), (path) => createFile(path, flushed(data))),
    list: async (folder, { shallow = false } = {}) =>
      (await listFolder(folder, shallow)).sort((a, b) => compareText(a.key, b.key)),
    deleteOldVersions: async () => {},
    async delete(keys) {
      await mapLimited(keys, PARALLEL_FILES, (key) => unlessMissing(pathOf(key), (path) => rm(path)));
    },
  };
}
