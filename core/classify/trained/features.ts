import { dot } from '../../embeddings/embedder.ts';
import { countTerms, kindOf } from './terms.ts';

/** What is learned from the training texts before their labels are looked at. */
export interface FeatureSpace {
  /** The terms that have weights, the commonest first. */
  terms: Int32Array;
  /** How many of the texts hold each term. */
  frequencies: Int32Array;
  texts: number;
  meanEmbedding: Float32Array;
}

export interface EmbeddedText {
  text: string;
  embedding: Float32Array;
}

/** A text as the classifier sees it: the tf-idf values of some terms, and an embedding of length 1. */
export interface Features {
  ids: Int32Array;
  values: Float32Array;
  embedding: Float32Array;
}

export function learnFeatureSpace(rows: EmbeddedText[], mostTerms: number): FeatureSpace {
  const frequencies = new Map<number, number>();
  const meanEmbedding = new Float32Array(rows[0]?.embedding.length ?? 0);
  for (const { text, embedding } of rows) {
    for (const term of countTerms(text).keys()) frequencies.set(term, (frequencies.get(term) ?? 0) + 1);
    for (let i = 0; i < embedding.length; i++)
      meanEmbedding[i] = (meanEmbedding[i] ?? 0) + (embedding[i] ?? 0) / rows.length;
    // A Map holds at most 2²⁴ entries, and a term that is this rare would not be kept.
    if (frequencies.size > 2 ** 22) for (const [term, count] of frequencies) if (count < 3) frequencies.delete(term);
  }
  const kept = [...frequencies].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, mostTerms);
  return {
    terms: Int32Array.from(kept, ([term]) => term),
    frequencies: Int32Array.from(kept, ([, frequency]) => frequency),
    texts: rows.length,
    meanEmbedding,
  };
}

/** What all of a data set's texts share says nothing about their labels, and slows the fit. */
function centred(embedding: Float32Array, mean: Float32Array): Float32Array {
  const result = new Float32Array(mean.length);
  for (let i = 0; i < mean.length; i++) result[i] = (embedding[i] ?? 0) - (mean[i] ?? 0);
  const length = Math.sqrt(dot(result, result)) || 1;
  for (let i = 0; i < mean.length; i++) result[i] = (result[i] ?? 0) / length;
  return result;
}

/** Words and runs of letters are each scaled to length 1. Unknown terms count towards that length, as the rarest. */
export function createEncoder(space: FeatureSpace): (row: EmbeddedText) => Features {
  const idOf = new Map(Array.from(space.terms, (term, id) => [term, id]));
  const idfOf = (frequency: number): number => 1 + Math.log((1 + space.texts) / (1 + frequency));
  const idfs = Float32Array.from(space.frequencies, idfOf);
  const rarest = idfOf(1);
  const valueById = new Float32Array(idfs.length);
  return ({ text, embedding }) => {
    const squares = [0, 0];
    const known: number[] = [];
    for (const [term, count] of countTerms(text)) {
      const id = idOf.get(term);
      const value = (1 + Math.log(count)) * (id === undefined ? rarest : (idfs[id] ?? 0));
      squares[kindOf(term)] = (squares[kindOf(term)] ?? 0) + value * value;
      if (id === undefined) continue;
      known.push(id);
      valueById[id] = value;
    }
    const ids = new Int32Array(known).sort();
    const values = new Float32Array(ids.length);
    for (let j = 0; j < ids.length; j++) {
      const id = ids[j] ?? 0;
      values[j] = (valueById[id] ?? 0) / Math.sqrt(squares[kindOf(space.terms[id] ?? 0)] ?? 1);
    }
    return { ids, values, embedding: centred(embedding, space.meanEmbedding) };
  };
}
