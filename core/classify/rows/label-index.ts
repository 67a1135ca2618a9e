import { z } from 'zod';
import { dot, type Embedder } from '../../embeddings/embedder.ts';
import { getCached, putJson } from '../../store/json.ts';
import { keys } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';
import { asyncCache } from '../../util/cache.ts';
import { fingerprint } from '../../util/hash.ts';
import { familiarLabels, UNRELATED_SENTENCES } from './familiar-labels.ts';
import { labelsToTexts, viewsOf } from './label-text.ts';
import type { Label } from './task.ts';

/** Raised when the same labels would get other vectors. */
const INDEX_VERSION = 3;
/** The share of a familiar label's examples. The user's own description outweighs those of a topic. */
const EXAMPLES_SHARE = { scale: { bare: 1, described: 0.65 }, topic: { bare: 0.5, described: 0.25 } };
const LABELS_AT_A_TIME = 1024;
const INDEXES_REMEMBERED = 4;
const BYTE_RANGE = 127;

const storedIndexSchema = z.object({
  /** One signed byte for each dimension of each label, in base 64. */
  vectors: z.string(),
  /** What each label's bytes are multiplied by. */
  scales: z.array(z.number()),
  /** The cosine of unrelated texts, which is about 0.1 for one model and 0.8 for another. */
  baseline: z.number(),
  /** The labels are such as positive and negative, one of which fits any text. */
  isScale: z.boolean(),
});
type StoredIndex = z.infer<typeof storedIndexSchema>;

export type LabelIndex = StoredIndex & { id: string; labels: Label[] };

const mix = (a: Float32Array, share: number, b: Float32Array): Float32Array =>
  a.map((value, i) => share * value + (1 - share) * (b[i] ?? 0));

const sumOf = (vectors: Float32Array[]): Float32Array =>
  vectors.reduce((sum, vector) => sum.map((value, i) => value + (vector[i] ?? 0)));

function direction(vectors: Float32Array[]): Float32Array {
  const sum = sumOf(vectors);
  const length = Math.sqrt(dot(sum, sum)) || 1;
  return sum.map((value) => value / length);
}

function meanCosine(vectors: Float32Array[]): number {
  const sum = sumOf(vectors);
  return (dot(sum, sum) - vectors.length) / (vectors.length * (vectors.length - 1));
}

async function embedOnce(embedder: Embedder, texts: string[]): Promise<(text: string) => Float32Array> {
  const distinct = [...new Set(texts)];
  const vectors = new Map((await embedder.embed(distinct)).map((vector, index) => [distinct[index], vector]));
  return (text) => vectors.get(text) ?? new Float32Array();
}

async function buildIndex(labels: Label[], embedder: Embedder): Promise<StoredIndex> {
  const familiar = familiarLabels(labels);
  const texts = labelsToTexts(labels).map((text, index) => ({
    views: viewsOf(text, labels.length),
    examples: familiar[index]?.examples ?? [],
    shares: EXAMPLES_SHARE[familiar[index]?.onScale ? 'scale' : 'topic'],
  }));
  const bytes: Uint8Array[] = [];
  const scales: number[] = [];
  let baseline = 0;
  for (let start = 0; start < texts.length; start += LABELS_AT_A_TIME) {
    const part = texts.slice(start, start + LABELS_AT_A_TIME);
    const probes = start === 0 ? UNRELATED_SENTENCES : [];
    const vectorOf = await embedOnce(embedder, [
      ...part.flatMap(({ views, examples }) => [...views.map(([text]) => text), ...examples]),
      ...probes,
    ]);
    if (probes.length > 0) baseline = meanCosine(probes.map(vectorOf));
    for (const { views, examples, shares } of part) {
      const own = sumOf(views.map(([text, weight]) => vectorOf(text).map((value) => weight * value)));
      const share = views.length === 1 ? shares.bare : shares.described;
      const vector = examples.length > 0 ? mix(direction(examples.map(vectorOf)), share, own) : own;
      const scale = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0) / BYTE_RANGE;
      scales.push(scale);
      bytes.push(new Uint8Array(Int8Array.from(vector, (value) => Math.round(value / scale)).buffer));
    }
  }
  const isScale = familiar.some((label) => label?.onScale);
  return { vectors: Buffer.concat(bytes).toString('base64'), scales, baseline, isScale };
}

const remembered = asyncCache<LabelIndex>(INDEXES_REMEMBERED);

/** Embeds a set of labels once for a process, and once for all with a store. */
export function loadLabelIndex(labels: Label[], embedder: Embedder, store?: Store): Promise<LabelIndex> {
  const id = fingerprint([INDEX_VERSION, embedder.id, labels]);
  return remembered(`${id} ${store?.location}`, async () => {
    const stored = store && (await getCached(store, keys.labelIndex(id), storedIndexSchema));
    const index = stored ?? (await buildIndex(labels, embedder));
    if (store && !stored) await putJson(store, keys.labelIndex(id), index);
    return { ...index, id, labels };
  });
}
