import type { S3Client } from '@aws-sdk/client-s3';
import { chunked } from '../util/concurrency.ts';
import { GoldleafError, messageOf } from '../util/errors.ts';

// Read when the SDK is used: it would warn on every start under Node 20.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
const sdk = await import('@aws-sdk/client-s3');

const KEYS_PER_DELETE = 1000;
const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 60_000;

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
  list(prefix: string, shallow?: boolean): Promise<S3Object[]>;
  delete(keys: string[]): Promise<void>;
}

const clients = new Map<string | undefined, S3Client>();

function sharedClient(): S3Client {
  const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL || undefined;
  const otherMake = {
    endpoint,
    region: process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || 'us-east-1',
    forcePathStyle: true,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  } as const;
  const client =
    clients.get(endpoint) ??
    new sdk.S3Client({
      ...(endpoint ? otherMake : { followRegionRedirects: true }),
      requestHandler: { connectionTimeout: CONNECT_TIMEOUT_MS, socketTimeout: SILENCE_TIMEOUT_MS },
    });
  clients.set(endpoint, client);
  return client;
}

function remedyFor(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.name === 'CredentialsProviderError')
    return 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE';
  if (error.message.includes('Region is missing')) return 'set AWS_REGION';
  if (error.name === 'NoSuchBucket') return 'create the bucket, or check its name';
  if (!(error instanceof sdk.S3ServiceException) || error.name === 'RequestTimeout') return undefined;
  const status = error.$metadata.httpStatusCode ?? 0;
  if (status === 507) return 'free some space and run again';
  const passing = status >= 500 || status < 300 || [408, 409, 429].includes(status);
  return passing ? undefined : "check the AWS keys, the region and the bucket's permissions";
}

function s3Error(uri: string, cause: unknown): GoldleafError {
  const remedy = remedyFor(cause);
  const problem = `cannot use ${uri}: ${messageOf(cause) || 'no connection'}`;
  return remedy
    ? new GoldleafError('settings', 'store_refused', `${problem}; ${remedy}`, { cause })
    : new GoldleafError('outage', 'store_unavailable', `${problem}; check that the S3 server is up`, { cause });
}

export function openBucket(Bucket: string): Bucket {
  const client = sharedClient();

  async function call<T>(key: string, request: () => Promise<T>): Promise<T> {
    try {
      return await request();
    } catch (error) {
      throw s3Error(`s3://${Bucket}/${key}`, error);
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
    async delete(keys) {
      for (const some of chunked(keys, KEYS_PER_DELETE)) {
        const Delete = { Objects: some.map((Key) => ({ Key })), Quiet: true };
        const reply = await call('', () => client.send(new sdk.DeleteObjectsCommand({ Bucket, Delete })));
        const [refused] = reply.Errors ?? [];
        if (!refused) continue;
        const message = `cannot delete s3://${Bucket}/${refused.Key}: ${refused.Message}; check the bucket's permissions`;
        throw new GoldleafError('settings', 'store_refused', message);
      }
    },
  };
}
