// The catalog names files by absolute path. When a project's folder is moved, those within it are renamed.
import { existsSync } from 'node:fs';
import { isWithin, type SourceVersion } from '../document/source.ts';
import { listDeployments, recordDeployment } from '../pipeline/deployment.ts';
import { homeOf, readFormat, writeFormat } from '../store/format.ts';
import { keys } from '../store/keys.ts';
import { deleteFolder, type Store } from '../store/store.ts';
import { mapLimited } from '../util/concurrency.ts';
import { compactCatalog } from './compact.ts';
import { type Entry, revised, rowId, rowKey } from './entry.ts';
import { addToHistory, readHistory } from './history.ts';
import { openCatalog, withPrefix } from './reader.ts';
import { removeEntries } from './remove.ts';
import { addEntries } from './segments.ts';

const ENTRIES_AT_ONCE = 1000;
const PARALLEL_ROWS = 16;

/** Where a path that lay in one of the project's former folders is now. */
function movedPath(path: string, homes: string[]): string {
  const [home = '', ...former] = homes.toReversed();
  const from = former.find((folder) => isWithin(path, folder));
  if (from === undefined || (isWithin(path, home) && home.length >= from.length)) return path;
  const moved = home + path.slice(from.length);
  // Where only the store was taken elsewhere, the files are still in the old place.
  return existsSync(path) && !existsSync(moved) ? path : moved;
}

/** For paths that are kept outside the store, as a schedule's are. */
export async function followMoves(store: Store, paths: string[]): Promise<string[]> {
  const homes = (await readFormat(store))?.homes ?? [];
  return paths.map((path) => movedPath(path, homes));
}

function movedSource(source: SourceVersion, homes: string[]): SourceVersion {
  const file = source.container ?? source.uri;
  const moved = movedPath(file, homes);
  return { ...source, uri: moved + source.uri.slice(file.length), container: source.container && moved };
}

async function moveEntries(store: Store, pipeline: string, entries: Entry[], homes: string[]): Promise<void> {
  const atNewPlace = (entry: Entry): Entry => ({ ...entry, source: movedSource(entry.source, homes) });
  await mapLimited(entries, PARALLEL_ROWS, async (entry) => {
    for (const earlier of await readHistory(store, pipeline, rowKey(entry)))
      await addToHistory(store, pipeline, atNewPlace(earlier));
  });
  // Observed now, so that it outranks whatever an earlier stay in this folder has left.
  const observedNow = (entry: Entry): Entry => revised(entry, { source: { ...entry.source, observedAt: Date.now() } });
  await addEntries(store, pipeline, entries.map(atNewPlace).map(observedNow));
  await mapLimited(entries, PARALLEL_ROWS, (entry) => deleteFolder(store, keys.sourceHistory(pipeline, rowId(entry))));
  await removeEntries(store, pipeline, entries);
}

/** Renames the rows and the output folders of each pipeline, for a store that `hasMoved`. Gives its former folder. */
export async function followProjectMove(store: Store): Promise<string | undefined> {
  const home = homeOf(store);
  const format = home === undefined ? undefined : await readFormat(store);
  const from = format?.homes?.at(-1);
  if (home === undefined || !format?.homes || from === undefined || from === home) return undefined;
  const homes = [...format.homes.filter((folder) => folder !== home), home];

  for (const { pipeline, out, file } of await listDeployments(store)) {
    let entries: Entry[] = [];
    for await (const entry of (await openCatalog(store, pipeline.name)).entries(withPrefix(from))) {
      if (entry.kind !== 'removed' && movedSource(entry.source, homes).uri !== entry.source.uri) entries.push(entry);
      if (entries.length < ENTRIES_AT_ONCE) continue;
      await moveEntries(store, pipeline.name, entries, homes);
      entries = [];
    }
    await moveEntries(store, pipeline.name, entries, homes);
    await compactCatalog(store, pipeline.name);
    const moved = (path: string): string => movedPath(path, homes);
    const outputs = pipeline.outputs?.map((output) =>
      'path' in output ? { ...output, path: moved(output.path) } : output,
    );
    await recordDeployment(store, {
      pipeline: { ...pipeline, outputs },
      out: out && moved(out),
      file: file && moved(file),
    });
  }
  await writeFormat(store, { ...format, homes });
  return from;
}
