import { randomUUID } from 'node:crypto';
import { type Correction, correctionsLog } from '../../core/catalog/corrections.ts';
import { firstStaleStage } from '../../core/catalog/freshness.ts';
import { appendToLog, compactLog } from '../../core/store/log.ts';
import { keyedMutex } from '../../core/util/concurrency.ts';
import type { Desk } from '../desk.ts';
import { Refusal } from '../problems.ts';
import type { Row } from '../rows.ts';
import type { Change } from './changes.ts';
import { changeToCorrection } from './corrections.ts';
import { conflict, subjectOf } from './revisions.ts';

const SAVES_PER_COMPACTION = 50;

/** A correction of the same thing that reached the store while ours were on their way. */
function findRival(before: Row, after: Row, ours: Correction[]): Correction | undefined {
  const known = new Set([...(before.review?.history ?? []), ...ours].map(({ id }) => id));
  const subjects = new Set(ours.map(subjectOf).filter((subject) => subject !== undefined));
  return after.review?.history.find((item) => {
    const subject = subjectOf(item);
    return !known.has(item.id) && subject !== undefined && subjects.has(subject);
  });
}

/** A function that stores all of a document's changes or none, and gives the ids of its new corrections. */
export function createSaver(desk: Desk): (id: string, changes: Change[]) => Promise<string[]> {
  const { backend } = desk;
  const exclusively = keyedMutex();
  let saves = 0;

  async function save(id: string, changes: Change[]): Promise<Correction[]> {
    const row = await desk.row(id);
    const evidence = await desk.parses.evidence(row);
    const log = correctionsLog(backend.runtime.store, row.version.pipeline.name);
    if (++saves % SAVES_PER_COMPACTION === 0) await compactLog(log);
    // Later than what it replaces, whatever the clock of the machine that stored that.
    let at = Math.max(Date.now(), (row.review?.history.at(-1)?.at ?? 0) + 1);
    const stamp = (): Pick<Correction, 'id' | 'at' | 'sha256'> => ({
      id: randomUUID(),
      at: at++,
      sha256: row.entry.sha256 ?? '',
    });
    const corrections = changes.map((change) => changeToCorrection(row, change, stamp(), evidence));
    await appendToLog(log, corrections);

    // Another server shares no lock with this one. Of two that write and then read, at least one sees the other.
    const rival = findRival(row, await desk.row(id), corrections);
    if (!rival) return corrections;
    const withdrawals = corrections.map(({ id: undoes }) => ({ ...stamp(), kind: 'undo' as const, undoes }));
    await appendToLog(log, withdrawals);
    throw conflict(await desk.row(id), subjectOf(rival) ?? null);
  }

  /** A type belongs to the bytes, so every copy of the file is extracted again. */
  async function extractAgain(sha256: string, before: Row): Promise<void> {
    const copies = (await desk.rows()).all.filter(({ entry }) => entry.sha256 === sha256);
    const stale = copies.filter(
      ({ entry, version, review }) =>
        review?.type?.id !== before.review?.type?.id && firstStaleStage(entry, version, review),
    );
    if (stale.length > 0) desk.reprocess(stale, false);
  }

  return async (id, changes) => {
    const row = await desk.row(id);
    const { sha256, parse } = row.entry;
    if (!sha256 || !parse) {
      throw new Refusal(422, 'document_unread', `"${row.record.path}" could not be read, so it has nothing to correct`);
    }
    const corrections = await exclusively(sha256, () => save(id, changes));
    await extractAgain(sha256, row);
    backend.changed();
    return corrections.filter(({ kind }) => kind !== 'undo').map((correction) => correction.id);
  };
}
