import { z } from 'zod';
import type { Store } from '../../store/store.ts';
import { GoldleafError, messageOf } from '../../util/errors.ts';
import { actionSchema, type DeltaAction, type DeltaFile, type DeltaMetadata, PROTOCOL } from './actions.ts';
import { actionsToCheckpoint, checkpointToActions } from './checkpoint.ts';

export const LOG_FOLDER = '_delta_log/';
const LAST_CHECKPOINT = `${LOG_FOLDER}_last_checkpoint`;
const VERSION_DIGITS = 20;

const lastCheckpointSchema = z.object({ version: z.int() });

/** A table as of one version. */
export interface DeltaSnapshot {
  /** -1 where there is no table yet. */
  version: number;
  checkpointVersion: number;
  protocol: typeof PROTOCOL;
  metadata: DeltaMetadata | undefined;
  files: Map<string, DeltaFile>;
  /** Files that older versions still need, each with the time of its removal. */
  removed: Map<string, number>;
  /** Other writers' progress, which a checkpoint must keep. */
  transactions: Map<string, DeltaAction>;
}

const versionKey = (version: number, ending: string): string =>
  `${LOG_FOLDER}${String(version).padStart(VERSION_DIGITS, '0')}.${ending}`;

export const refuseTable = ({ location }: Store, problem: string, cause?: unknown): GoldleafError =>
  new GoldleafError('settings', 'output_refused', `the Delta table ${location} ${problem}`, { cause });

function applyActions(snapshot: DeltaSnapshot, actions: DeltaAction[]): void {
  for (const { protocol, metaData, add, remove, txn } of actions) {
    if (protocol) snapshot.protocol = protocol;
    if (metaData) snapshot.metadata = metaData;
    if (txn) snapshot.transactions.set(txn.appId, { txn });
    if (add) {
      snapshot.files.set(add.path, add);
      snapshot.removed.delete(add.path);
    }
    if (remove) {
      snapshot.files.delete(remove.path);
      snapshot.removed.set(remove.path, remove.deletionTimestamp ?? Date.now());
    }
  }
}

async function readLogFile<T>(
  table: Store,
  key: string,
  decode: (bytes: Buffer) => T | Promise<T>,
): Promise<T | undefined> {
  const bytes = await table.get(key);
  try {
    return bytes && (await decode(Buffer.from(bytes)));
  } catch (cause) {
    const problem = `has a damaged ${key} (${messageOf(cause).split('\n')[0]}); delete the table's folder, and it is written again`;
    throw refuseTable(table, problem, cause);
  }
}

export const readCommit = (table: Store, version: number): Promise<DeltaAction[] | undefined> =>
  readLogFile(table, versionKey(version, 'json'), (bytes) =>
    bytes
      .toString()
      .split('\n')
      .filter(Boolean)
      .map((line) => actionSchema.parse(JSON.parse(line))),
  );

/** Reads the last checkpoint and the few commits after it. Nothing is listed, so the cost does not grow with the log. */
export async function readSnapshot(table: Store): Promise<DeltaSnapshot> {
  const last = await readLogFile(table, LAST_CHECKPOINT, (bytes) =>
    lastCheckpointSchema.parse(JSON.parse(bytes.toString())),
  );
  const checkpoint =
    last && (await readLogFile(table, versionKey(last.version, 'checkpoint.parquet'), checkpointToActions));
  const start = last && checkpoint ? last.version : -1;
  const snapshot: DeltaSnapshot = {
    version: start,
    checkpointVersion: start,
    protocol: PROTOCOL,
    metadata: undefined,
    files: new Map(),
    removed: new Map(),
    transactions: new Map(),
  };
  applyActions(snapshot, checkpoint ?? []);
  for (let next = await readCommit(table, start + 1); next; next = await readCommit(table, snapshot.version + 1)) {
    applyActions(snapshot, next);
    snapshot.version++;
  }
  // A first commit may appear between the two looks, which is no damage: committing then finds it taken.
  if (snapshot.version < 0 && (await table.list(LOG_FOLDER)).length > 0 && !(await table.has(versionKey(0, 'json')))) {
    throw refuseTable(
      table,
      'has a log with no start that Goldleaf can read; delete its folder, or choose another path',
    );
  }
  return snapshot;
}

/** Adds the next version, and moves the snapshot on to it. False if another writer took that version first. */
export async function commit(
  table: Store,
  snapshot: DeltaSnapshot,
  operation: string,
  actions: DeltaAction[],
): Promise<boolean> {
  const commitInfo = { timestamp: Date.now(), operation, operationParameters: {}, engineInfo: 'Goldleaf' };
  const bytes = Buffer.from([{ commitInfo }, ...actions].map((action) => `${JSON.stringify(action)}\n`).join(''));
  const key = versionKey(snapshot.version + 1, 'json');
  // Some S3 servers ignore the condition. Looking before and after leaves only a short time for a lost commit.
  if (await table.has(key)) return false;
  await table.putIfAbsent(key, bytes);
  if (!bytes.equals((await table.get(key)) ?? Buffer.alloc(0))) return false;
  applyActions(snapshot, actions);
  snapshot.version++;
  return true;
}

export async function writeCheckpoint(table: Store, snapshot: DeltaSnapshot): Promise<void> {
  const { version, protocol, metadata, transactions, files, removed } = snapshot;
  const actions: DeltaAction[] = [
    { protocol },
    { metaData: metadata },
    ...transactions.values(),
    ...[...files.values()].map((file) => ({ add: { ...file, dataChange: false } })),
    ...[...removed].map(([path, deletionTimestamp]) => ({ remove: { path, deletionTimestamp, dataChange: false } })),
  ];
  await table.put(versionKey(version, 'checkpoint.parquet'), actionsToCheckpoint(actions));
  await table.put(LAST_CHECKPOINT, Buffer.from(JSON.stringify({ version, size: actions.length })));
  snapshot.checkpointVersion = version;
}
