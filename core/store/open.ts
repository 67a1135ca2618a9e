import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { z } from 'zod';
import { GoldleafError } from '../util/errors.ts';
import { fingerprint } from '../util/hash.ts';
import { isS3Uri } from '../util/s3-uri.ts';
import { folderStore } from './folder.ts';
import { keys } from './keys.ts';
import type { Store } from './store.ts';

export const DEFAULT_STORE = '.goldleaf';
const FORMAT_VERSION = 1;

const formatSchema = z.object({ version: z.int(), id: z.string() });

export interface OpenStore extends Store {
  /** Stays with the store when it is copied. Task queues and workflow ids hold it. */
  readonly id: string;
}

/** The objects at a location, without any check of what they are. */
export async function connectStore(location: string): Promise<Store> {
  if (isS3Uri(location)) return (await import('./s3.ts')).s3Store(location);
  if (/^[a-z][a-z0-9+]+:\/\//i.test(location)) {
    throw new GoldleafError(
      'settings',
      'store_unsupported',
      `"${location}" is no store; give a folder or an s3:// URI`,
    );
  }
  return folderStore(resolve(location));
}

/** Made from the location, so that commands that create one store at the same moment agree without a lock. */
function newStoreId({ location }: Store): string {
  const place = isS3Uri(location) ? (process.env.AWS_ENDPOINT_URL_S3 ?? process.env.AWS_ENDPOINT_URL) : hostname();
  return fingerprint([place, location]).slice(0, 12);
}

function readFormat(store: Store, bytes: Uint8Array): z.infer<typeof formatSchema> {
  try {
    return formatSchema.parse(JSON.parse(Buffer.from(bytes).toString()));
  } catch (cause) {
    const remedy = 'if this is a Goldleaf store, delete that file and it is written again; else choose another --store';
    throw new GoldleafError('settings', 'store_damaged', `${store.location}/${keys.format} is damaged; ${remedy}`, {
      cause,
    });
  }
}

/** The store named by the flag or the environment. Unless `create` is set, nothing is written. */
export async function openStore(flag: string | undefined, { create = false } = {}): Promise<OpenStore> {
  const store = await connectStore(flag || process.env.GOLDLEAF_STORE || DEFAULT_STORE);
  const bytes = await store.get(keys.format);
  const format = bytes ? readFormat(store, bytes) : { version: FORMAT_VERSION, id: newStoreId(store) };
  if (format.version > FORMAT_VERSION) {
    const message = `${store.location} has format ${format.version}, and this Goldleaf reads up to ${FORMAT_VERSION}; upgrade Goldleaf`;
    throw new GoldleafError('settings', 'store_too_new', message);
  }
  if (!bytes && create) await store.put(keys.format, Buffer.from(`${JSON.stringify(format)}\n`));
  return { ...store, id: format.id };
}

/** For commands that would do harm with a mistyped location, such as writing empty tables over good ones. */
export async function openExistingStore(flag: string | undefined): Promise<OpenStore> {
  const store = await openStore(flag);
  if (await store.has(keys.format)) return store;
  const message = `there is no store at ${store.location}; start with "goldleaf run SOURCE", or check --store`;
  throw new GoldleafError('settings', 'store_missing', message);
}
