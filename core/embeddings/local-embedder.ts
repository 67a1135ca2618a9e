import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { InferenceSession, Tensor } from 'onnxruntime-node';
import { GoldleafError, messageOf } from '../util/errors.ts';
import type { Embedder } from './embedder.ts';
import { DEFAULT_EMBEDDING_MODEL, modelFiles } from './embedding-files.ts';
import { loadTokenIds } from './token-ids.ts';

/** Larger batches are no faster, and the runtime never gives their memory back. */
const BATCH_TOKENS = 512;
const MAX_THREADS = 8;
const ERRORS_ONLY = 3;

interface Sequence {
  index: number;
  ids: number[];
}

/** Texts of like length share a batch, so that little is spent on padding. */
function toBatches(sequences: Sequence[]): Sequence[][] {
  const batches: Sequence[][] = [];
  for (const sequence of sequences.toSorted((a, b) => b.ids.length - a.ids.length)) {
    const batch = batches.at(-1) ?? [];
    const width = batch[0]?.ids.length ?? Number.POSITIVE_INFINITY;
    const fits = (batch.length + 1) * width <= BATCH_TOKENS && sequence.ids.length >= width * 0.8;
    if (fits) batch.push(sequence);
    else batches.push([sequence]);
  }
  return batches;
}

/** The mean of the rows of `states`, scaled to length 1. */
function meanDirection(states: Float32Array, dimensions: number): Float32Array {
  const sum = new Float32Array(dimensions);
  for (let row = 0; row < states.length; row += dimensions) {
    for (let i = 0; i < dimensions; i++) sum[i] = (sum[i] ?? 0) + (states[row + i] ?? 0);
  }
  const length = Math.hypot(...sum) || 1;
  for (let i = 0; i < dimensions; i++) sum[i] = (sum[i] ?? 0) / length;
  return sum;
}

async function embedBatch(session: InferenceSession, batch: Sequence[], vectors: Float32Array[]): Promise<void> {
  const width = batch[0]?.ids.length ?? 0;
  const blank = (): BigInt64Array => new BigInt64Array(batch.length * width);
  const [tokens, mask] = [blank(), blank()];
  for (const [row, { ids }] of batch.entries()) {
    tokens.set(ids.map(BigInt), row * width);
    mask.fill(1n, row * width, row * width + ids.length);
  }
  const inputs: Record<string, BigInt64Array> = { input_ids: tokens, attention_mask: mask };
  const feeds = session.inputNames.map((name) => [
    name,
    new Tensor('int64', inputs[name] ?? blank(), [batch.length, width]),
  ]);
  const outputs = Object.values(await session.run(Object.fromEntries(feeds)));
  const states = outputs.find((output) => output.dims.length === 3);
  if (!(states?.data instanceof Float32Array)) throw new Error('it gives no float32 vector for each token');
  const dimensions = states.dims[2] ?? 0;
  for (const [row, { index, ids }] of batch.entries()) {
    const start = row * width * dimensions;
    vectors[index] = meanDirection(states.data.subarray(start, start + ids.length * dimensions), dimensions);
  }
}

async function openEmbedder(model: string, threads: number): Promise<Embedder> {
  const files = await modelFiles(model);
  try {
    const tokenIds = await loadTokenIds(files);
    const session = await InferenceSession.create(files.weights, {
      intraOpNumThreads: threads,
      interOpNumThreads: 1,
      enableMemPattern: false,
      logSeverityLevel: ERRORS_ONLY,
    });
    const embed = async (texts: string[]): Promise<Float32Array[]> => {
      const vectors = new Array<Float32Array>(texts.length);
      const sequences = texts.map((text, index) => ({ index, ids: tokenIds(text) }));
      for (const batch of toBatches(sequences)) await embedBatch(session, batch, vectors);
      return vectors;
    };
    // A model of another kind loads, and fails only when it is run.
    await embed(['a']);
    return { id: model, embed };
  } catch (cause) {
    const remedy = `name a sentence-embedding model in ONNX form, or replace the damaged files in "${dirname(files.tokenizer)}"`;
    const message = `cannot use the embedding model "${model}": ${messageOf(cause)}; ${remedy}`;
    throw new GoldleafError('settings', 'embedding_model_unusable', message, { cause });
  }
}

/**
 * The runtime's extra threads spin for a while after each call, and its Node binding cannot turn that off. So only
 * bulk work gets them: beside the parser they would waste its cores.
 */
function threadCount(bulk: boolean): number {
  const setting = process.env.GOLDLEAF_EMBED_THREADS;
  if (!setting) return bulk ? Math.min(availableParallelism(), MAX_THREADS) : 1;
  if (/^[1-9]\d{0,2}$/.test(setting)) return Number(setting);
  const message = `GOLDLEAF_EMBED_THREADS is "${setting}"; set it to a number of threads, such as 4`;
  throw new GoldleafError('settings', 'bad_setting', message);
}

const opened = new Map<string, Promise<Embedder>>();

/** A model that runs on the calling thread, which in the product is the engine thread. It is loaded once. */
export async function loadEmbedder(model = DEFAULT_EMBEDDING_MODEL, { bulk = false } = {}): Promise<Embedder> {
  const threads = threadCount(bulk);
  const key = `${threads} ${model}`;
  const embedder = opened.get(key) ?? openEmbedder(model, threads);
  opened.set(key, embedder);
  embedder.catch(() => opened.delete(key));
  return embedder;
}
