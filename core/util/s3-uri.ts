import { GoldleafError } from './errors.ts';

export const isS3Uri = (location: string): boolean => location.startsWith('s3://');

/** Not parsed as a URL: a key may hold `?`, `#` and `%`. */
export function splitS3Uri(uri: string): { bucket: string; key: string } {
  const [, bucket, key = ''] = /^s3:\/\/([^/]+)(?:\/(.*))?$/s.exec(uri) ?? [];
  if (!bucket) throw new GoldleafError('settings', 'bad_uri', `"${uri}" names no bucket; write s3://bucket/prefix`);
  return { bucket, key };
}

/** The key as a prefix that matches whole folder names only. */
export const asFolder = (key: string): string => (key === '' || key.endsWith('/') ? key : `${key}/`);
