import { randomUUID } from 'node:crypto';
import { type Correction, correctionsLog } from '../../core/catalog/corrections.ts';
import { type Entry, rowKey } from '../../core/catalog/entry.ts';
import { firstStaleStage } from '../../core/catalog/freshness.ts';
import { displayPath } from '../../core/document/source.ts';
import { appendToLog, compactLog } from '../../core/store/log.ts';
import { keyedMutex } from '../../core/util/concurrency.ts';
import type { ReviewChange } from '../api/requests.ts';
import type { AppContext } from '../context.ts';
import { RequestError } from '../problems.ts';
import type { AssessedRow } from '../rows/row.ts';
import { type CorrectionStamp, changeToCorrection } from './corrections.ts';
import { conflict, subjectOf } from './revisions.ts';

const SAVES_PER_COMPACTION = 50;

/** A correction of the same thing that reached the store while ours were on their way. */
function findConcurrent(before: AssessedRow, after: AssessedRow, ours: Correction[]): Correction | undefined {
  const known = new Set([...(before.review?.history ?? []), ...ours].map(({ id }) => id));
  const subjects = new Set(ours.map(subjectOf).filter((subject) => subject !== undefined));
  return after.review?.history.find((item) => {
    const subject = subjectOf(item);
    return !known.has(item.id) && subject !== undefined && subjects.has(subject);
  });
}

/** Gives the hash of a file that has been read. */
export function requireRead({ sha256, parse, source }: Entry): string {
  if (sha256 && parse) return sha256;
  const message = `"${displayPath(source.uri)}" has no pages that could be read, so it has nothing to correct`;
  throw new RequestError(422, 'document_unread', message);
}

/** A function that stores all of a document's changes or none, and gives the ids of its new corrections. */
export function createSaver(app: AppContext): (id: string, changes: ReviewChange[], by?: string) => Promise<string[]> {
  const { service, lookup } = app;
  const exclusively = keyedMutex();
  let saves = 0;

  async function save(id: string, changes: ReviewChange[], by: string | undefined): Promise<Correction[]> {
    const row = await lookup.row(id);
    const printed = await app.parses.text(row);
    const log = correctionsLog(service.runtime.store, row.version.pipeline.name);
    if (++saves % SAVES_PER_COMPACTION === 0) await compactLog(log);
    // Later than what it replaces, whatever the clock of the machine that stored that.
    let at = Math.max(Date.now(), (row.review?.history.at(-1)?.at ?? 0) + 1);
    const { sha256 = '', part } = row.entry;
    const stamp = (): CorrectionStamp => ({ id: randomUUID(), at: at++, by, sha256, part });
    const corrections = changes.map((change) => changeToCorrection(row, change, stamp(), printed));
    await appendToLog(log, corrections);

    // Another server shares no lock with this one. Of two that write and then read, at least one sees the other.
    const concurrent = findConcurrent(row, await lookup.row(id), corrections);
    if (!concurrent) return corrections;
    const withdrawals = corrections.map(({ id: undoes }) => ({ ...stamp(), kind: 'undo' as const, undoes }));
    await appendToLog(log, withdrawals);
    throw conflict(await lookup.row(id), subjectOf(concurrent) ?? null);
  }

  /** A type belongs to the bytes, so every copy of the file is extracted again. */
  async function extractAgain(sha256: string, before: AssessedRow): Promise<void> {
    const catalog = await service.reader();
    const keys: string[] = [];
    for (const source of await catalog.withContent(sha256)) {
      const key = rowKey({ source, part: before.entry.part });
      const copy = await catalog.row(key);
      if (!copy || copy.review?.type?.id === before.review?.type?.id) continue;
      if (firstStaleStage(copy.entry, before.version, copy.review)) keys.push(key);
    }
    if (keys.length > 0) void app.reprocess({ keys });
  }

  return async (id, changes, by) => {
    const row = await lookup.row(id);
    const sha256 = requireRead(row.entry);
    const corrections = await exclusively(sha256, () => save(id, changes, by));
    await extractAgain(sha256, row);
    service.changed();
    return corrections.filter(({ kind }) => kind !== 'undo').map((correction) => correction.id);
  };
}
