import { createHash } from 'node:crypto';
import type { ListObjectVersionsOutput, ObjectIdentifier, S3Client } from '@aws-sdk/client-s3';
import { chunked } from '../util/concurrency.ts';
import { GoldleafError } from '../util/errors.ts';
import { sdk, statusOfS3Error } from './s3-client.ts';

const KEYS_PER_DELETE = 1000;
/** Method Not Allowed and Not Implemented. */
const NO_VERSIONING = [405, 501];
const TEMPORARY_ERRORS = ['InternalError', 'SlowDown', 'ServiceUnavailable'];

/** Some servers want this header on a delete, and the SDK no longer sends it. */
function withContentMd5(command: InstanceType<typeof sdk.DeleteObjectsCommand>): typeof command {
  command.middlewareStack.add(
    (next) => (args) => {
      const { body, headers } = args.request as { body: string; headers: Record<string, string> };
      headers['content-md5'] = createHash('md5').update(body).digest('base64');
      return next(args);
    },
    { step: 'build' },
  );
  return command;
}

async function deleteListed(client: S3Client, Bucket: string, objects: ObjectIdentifier[]): Promise<void> {
  for (const Objects of chunked(objects, KEYS_PER_DELETE)) {
    const reply = await client.send(
      withContentMd5(new sdk.DeleteObjectsCommand({ Bucket, Delete: { Objects, Quiet: true } })),
    );
    const isTemporary = ({ Code = '' }: { Code?: string }): boolean => TEMPORARY_ERRORS.includes(Code);
    const failed = reply.Errors?.find((error) => !isTemporary(error)) ?? reply.Errors?.[0];
    if (!failed) continue;
    const problem = `cannot delete s3://${Bucket}/${failed.Key}: ${failed.Message}`;
    throw isTemporary(failed)
      ? new GoldleafError('outage', 'store_unavailable', `${problem}; run again`)
      : new GoldleafError('settings', 'store_refused', `${problem}; check the bucket's permissions and object locks`);
  }
}

export const deleteObjects = (client: S3Client, Bucket: string, keys: string[]): Promise<void> =>
  deleteListed(
    client,
    Bucket,
    keys.map((Key) => ({ Key })),
  );

async function keepsVersions(client: S3Client, Bucket: string): Promise<boolean> {
  try {
    return (await client.send(new sdk.GetBucketVersioningCommand({ Bucket }))).Status !== undefined;
  } catch (error) {
    if (NO_VERSIONING.includes(statusOfS3Error(error) ?? 0)) return false;
    throw error;
  }
}

/** On a versioned bucket, a delete only adds a marker, and a write keeps what it replaces. This removes both. */
export async function deleteOldVersions(
  client: S3Client,
  Bucket: string,
  Prefix: string,
  only?: RegExp,
): Promise<void> {
  if (!(await keepsVersions(client, Bucket))) return;
  const versions: ObjectIdentifier[] = [];
  const markers: ObjectIdentifier[] = [];
  const isWanted = ({ Key = '' }: { Key?: string }): boolean => only?.test(Key.slice(Prefix.length)) ?? true;
  for (let after: object | undefined = {}; after; ) {
    const page: ListObjectVersionsOutput = await client.send(
      new sdk.ListObjectVersionsCommand({ Bucket, Prefix, ...after }),
    );
    for (const { Key, VersionId, IsLatest } of page.Versions?.filter(isWanted) ?? [])
      if (!IsLatest) versions.push({ Key, VersionId });
    for (const { Key, VersionId } of page.DeleteMarkers?.filter(isWanted) ?? []) markers.push({ Key, VersionId });
    after = page.IsTruncated ? { KeyMarker: page.NextKeyMarker, VersionIdMarker: page.NextVersionIdMarker } : undefined;
  }
  // Markers go last, or the versions under them would be current again.
  await deleteListed(client, Bucket, versions);
  await deleteListed(client, Bucket, markers);
}
