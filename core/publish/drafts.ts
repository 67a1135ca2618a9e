import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Store } from '../store/store.ts';
import type { Emit } from '../tabular/table.ts';
import { emitToFile } from '../tabular/write.ts';
import { TEMPORARY_PREFIX } from '../util/atomic-file.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { isS3Uri } from '../util/s3-uri.ts';

/** Files that are written piece by piece on this disk, and handed to their destination whole. */
export interface Drafts {
  start(name: string): Emit;
  publish(name: string): Promise<void>;
}

function sortError(error: unknown, { location }: Store): unknown {
  const remedy = 'the results are stored, so mend that or choose another --out, then run "goldleaf export"';
  if (error instanceof GoldleafError) {
    if (error.code !== 'store_refused' || !error.message.includes(location)) return error;
    const message = `cannot write the tables to ${location} (${messageOf(error.cause ?? error)}); ${remedy}`;
    return new GoldleafError('settings', 'output_refused', message, { cause: error });
  }
  if (!/^E[A-Z]+$/.test(codeOf(error) ?? '')) return error;
  const message = `cannot prepare the tables in ${tmpdir()} (${messageOf(error)}); make room there or set TMPDIR, then run "goldleaf export"`;
  return new GoldleafError('settings', 'output_refused', message, { cause: error });
}

/** A container with a read-only root may have nowhere to write but the destination. */
async function makeDraftFolder({ location }: Store): Promise<string> {
  try {
    return await mkdtemp(join(tmpdir(), 'goldleaf-tables-'));
  } catch (error) {
    if (isS3Uri(location)) throw error;
    await mkdir(location, { recursive: true });
    return mkdtemp(join(location, TEMPORARY_PREFIX));
  }
}

export async function withDrafts<T>(destination: Store, work: (drafts: Drafts) => Promise<T>): Promise<T> {
  let folder: string | undefined;
  const paths = new Map<string, string>();
  try {
    const root = await makeDraftFolder(destination);
    folder = root;
    return await work({
      start(name) {
        const path = join(root, String(paths.size));
        paths.set(name, path);
        return emitToFile(path);
      },
      async publish(name) {
        const path = paths.get(name) ?? '';
        await destination.putFile(name, path);
        await rm(path, { force: true });
      },
    });
  } catch (error) {
    throw sortError(error, destination);
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}
