import type { Store } from '../../store/store.ts';
import type { DeltaAction, DeltaFile } from './actions.ts';
import { type DeltaTable, dataFileWriter, readDataFile, rowCountOf, writtenAt } from './data-files.ts';
import { commit, type DeltaSnapshot, LOG_FOLDER, readCommit, writeCheckpoint } from './log.ts';

/** This many small files of about one size become one. So a row is rewritten once for each tenfold growth. */
const FILES_PER_MERGE = 10;
const SMALL_FILE = { rows: 10_000, bytes: 8 * 2 ** 20 };
const VERSIONS_PER_CHECKPOINT = 10;
const VERSIONS_PER_CLEANUP = 100;
const UNIT_MS = { hour: 3_600_000, day: 86_400_000, week: 604_800_000 };
/** Delta's own table properties, and their defaults. */
const RETENTION_MS = {
  'delta.deletedFileRetentionDuration': UNIT_MS.week,
  'delta.logRetentionDuration': 30 * UNIT_MS.day,
};

export const removal = ({ path }: DeltaFile, dataChange = true): DeltaAction => ({
  remove: { path, deletionTimestamp: Date.now(), dataChange },
});

/** The time before which things may be deleted. With a setting that is not understood, nothing is. */
function expiry({ metadata }: DeltaSnapshot, property: keyof typeof RETENTION_MS): number {
  const setting = metadata?.configuration?.[property];
  if (!setting) return Date.now() - RETENTION_MS[property];
  const [, count, unit] = /^(?:interval )?(\d+) (hour|day|week)s?$/.exec(setting.trim().toLowerCase()) ?? [];
  return unit ? Date.now() - Number(count) * UNIT_MS[unit as keyof typeof UNIT_MS] : 0;
}

function filesToMerge({ files }: DeltaSnapshot): DeltaFile[] | undefined {
  const bySize = new Map<number, DeltaFile[]>();
  for (const file of files.values()) {
    const rows = rowCountOf(file);
    if (rows === undefined || rows >= SMALL_FILE.rows || file.size >= SMALL_FILE.bytes) continue;
    const digits = String(rows).length;
    bySize.set(digits, [...(bySize.get(digits) ?? []), file]);
  }
  return [...bySize.values()].find((similar) => similar.length >= FILES_PER_MERGE);
}

async function compact(table: DeltaTable, snapshot: DeltaSnapshot): Promise<void> {
  for (let small = filesToMerge(snapshot); small; small = filesToMerge(snapshot)) {
    const writer = dataFileWriter(table);
    for (const file of small) for (const cells of await readDataFile(table, file)) await writer.add(cells);
    const merged = await writer.end();
    const actions = [
      ...small.map((file) => removal(file, false)),
      ...merged.map((file) => ({ add: { ...file, dataChange: false } })),
    ];
    if (!(await commit(table.folder, snapshot, 'OPTIMIZE', actions)))
      return table.folder.delete(merged.map(({ path }) => path));
  }
}

/** Deletes the files of writes that were cut short, and the part of the log that lies before an old checkpoint. */
async function cleanUp(folder: Store, snapshot: DeltaSnapshot): Promise<void> {
  // However short the retention, a write that is still under way keeps its files.
  const abandonedBefore = Math.min(expiry(snapshot, 'delta.deletedFileRetentionDuration'), Date.now() - UNIT_MS.day);
  const isAbandoned = (key: string): boolean =>
    (writtenAt(key) ?? Infinity) < abandonedBefore && !snapshot.files.has(key) && !snapshot.removed.has(key);
  await folder.delete((await folder.list('', { shallow: true })).map(({ key }) => key).filter(isAbandoned));

  const log = (await folder.list(LOG_FOLDER, { shallow: true })).map(({ key }) => key);
  const versionIn = (key: string): number => Number.parseInt(key.slice(LOG_FOLDER.length), 10);
  let firstKept = 0;
  for (const version of log.filter((key) => key.endsWith('.checkpoint.parquet')).map(versionIn)) {
    const time = (await readCommit(folder, version))?.find(({ commitInfo }) => commitInfo)?.commitInfo?.timestamp;
    if (!time || time >= expiry(snapshot, 'delta.logRetentionDuration')) break;
    firstKept = version;
  }
  await folder.delete(log.filter((key) => versionIn(key) < firstKept));
}

/** Keeps a table quick to read after a commit: few files, a recent checkpoint, and nothing that has expired. */
export async function keepUp(table: DeltaTable, snapshot: DeltaSnapshot): Promise<void> {
  await compact(table, snapshot);
  const { version, checkpointVersion, removed } = snapshot;
  const expiresBefore = expiry(snapshot, 'delta.deletedFileRetentionDuration');
  const expired = [...removed].filter(([, at]) => at < expiresBefore).map(([path]) => path);
  if (expired.length === 0 && version - Math.max(0, checkpointVersion) < VERSIONS_PER_CHECKPOINT) return;
  // A path with a folder in it may lead out of the table.
  await table.folder.delete(expired.map(decodeURIComponent).filter((path) => !/[/\\]/.test(path)));
  for (const path of expired) removed.delete(path);
  await writeCheckpoint(table.folder, snapshot);
  const period = (each: number): number => Math.floor(Math.max(0, each) / VERSIONS_PER_CLEANUP);
  if (period(version) > period(checkpointVersion)) await cleanUp(table.folder, snapshot);
}
