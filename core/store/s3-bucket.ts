import { GoldleafError } from '../util/errors.ts';
import { s3Error, sdk, sharedClient, statusOfS3Error } from './s3-client.ts';
import { deleteObjects, deleteOldVersions } from './s3-delete.ts';
import { uploadFile } from './s3-upload.ts';

/** Precondition Failed, or Conflict when another write of the key is under way. */
const KEY_TAKEN = [412, 409];

interface S3Object {
  key: string;
  size: number;
  etag: string;
}

/** The few S3 calls that the store and `s3://` sources need, with their failures sorted. */
interface Bucket {
  get(key: string): Promise<{ bytes: Uint8Array; etag: string } | undefined>;
  head(key: string): Promise<S3Object | undefined>;
  put(key: string, data: Uint8Array): Promise<void>;
  putFile(key: string, path: string): Promise<void>;
  putIfAbsent(key: string, data: Uint8Array): Promise<boolean>;
  list(prefix: string, shallow?: boolean): Promise<S3Object[]>;
  delete(keys: string[]): Promise<void>;
  deleteOldVersions(prefix: string, only?: RegExp): Promise<void>;
}

export function openBucket(Bucket: string): Bucket {
  const client = sharedClient();

  async function call<T>(key: string, request: () => Promise<T>): Promise<T> {
    try {
      return await request();
    } catch (error) {
      throw error instanceof GoldleafError ? error : s3Error(`s3://${Bucket}/${key}`, error);
    }
  }

  function missing(error: unknown): undefined {
    if (error instanceof Error && ['NoSuchKey', 'NotFound'].includes(error.name)) return undefined;
    throw error;
  }

  return {
    get: (Key) =>
      call(Key, async () => {
        const reply = await client.send(new sdk.GetObjectCommand({ Bucket, Key })).catch(missing);
        return reply?.Body && { bytes: await reply.Body.transformToByteArray(), etag: reply.ETag ?? '' };
      }),
    head: (Key) =>
      call(Key, async () => {
        const reply = await client.send(new sdk.HeadObjectCommand({ Bucket, Key })).catch(missing);
        return reply && { key: Key, size: reply.ContentLength ?? 0, etag: reply.ETag ?? '' };
      }),
    put: (Key, Body) =>
      call(Key, async () => void (await client.send(new sdk.PutObjectCommand({ Bucket, Key, Body })))),
    putFile: (Key, path) => call(Key, () => uploadFile(client, { Bucket, Key }, path)),
    putIfAbsent: (Key, Body) =>
      call(Key, async () => {
        try {
          await client.send(new sdk.PutObjectCommand({ Bucket, Key, Body, IfNoneMatch: '*' }));
          return true;
        } catch (error) {
          if (KEY_TAKEN.includes(statusOfS3Error(error) ?? 0)) return false;
          throw error;
        }
      }),
    list: (Prefix, shallow) =>
      call(Prefix, async () => {
        const objects: S3Object[] = [];
        for await (const page of sdk.paginateListObjectsV2(
          { client },
          { Bucket, Prefix, Delimiter: shallow ? '/' : undefined },
        )) {
          for (const { Key, Size = 0, ETag = '' } of page.Contents ?? []) {
            if (Key && !Key.endsWith('/')) objects.push({ key: Key, size: Size, etag: ETag });
          }
        }
        return objects;
      }),
    delete: (keys) => call(keys[0] ?? '', () => deleteObjects(client, Bucket, keys)),
    deleteOldVersions: (prefix, only) => call(prefix, () => deleteOldVersions(client, Bucket, prefix, only)),
  };
}
