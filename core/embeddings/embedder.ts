/** Turns texts into vectors of length 1, so that a dot product is a cosine. */
export interface Embedder {
  /** Names the model and all else that decides its vectors; part of fingerprints. */
  readonly id: string;
  /** A text's vector does not depend on the others in the call. */
  embed(texts: string[]): Promise<Float32Array[]>;
}

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] ?? 0) * (b[i] ?? 0);
  return sum;
}
