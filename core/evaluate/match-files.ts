import { dirname, resolve } from 'node:path';
import type { Entry } from '../catalog/entry.ts';
import { canonicalUri, isLocal } from '../document/source.ts';

const EXTENSION = /\.(?:pdf|png|jpe?g|tiff?|webp|bmp|gif|heic|docx|xlsx|pptx|eml|msg)$/;

const toSegments = (path: string): string[] =>
  path
    .normalize('NFC')
    .toLowerCase()
    .replace(EXTENSION, '')
    .split(/[\\/]+/)
    .filter((segment) => segment !== '' && segment !== '.');

function sharedEnding(a: string[], b: string[]): number {
  const length = Math.min(a.length, b.length);
  let shared = 0;
  while (shared < length && a.at(-1 - shared) === b.at(-1 - shared)) shared++;
  return shared;
}

/**
 * Finds the stored files that a cell of the table at `tablePath` may mean: the one at that very path, else those whose
 * paths end most like it. Copies count as one file, and a file that is split gives each of its parts.
 */
export function fileMatcher(entries: Map<string, Entry>, tablePath: string): (written: string) => Entry[] {
  const byName = new Map<string | undefined, { entry: Entry; segments: string[] }[]>();
  for (const entry of entries.values()) {
    const segments = toSegments(entry.source.uri);
    const sameName = byName.get(segments.at(-1)) ?? [];
    byName.set(segments.at(-1), sameName);
    sameName.push({ entry, segments });
  }
  return (written) => {
    const places = isLocal(written) ? [resolve(dirname(tablePath), written), written] : [written];
    const [exact] = places.flatMap((place) => entries.get(canonicalUri(place)) ?? []);
    if (exact) return [exact];
    const wanted = toSegments(written);
    const sameName = byName.get(wanted.at(-1)) ?? [];
    const longest = sameName.reduce((most, { segments }) => Math.max(most, sharedEnding(segments, wanted)), 0);
    const closest = sameName.filter(({ segments }) => sharedEnding(segments, wanted) === longest);
    return [
      ...new Map(
        closest.map(({ entry }) => [`${entry.sha256 ?? entry.source.uri} ${entry.part?.first}`, entry]),
      ).values(),
    ];
  };
}
