import { z } from 'zod';
import { getJson, putJson } from '../../store/json.ts';
import { keys } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';
import { GoldleafError } from '../../util/errors.ts';
import { sha256 } from '../../util/hash.ts';
import type { TrainedModel } from './model.ts';

// A model is stored as JSON, each array of numbers as its little-endian bytes in base 64.

const FORMAT = 1;

/** In shared memory, so that handing a model to the engine thread copies nothing. */
const numbers = <T>(Type: new (buffer: SharedArrayBuffer) => T): z.ZodType<T, string> =>
  z.string().transform((text) => {
    const buffer = new SharedArrayBuffer(Buffer.byteLength(text, 'base64'));
    Buffer.from(buffer).write(text, 'base64');
    return new Type(buffer);
  });

const floats = numbers<Float32Array>(Float32Array);
const integers = numbers<Int32Array>(Int32Array);

const modelSchema = z.object({
  format: z.literal(FORMAT),
  labels: z.array(z.string()),
  embeddingModel: z.string(),
  space: z.object({ terms: integers, frequencies: integers, texts: z.int(), meanEmbedding: floats }),
  linear: z.object({
    starts: integers,
    classes: numbers<Uint16Array>(Uint16Array),
    levels: numbers<Int8Array>(Int8Array),
    steps: floats,
    embeddingWeights: floats,
    biases: floats,
  }),
  logPriors: floats,
  calibration: z.object({ sharpness: z.number(), priorWeight: z.number() }),
});

/** Gives the hash that the model is stored under. */
export async function saveModel(store: Store, model: TrainedModel): Promise<string> {
  const json = JSON.stringify({ format: FORMAT, ...model }, (_key, value: unknown) =>
    ArrayBuffer.isView(value)
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')
      : value,
  );
  const id = sha256(json).slice(0, 32);
  await putJson(store, keys.modelWeights(id), JSON.parse(json));
  return id;
}

function present<T>(found: T | undefined, store: Store, id: string): T {
  if (found !== undefined) return found;
  const message = `"${keys.modelWeights(id)}" is missing from ${store.location}; restore it from a backup, or train again`;
  throw new GoldleafError('settings', 'store_damaged', message);
}

export const loadModel = async (store: Store, id: string): Promise<TrainedModel> =>
  present(await getJson(store, keys.modelWeights(id), modelSchema), store, id);

export const readModelFile = async (store: Store, id: string): Promise<Uint8Array> =>
  present(await store.get(keys.modelWeights(id)), store, id);
