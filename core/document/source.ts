import { realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve, sep } from 'node:path';
import { z } from 'zod';
import { projectRoot } from '../util/project.ts';
import { isS3Uri } from '../util/s3-uri.ts';

/** A file as a scan saw it. */
export const sourceVersionSchema = z.object({
  /** A real absolute path or an `s3://` URI. */
  uri: z.string(),
  size: z.number(),
  /** Changes whenever the file does: its size and time, or its ETag. */
  stamp: z.string(),
  observedAt: z.number(),
  /** For a member of an archive, a mail or a PDF: the file in the source that holds it. Its stamp is then its hash. */
  container: z.string().optional(),
  /** The file was gone at the last scan of its source. */
  missing: z.literal(true).optional(),
});
export type SourceVersion = z.infer<typeof sourceVersionSchema>;

export const pageRangeSchema = z.object({ first: z.int().positive(), last: z.int().positive() });
export type PageRange = z.infer<typeof pageRangeSchema>;

/** A member's path is its container's, this mark, and its name: `inbox/batch.zip!/2024/lease.pdf`. */
export const membersPrefix = (uri: string): string => `${uri}!/`;

/** A file that was handed over as bytes, and exists only in bronze. Its stamp is their hash. */
export const uploadUri = (fileName: string): string => `upload://${fileName}`;

export const isUpload = (uri: string): boolean => uri.startsWith(uploadUri(''));

export const isLocal = (uri: string): boolean => !isS3Uri(uri) && !isUpload(uri);

/** Composed, so that a name means the same however a file system spells its accents. */
export const fileNameOf = (uri: string): string =>
  (isLocal(uri) ? basename(uri) : posix.basename(uri)).normalize('NFC');

/** Relative to the project's folder where the file lies under it. */
export function displayPath(uri: string): string {
  const here = join(projectRoot(), sep);
  return uri.startsWith(here) ? uri.slice(here.length) : uri;
}

/** The one spelling of a place that a user typed, whether or not it still exists. */
export function canonicalUri(place: string): string {
  if (!isLocal(place)) return place;
  const path = resolve(place);
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(canonicalUri(dirname(path)), basename(path));
  }
}

/** Whether `uri` is the file `place` or lies in the folder or container `place`. Both are canonical. */
export function isWithin(uri: string, place: string): boolean {
  const separator = isLocal(place) ? sep : '/';
  const prefixes = [place.endsWith(separator) ? place : place + separator, membersPrefix(place)];
  return uri === place || prefixes.some((prefix) => uri.startsWith(prefix));
}
