import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { canonicalUri, displayPath, isWithin, type SourceVersion } from '../document/source.ts';
import { mapLimited } from '../util/concurrency.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import { compareText } from '../util/hash.ts';
import { asFolder, isS3Uri, splitS3Uri } from '../util/s3-uri.ts';
import { isDocumentName, isLitter, isLitterFile } from './names.ts';
import { bytesToPath, rawPath } from './raw-path.ts';

const PARALLEL_STATS = 16;

interface Scan {
  /** In order of URI. */
  files: SourceVersion[];
  /** The local folders that were read. */
  folders: string[];
  /** Parts of a source that could not be read, each with its remedy. */
  problems: string[];
}

export const localStamp = ({ size, mtimeMs }: Stats): string => `${size}@${mtimeMs}`;

interface Scanning {
  files: Map<string, SourceVersion>;
  folders: Set<string>;
  problems: string[];
  skipped: string[];
  observedAt: number;
}

function addFile(scan: Scanning, uri: string, size: number, stamp: string): void {
  scan.files.set(uri, { uri, size, stamp, observedAt: scan.observedAt });
}

function noteProblem(scan: Scanning, path: string, error: unknown): void {
  scan.problems.push(
    `cannot read "${displayPath(path)}" (${codeOf(error) ?? messageOf(error)}); check it and its permissions`,
  );
}

async function scanFolder(scan: Scanning, folder: string): Promise<void> {
  if (scan.folders.has(folder)) return;
  scan.folders.add(folder);
  const names = (await readdir(rawPath(folder), { encoding: 'buffer' })).map(bytesToPath);
  const links = new Set(
    (await readdir(rawPath(folder), { withFileTypes: true })).filter((e) => e.isSymbolicLink()).map((e) => e.name),
  );
  const subfolders: string[] = [];
  await mapLimited(names, PARALLEL_STATS, async (name) => {
    if (isLitter(name)) return;
    const path = join(folder, name);
    try {
      const real = links.has(name) ? bytesToPath(await realpath(rawPath(path), 'buffer')) : path;
      const info = await stat(rawPath(real));
      if (info.isDirectory() && !scan.skipped.includes(real)) subfolders.push(real);
      else if (info.isFile() && !isLitterFile(name)) addFile(scan, real, info.size, localStamp(info));
    } catch (error) {
      const movedAway = codeOf(error) === 'ENOENT' && !links.has(name);
      if (!movedAway && isDocumentName(name)) noteProblem(scan, path, error);
    }
  });
  for (const subfolder of subfolders) {
    await scanFolder(scan, subfolder).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') noteProblem(scan, subfolder, error);
    });
  }
}

async function scanLocal(scan: Scanning, place: string): Promise<void> {
  const path = canonicalUri(place);
  try {
    const info = await stat(path);
    if (info.isDirectory()) await scanFolder(scan, path);
    else if (info.isFile()) addFile(scan, path, info.size, localStamp(info));
    else throw new Error('it is no file or folder');
  } catch (cause) {
    const reason = codeOf(cause) === 'ENOENT' ? 'it does not exist' : messageOf(cause);
    const message = `cannot read the source "${place}": ${reason}; give a file, a folder or an s3:// prefix`;
    throw new GoldleafError('settings', 'source_unreadable', message, { cause });
  }
}

async function scanS3(scan: Scanning, place: string): Promise<void> {
  const { bucket: name, key: prefix } = splitS3Uri(place);
  const bucket = (await import('../store/s3-bucket.ts')).openBucket(name);
  const folder = asFolder(prefix);
  const objects = await bucket.list(folder);
  const named = objects.length === 0 && folder !== prefix ? await bucket.head(prefix) : undefined;
  if (named) addFile(scan, place, named.size, named.etag);
  for (const { key, size, etag } of objects) {
    const uri = `s3://${name}/${key}`;
    const parts = key.slice(folder.length).split('/');
    const skipped = scan.skipped.some((other) => isWithin(uri, other) && !isWithin(place, other));
    if (!skipped && !parts.some(isLitter) && !isLitterFile(parts.at(-1) ?? '')) addFile(scan, uri, size, etag);
  }
}

/** Finds the files in files, folders and S3 prefixes. Folders in `skip` (the store, the output) are not entered. */
export async function scanSources(places: string[], skip: string[]): Promise<Scan> {
  const scan: Scanning = {
    files: new Map(),
    folders: new Set(),
    problems: [],
    skipped: skip.map(canonicalUri),
    observedAt: Date.now(),
  };
  for (const place of places) await (isS3Uri(place) ? scanS3 : scanLocal)(scan, place);
  const files = [...scan.files.values()].sort((a, b) => compareText(a.uri, b.uri));
  return { files, folders: [...scan.folders], problems: scan.problems };
}
