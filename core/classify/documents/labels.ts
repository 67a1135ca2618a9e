import { dot, type Embedder } from '../../embeddings/embedder.ts';
import { type Kind, lexicon } from './lexicon.ts';
import { stem, stemsOf, wordsOf } from './words.ts';

/** A type or a common kind, in the forms in which it is compared. */
export interface KindLabel {
  /** The stems of each of its names. */
  names: string[][];
  /** The stems of its description. */
  described: string[];
  cues: string[];
  /** Of the name and the description together; empty where only words are compared. */
  vector: Float32Array;
}

export const AGREEMENT = stem('agreement');

export const namesContract = ({ names }: KindLabel): boolean => names.some((name) => name.includes(AGREEMENT));

const GENRE_STEMS = new Set([...lexicon.genres].map(stem));
export const isGenre = (root: string): boolean => GENRE_STEMS.has(root);

export const labelText = ({ names: [name = ''], description }: Kind): string =>
  description ? `${name}: ${description}` : name;

export async function toLabels(kinds: Kind[], embedder: Embedder): Promise<KindLabel[]> {
  const vectors = await embedder.embed(kinds.map(labelText));
  return kinds.map(({ names, description, cues = [] }, i) => ({
    // A name such as "will" is all stop words.
    names: names.map((name) => (stemsOf(name).length > 0 ? stemsOf(name) : wordsOf(name).map(stem))),
    described: [...new Set(stemsOf(description))],
    cues,
    vector: vectors[i] ?? new Float32Array(),
  }));
}

/**
 * Measures nearness to `vector` in standard deviations above its mean nearness to the `background`. Unlike a cosine,
 * that means the same for any kind of text and any embedding model.
 */
export function nearnessTo(vector: Float32Array, background: Float32Array[]): (other: Float32Array) => number {
  const cosines = new Map(background.map((other) => [other, dot(vector, other)]));
  const values = [...cosines.values()];
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length) || 1;
  return (other) => ((cosines.get(other) ?? dot(vector, other)) - mean) / deviation;
}
