import { open, stat } from 'node:fs/promises';
import { fileNameOf, isUpload, type SourceVersion } from '../document/source.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { isS3Uri, splitS3Uri } from '../util/s3-uri.ts';
import { rawPath } from './raw-path.ts';
import { localStamp } from './scan.ts';

/** The bytes, with the stamp that they had: the file may have changed since the scan. */
interface SourceBytes {
  bytes: Uint8Array;
  stamp: string;
}

const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

const missing = (uri: string): GoldleafError =>
  new GoldleafError(
    'input',
    'source_missing',
    `"${fileNameOf(uri)}" was gone before it could be read; put it back and run again`,
  );

async function readLocal(uri: string): Promise<SourceBytes> {
  try {
    const file = await open(rawPath(uri));
    try {
      const stamp = localStamp(await file.stat());
      const bytes = await file.readFile();
      if (localStamp(await file.stat()) === stamp) return { bytes, stamp };
      throw new Error('it is still being written');
    } finally {
      await file.close();
    }
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') throw missing(uri);
    const problem = `cannot read "${fileNameOf(uri)}"`;
    throw ['EACCES', 'EPERM', 'EISDIR', 'ERR_FS_FILE_TOO_LARGE'].includes(codeOf(cause) ?? '')
      ? new GoldleafError(
          'input',
          'source_unreadable',
          `${problem} (${codeOf(cause)}); check its permissions and run again`,
        )
      : new GoldleafError('outage', 'source_busy', `${problem}: ${messageOf(cause)}; run again when it is free`, {
          cause,
        });
  }
}

/** An expired token or a missing bucket concerns the whole run. */
const concernsOneObject = (error: unknown): boolean =>
  error instanceof Error &&
  error.cause instanceof Error &&
  /^(AccessDenied|InvalidObjectState|KMS)/.test(error.cause.name);

async function readS3(uri: string): Promise<SourceBytes> {
  const { bucket, key } = splitS3Uri(uri);
  const { openBucket } = await import('../store/s3-bucket.ts');
  const object = await openBucket(bucket)
    .get(key)
    .catch((cause: unknown) => {
      // One object may be closed to us, or archived, while its neighbours are not.
      if (codeOf(cause) !== 'store_refused' || !concernsOneObject(cause)) throw cause;
      throw new GoldleafError('input', 'source_unreadable', messageOf(cause), { cause });
    });
  if (!object) throw missing(uri);
  return { bytes: object.bytes, stamp: object.etag };
}

export function fileTooLarge(fileName: string, size: number, maxBytes: number): GoldleafError {
  const message = `"${fileName}" is ${megabytes(size)}, over the limit of ${megabytes(maxBytes)}; split it, or raise the limit in the pipeline file's parse section`;
  return new GoldleafError('input', 'file_too_large', message);
}

export async function readSource({ uri, size }: SourceVersion, maxBytes: number): Promise<SourceBytes> {
  if (size > maxBytes) throw fileTooLarge(fileNameOf(uri), size, maxBytes);
  return isS3Uri(uri) ? readS3(uri) : readLocal(uri);
}

/** True only where the file is known not to exist, and not where it merely cannot be reached. */
export async function isGone(uri: string): Promise<boolean> {
  if (isUpload(uri)) return false;
  if (!isS3Uri(uri))
    return stat(rawPath(uri)).then(
      () => false,
      (error: unknown) => ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? ''),
    );
  const { bucket, key } = splitS3Uri(uri);
  const { openBucket } = await import('../store/s3-bucket.ts');
  return openBucket(bucket)
    .head(key)
    .then(
      (object) => object === undefined,
      () => false,
    );
}
