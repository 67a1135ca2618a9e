/** Labels for one text in the order of a shortlist, the likeliest first. `probability` is that of the label being the right one. */
export type LabelRanking = { label: string; probability: number }[];

/** Ranks a fixed set of labels. A text's ranking does not depend on the other texts. */
export interface Scorer {
  rank(texts: string[], k: number): Promise<LabelRanking[]>;
}

/** The positions of the `k` largest values, largest first. Among equals the earlier wins. */
export function largest(values: Float32Array, k: number): number[] {
  const best: number[] = [];
  let floor = Number.NEGATIVE_INFINITY;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? 0;
    if (value <= floor) continue;
    let place = best.length;
    while (place > 0 && (values[best[place - 1] ?? 0] ?? 0) < value) place--;
    best.splice(place, 0, index);
    if (best.length > k) best.pop();
    if (best.length === k) floor = values[best[k - 1] ?? 0] ?? 0;
  }
  return best;
}

export const topRanked = (labels: string[], probabilities: Float32Array, k: number): LabelRanking =>
  largest(probabilities, k).map((index) => ({ label: labels[index] ?? '', probability: probabilities[index] ?? 0 }));
