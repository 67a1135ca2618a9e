// A feature is a number, hashed from its kind and its words. So making one costs no string, and weights hold no text.

const ID_BITS = 22;
/** Every feature's id is below this. */
export const FEATURE_IDS = 2 ** ID_BITS;

/** FNV-1a. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

export function hashPair(a: number, b: number): number {
  const mixed = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

const kindHashes = new Map<string, number>();

export function featureId(kind: string, value = 0): number {
  let hash = kindHashes.get(kind);
  if (hash === undefined) {
    hash = hashText(kind);
    kindHashes.set(kind, hash);
  }
  return hashPair(hash, value) >>> (32 - ID_BITS);
}

/** Features that several choices may share, such as those of the word that they all start with. */
export interface FeatureBlock {
  ids: Int32Array;
  strengths: Float32Array;
}

export type AddFeature = (kind: string, value?: number, strength?: number) => void;

/** The features that `describe` adds. One that is added twice counts once, at its first strength. */
export function featureBlock(describe: (add: AddFeature) => void): FeatureBlock {
  const strengths = new Map<number, number>();
  describe((kind, value, strength = 1) => {
    const id = featureId(kind, value);
    if (strength !== 0 && !strengths.has(id)) strengths.set(id, strength);
  });
  const block = { ids: new Int32Array(strengths.size), strengths: new Float32Array(strengths.size) };
  let at = 0;
  for (const [id, strength] of strengths) {
    block.ids[at] = id;
    block.strengths[at++] = strength;
  }
  return block;
}

/** The number of `edges` that a value has reached. */
export function bucket(value: number, edges: readonly number[]): number {
  const beyond = edges.findIndex((edge) => value < edge);
  return beyond < 0 ? edges.length : beyond;
}

/** Computes once for each object. */
export function oncePerObject<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
