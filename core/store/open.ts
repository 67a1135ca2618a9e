import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { GoldleafError } from '../util/errors.ts';
import { fingerprint } from '../util/hash.ts';
import { DEFAULT_STORE, projectRoot } from '../util/project.ts';
import { isS3Uri } from '../util/s3-uri.ts';
import { folderStore } from './folder.ts';
import { FORMAT_VERSION, readFormat, writeFormat } from './format.ts';
import { keys } from './keys.ts';
import type { Store } from './store.ts';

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

export const storeLocation = (flag: string | undefined): string =>
  flag || process.env.GOLDLEAF_STORE || join(projectRoot(), DEFAULT_STORE);

/** The store named by the flag or the environment, else the project's. Unless `create` is set, nothing is written. */
export async function openStore(flag: string | undefined, { create = false } = {}): Promise<OpenStore> {
  const store = await connectStore(storeLocation(flag));
  const format = await readFormat(store);
  const id = format?.id ?? newStoreId(store);
  if (create && format?.version !== FORMAT_VERSION) await writeFormat(store, { id });
  return { ...store, id };
}

/** For commands that would do harm with a mistyped location, such as writing empty tables over good ones. */
export async function openExistingStore(flag: string | undefined): Promise<OpenStore> {
  const store = await openStore(flag);
  if (await store.has(keys.format)) return store;
  const message = `there is no store at ${store.location}; start with "goldleaf run SOURCE", or check --store`;
  throw new GoldleafError('settings', 'store_missing', message);
}
