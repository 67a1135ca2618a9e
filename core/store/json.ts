import { promisify } from 'node:util';
import { gunzip, gunzipSync, gzip, gzipSync } from 'node:zlib';
import type { z } from 'zod';
import { GoldleafError } from '../util/errors.ts';
import type { Store } from './store.ts';

// Objects are gzipped JSON (`*.json.gz`): the gzip checksum is what shows that one is damaged.

const FAST = { level: 1 };
/** Below this size, handing the work to the thread pool costs more than doing it here. */
const SMALL_BYTES = 16_384;

const compress = (json: string): Buffer | Promise<Buffer> =>
  json.length < SMALL_BYTES ? gzipSync(json, FAST) : promisify(gzip)(json, FAST);

const decompress = (bytes: Uint8Array): Buffer | Promise<Buffer> =>
  bytes.length < SMALL_BYTES ? gunzipSync(bytes) : promisify(gunzip)(bytes);

export async function putJsonText(store: Store, key: string, json: string): Promise<void> {
  await store.put(key, await compress(json));
}

export const putJson = (store: Store, key: string, value: unknown): Promise<void> =>
  putJsonText(store, key, JSON.stringify(value));

/** For objects that cannot be computed again. A damaged one is an error with the code `store_damaged`. */
export async function getJson<T>(store: Store, key: string, schema: z.ZodType<T>): Promise<T | undefined> {
  const bytes = await store.get(key);
  if (bytes === undefined) return undefined;
  try {
    return schema.parse(JSON.parse((await decompress(bytes)).toString()));
  } catch (cause) {
    const message = `"${key}" in ${store.location} is damaged; restore it from a backup`;
    throw new GoldleafError('settings', 'store_damaged', message, { cause });
  }
}

export const isDamage = (error: unknown): error is GoldleafError =>
  error instanceof GoldleafError && error.code === 'store_damaged';

/** For results that can be computed again. A damaged one counts as missing. */
export async function getCached<T>(store: Store, key: string, schema: z.ZodType<T>): Promise<T | undefined> {
  try {
    return await getJson(store, key, schema);
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}
