import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import type { Embedder } from '../../embeddings/embedder.ts';
import { packagePath } from '../../util/paths.ts';
import { type KindLabel, toLabels } from './labels.ts';
import { lexicon } from './lexicon.ts';

export interface CommonLabels {
  kinds: KindLabel[];
  families: KindLabel[];
}

export const VECTORS_PATH = packagePath('assets/classify/kind-vectors.json');

/** Each text's vector as signed bytes, in base64. */
const shippedSchema = z.object({ model: z.string(), vectors: z.array(z.tuple([z.string(), z.base64()])) });

function toVector(base64: string): Float32Array {
  const vector = Float32Array.from(new Int8Array(Buffer.from(base64, 'base64')));
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

/** The common kinds as labels. The default model's vectors ship with the package, which saves a second at start. */
export async function commonLabels(embedder: Embedder): Promise<CommonLabels> {
  const { model, vectors } = shippedSchema.parse(JSON.parse(await readFile(VECTORS_PATH, 'utf8')));
  const shipped = new Map(model === embedder.id ? vectors : []);
  const source: Embedder = {
    id: embedder.id,
    embed: async (texts) =>
      texts.every((text) => shipped.has(text))
        ? texts.map((text) => toVector(shipped.get(text) ?? ''))
        : embedder.embed(texts),
  };
  return { kinds: await toLabels(lexicon.kinds, source), families: await toLabels(lexicon.families, source) };
}
