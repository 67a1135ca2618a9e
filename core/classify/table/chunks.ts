import { z } from 'zod';
import { modelSettingsSchema } from '../../llm/settings.ts';
import { getJson, putJson } from '../../store/json.ts';
import { keys } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';
import { GoldleafError } from '../../util/errors.ts';
import { fingerprint } from '../../util/hash.ts';
import type { RowClassifier } from '../rows/classifier.ts';
import { type RowTask, rowTaskSchema } from '../rows/task.ts';
import type { Verdict } from '../rows/verdict.ts';
import { addSegment, rangeFolder, readRange, textHash, type Verdicts } from './verdict-store.ts';

// What a run leaves in the store for its workers, under its batch's folder, and what they do with it.

const tableRunSchema = z.object({ task: rowTaskSchema, models: z.record(z.string(), modelSettingsSchema) });
export type TableRun = z.infer<typeof tableRunSchema>;

const runKey = (runId: string): string => `${keys.batch(runId)}rows.json.gz`;

export const verdictsFolder = (task: RowTask): string => keys.rowVerdicts(fingerprint(task));
/** A failure belongs to its run, so that it never blocks a later attempt. */
export const failuresFolder = (runId: string): string => `${keys.batch(runId)}failures/`;

async function required<T>(store: Store, key: string, schema: z.ZodType<T>): Promise<T> {
  const value = await getJson(store, key, schema);
  if (value !== undefined) return value;
  const message = `"${key}" is missing from ${store.location}; give every worker the same store, and run the command again`;
  throw new GoldleafError('settings', 'batch_missing', message);
}

export const saveTableRun = (store: Store, runId: string, run: TableRun): Promise<void> =>
  putJson(store, runKey(runId), run);
export const loadTableRun = (store: Store, runId: string): Promise<TableRun> =>
  required(store, runKey(runId), tableRunSchema);

export interface ChunkWork {
  runId: string;
  chunk: number;
  task: RowTask;
  /** Outages have been waited for long enough: they now count against the rows that meet them. */
  lastTry?: boolean;
}

/** Classifies the texts of a chunk that have no verdict yet. Each reply of a model is stored as it comes. */
export async function classifyChunk(
  store: Store,
  classifier: RowClassifier,
  { runId, chunk, task, lastTry }: ChunkWork,
): Promise<{ texts: number; failed: number }> {
  const texts = await required(store, keys.batchChunk(runId, chunk), z.array(z.string()));
  const hashes = texts.map(textHash);
  const range = rangeFolder(verdictsFolder(task), hashes);
  const { verdicts, segments } = await readRange(store, range);
  const failures: Verdicts = new Map();

  /** Files the verdicts that are new, and gives those that succeeded. */
  function sortOut(entries: Iterable<[string, Verdict]>): Verdicts {
    const fresh: Verdicts = new Map();
    for (const [text, verdict] of entries) {
      const hash = textHash(text);
      if (!Array.isArray(verdict)) failures.set(hash, verdict);
      else if (!verdicts.has(hash)) fresh.set(hash, verdict);
    }
    for (const [hash, verdict] of fresh) verdicts.set(hash, verdict);
    return fresh;
  }

  const open = texts.filter((_, index) => !verdicts.has(hashes[index] ?? ''));
  const results = await classifier.classify(open, {
    blamesRow: ({ kind, code }) => lastTry === true && kind === 'outage' && code !== 'rate_limited',
    async settle(settled) {
      const fresh = sortOut(settled);
      if (fresh.size > 0) segments.push(await addSegment(store, range, fresh));
    },
  });
  const unsaved = sortOut(open.map((text, index) => [text, results[index] ?? []]));
  if (failures.size > 0) await addSegment(store, rangeFolder(failuresFolder(runId), hashes), failures);
  if (unsaved.size > 0 || segments.length > 1) {
    await addSegment(store, range, verdicts);
    await store.delete(segments);
  }
  return { texts: texts.length, failed: failures.size };
}
