import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { z } from 'zod';
import { GoldleafError } from '../util/errors.ts';
import { DEFAULT_STORE } from '../util/project.ts';
import { isS3Uri } from '../util/s3-uri.ts';
import { keys } from './keys.ts';
import type { Store } from './store.ts';

/** Format 2 adds the catalog's sorted runs, and entries that are no rows. A store of format 1 is read as it is. */
export const FORMAT_VERSION = 2;

const formatSchema = z.object({
  version: z.int(),
  id: z.string(),
  /** The project folders that a folder store has lain in, the present one last. */
  homes: z.array(z.string()).optional(),
});
type StoreFormat = z.infer<typeof formatSchema>;

function parseFormat(store: Store, bytes: Uint8Array): StoreFormat {
  try {
    return formatSchema.parse(JSON.parse(Buffer.from(bytes).toString()));
  } catch (cause) {
    const remedy = 'if this is a Goldleaf store, delete that file and it is written again; else choose another --store';
    const message = `${store.location}/${keys.format} is damaged; ${remedy}`;
    throw new GoldleafError('settings', 'store_damaged', message, { cause });
  }
}

/** Undefined where there is no store yet. */
export async function readFormat(store: Store): Promise<StoreFormat | undefined> {
  const bytes = await store.get(keys.format);
  const format = bytes && parseFormat(store, bytes);
  if (!format || format.version <= FORMAT_VERSION) return format;
  const message = `${store.location} has format ${format.version}, and this Goldleaf reads up to ${FORMAT_VERSION}; upgrade Goldleaf`;
  throw new GoldleafError('settings', 'store_too_new', message);
}

export function writeFormat(store: Store, { id, homes }: Omit<StoreFormat, 'version'>): Promise<void> {
  const home = homeOf(store);
  const format = { version: FORMAT_VERSION, id, homes: homes ?? (home === undefined ? undefined : [home]) };
  return store.put(keys.format, Buffer.from(`${JSON.stringify(format)}\n`));
}

/** To be called before anything is written that an earlier release would misread. That release then refuses the store. */
export async function raiseFormat(store: Store): Promise<void> {
  const format = await readFormat(store);
  if (format && format.version < FORMAT_VERSION) await writeFormat(store, format);
}

/** The project folder of a store that lies in one under its default name. */
export const homeOf = ({ location }: Store): string | undefined =>
  !isS3Uri(location) && basename(location) === DEFAULT_STORE ? realPath(dirname(location)) : undefined;

const realPath = (path: string): string => (existsSync(path) ? realpathSync.native(path) : path);

/** Whether the store lies in another project folder than it did. */
export async function hasMoved(store: Store): Promise<boolean> {
  const home = homeOf(store);
  return home !== undefined && home !== ((await readFormat(store))?.homes?.at(-1) ?? home);
}
