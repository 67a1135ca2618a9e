import { posix } from 'node:path';
import { type CatalogReader, withPrefix } from '../core/catalog/reader.ts';
import { type SourceVersion, uploadUri } from '../core/document/source.ts';

/**
 * Where an upload goes that replaces nothing: `scan.pdf`, else `scan (2).pdf` and so on. Bytes that are under one of
 * those names already keep it, so that sending a file again is safe.
 */
export async function freeUploadUri(
  catalog: CatalogReader,
  pending: SourceVersion[],
  name: string,
  sha256: string,
): Promise<string> {
  const extension = posix.extname(name);
  const stem = uploadUri(name.slice(0, name.length - extension.length));
  const uriAt = (copy: number): string => (copy === 1 ? uploadUri(name) : `${stem} (${copy})${extension}`);
  const isCopy = (uri: string): boolean =>
    uri === uriAt(1) || uri === uriAt(Number.parseInt(uri.slice(stem.length + 2), 10));

  const stamps = new Map<string, string>();
  for (const prefix of [uriAt(1), `${stem} (`]) {
    for await (const { source, part, kind } of catalog.entries(withPrefix(prefix))) {
      if (!part && kind !== 'removed') stamps.set(source.uri, source.stamp);
    }
  }
  for (const { uri, stamp } of pending) stamps.set(uri, stamp);
  for (const [uri, stamp] of stamps) if (stamp === sha256 && isCopy(uri)) return uri;
  let copy = 1;
  while (stamps.has(uriAt(copy))) copy++;
  return uriAt(copy);
}
