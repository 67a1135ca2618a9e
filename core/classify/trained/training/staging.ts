import { z } from 'zod';
import type { Embedder } from '../../../embeddings/embedder.ts';
import { getJson, putJson } from '../../../store/json.ts';
import { keys } from '../../../store/keys.ts';
import type { Store } from '../../../store/store.ts';
import { chunked, mapLimited } from '../../../util/concurrency.ts';
import { GoldleafError } from '../../../util/errors.ts';
import { spokenName } from '../../documents/words.ts';
import type { EmbeddedText } from '../features.ts';
import { type DraftRecord, draftSchema, type Plan, planSchema } from '../record.ts';
import type { Dataset } from './dataset.ts';

// What a training's steps hand each other, in the run's folder. The command deletes it at the end, texts and all.

/** A second or two of embedding. */
const ROWS_PER_CHUNK = 500;
const PARALLEL_CHUNKS = 8;

const chunkSchema = z.array(z.object({ text: z.string(), label: z.string(), role: z.enum(['train', 'name', 'test']) }));
type StagedRow = z.infer<typeof chunkSchema>[number];
export type EmbeddedRow = StagedRow & EmbeddedText;

const stagedSchema = z.object({ plan: planSchema, chunks: z.int() });
type Staged = z.infer<typeof stagedSchema>;

const keyOf = (run: string, name: string): string => keys.batch(run) + name;

function present<T>(value: T | undefined, run: string): T {
  if (value !== undefined) return value;
  throw new GoldleafError('settings', 'store_damaged', `"${keys.batch(run)}" is gone from the store; train again`);
}

const putFloats = (store: Store, key: string, rows: Float32Array[]): Promise<void> =>
  store.put(key, Buffer.concat(rows.map((row) => new Uint8Array(row.buffer, row.byteOffset, row.byteLength))));

const getFloats = async (store: Store, run: string, name: string): Promise<Float32Array> =>
  new Float32Array(new Uint8Array(present(await store.get(keyOf(run, name)), run)).buffer);

/** A label's name and description are examples of it too, which matters where it has few others. */
const namesAsRows = ({ labels }: Plan): StagedRow[] =>
  labels.flatMap(({ name, description }) =>
    [spokenName(name), description]
      .filter((text) => /\p{L}{2}/u.test(text))
      .map((text) => ({ text, label: name, role: 'name' as const })),
  );

export async function stageDataset(store: Store, run: string, { plan, train, test }: Dataset): Promise<number> {
  const rows: StagedRow[] = [
    ...train.map(({ text, label }) => ({ text, label, role: 'train' as const })),
    ...namesAsRows(plan),
    ...test.map(({ text, label }) => ({ text, label, role: 'test' as const })),
  ];
  const chunks = chunked(rows, ROWS_PER_CHUNK);
  await mapLimited(chunks, PARALLEL_CHUNKS, (chunk, index) => putJson(store, keys.batchChunk(run, index), chunk));
  await putJson(store, keyOf(run, 'plan.json.gz'), { plan, chunks: chunks.length } satisfies Staged);
  return chunks.length;
}

export const readStaged = async (store: Store, run: string): Promise<Staged> =>
  present(await getJson(store, keyOf(run, 'plan.json.gz'), stagedSchema), run);

const readChunk = async (store: Store, run: string, chunk: number): Promise<StagedRow[]> =>
  present(await getJson(store, keys.batchChunk(run, chunk), chunkSchema), run);

export async function embedChunk(
  store: Store,
  run: string,
  chunk: number,
  embedder: Embedder,
  signal: AbortSignal,
): Promise<void> {
  const vectors = await embedder.embed((await readChunk(store, run, chunk)).map(({ text }) => text));
  // The folder of a cancelled run is being deleted.
  signal.throwIfAborted();
  await putFloats(store, keyOf(run, `${chunk}.vectors`), vectors);
}

export async function readEmbedded(store: Store, run: string, chunks: number): Promise<EmbeddedRow[]> {
  const parts = await mapLimited([...Array(chunks).keys()], PARALLEL_CHUNKS, async (chunk) => {
    const [rows, vectors] = await Promise.all([
      readChunk(store, run, chunk),
      getFloats(store, run, `${chunk}.vectors`),
    ]);
    const size = vectors.length / rows.length;
    return rows.map((row, index) => ({ ...row, embedding: vectors.subarray(index * size, (index + 1) * size) }));
  });
  return parts.flat();
}

export async function stageFit(store: Store, draft: DraftRecord, probabilities: Float32Array): Promise<void> {
  await putFloats(store, keyOf(draft.run, 'chances'), [probabilities]);
  await putJson(store, keyOf(draft.run, 'draft.json.gz'), draft);
}

export const readDraft = async (store: Store, run: string): Promise<DraftRecord> =>
  present(await getJson(store, keyOf(run, 'draft.json.gz'), draftSchema), run);

/** Test row by test row, each label's probability. */
export const readChances = (store: Store, run: string): Promise<Float32Array> => getFloats(store, run, 'chances');
