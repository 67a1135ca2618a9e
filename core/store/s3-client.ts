import type { S3Client } from '@aws-sdk/client-s3';
import { GoldleafError, messageOf } from '../util/errors.ts';

// Read when the SDK is used: it would warn on every start under Node 20.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
export const sdk: typeof import('@aws-sdk/client-s3') = await import('@aws-sdk/client-s3');

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 60_000;

const clients = new Map<string | undefined, S3Client>();

export function sharedClient(): S3Client {
  const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL || undefined;
  const otherServer = {
    endpoint,
    region: process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || 'us-east-1',
    forcePathStyle: true,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  } as const;
  const client =
    clients.get(endpoint) ??
    new sdk.S3Client({
      ...(endpoint ? otherServer : { followRegionRedirects: true }),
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
  if (/^(ExpiredToken|TokenRefreshRequired)/.test(error.name)) return 'renew the AWS credentials, and run again';
  if (!(error instanceof sdk.S3ServiceException) || error.name === 'RequestTimeout') return undefined;
  const status = error.$metadata.httpStatusCode ?? 0;
  if (status === 507) return 'free some space and run again';
  if (status === 501) return 'this S3 server lacks a call that Goldleaf needs; upgrade it, or use another';
  const isTemporary = status >= 500 || status < 300 || [408, 409, 429].includes(status);
  if (isTemporary) return undefined;
  return 'check the AWS keys, the region and the permissions; without s3:ListBucket, even a missing key is refused';
}

export function s3Error(uri: string, cause: unknown): GoldleafError {
  const remedy = remedyFor(cause);
  const problem = `cannot use ${uri}: ${messageOf(cause) || 'no connection'}`;
  return remedy
    ? new GoldleafError('settings', 'store_refused', `${problem}; ${remedy}`, { cause })
    : new GoldleafError('outage', 'store_unavailable', `${problem}; check that the S3 server is up`, { cause });
}

export const statusOfS3Error = (error: unknown): number | undefined =>
  error instanceof sdk.S3ServiceException ? error.$metadata.httpStatusCode : undefined;
