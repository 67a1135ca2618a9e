import { compareText } from '../util/hash.ts';

export interface LabelPair {
  truth: string;
  predicted: string;
}

/** A confusion matrix as its non-empty cells, so that a thousand classes cost no more than the rows do. */
export interface Confusion {
  /** Every label that is true or predicted somewhere, in order. */
  labels: string[];
  /** The largest count first. */
  cells: (LabelPair & { count: number })[];
}

interface ClassScore {
  label: string;
  /** How many truly have the label. */
  support: number;
  precision: number;
  recall: number;
  f1: number;
}

export function countConfusion(pairs: Iterable<LabelPair>): Confusion {
  const counted = new Map<string, Confusion['cells'][number]>();
  for (const { truth, predicted } of pairs) {
    const key = JSON.stringify([truth, predicted]);
    counted.set(key, { truth, predicted, count: (counted.get(key)?.count ?? 0) + 1 });
  }
  const cells = [...counted.values()].sort(
    (a, b) => b.count - a.count || compareText(a.truth, b.truth) || compareText(a.predicted, b.predicted),
  );
  return { labels: [...new Set(cells.flatMap((cell) => [cell.truth, cell.predicted]))].sort(compareText), cells };
}

/** One score for each label, in the labels' order. A rate with nothing to count is 0. */
export function classScores({ labels, cells }: Confusion): ClassScore[] {
  const total = (side: keyof LabelPair, among = cells): Map<string, number> => {
    const sums = new Map<string, number>();
    for (const cell of among) sums.set(cell[side], (sums.get(cell[side]) ?? 0) + cell.count);
    return sums;
  };
  const diagonal = cells.filter((cell) => cell.truth === cell.predicted);
  const [supports, predictions, hits] = [total('truth'), total('predicted'), total('truth', diagonal)];
  return labels.map((label) => {
    const [support, predicted, right] = [supports.get(label) ?? 0, predictions.get(label) ?? 0, hits.get(label) ?? 0];
    return {
      label,
      support,
      precision: right / (predicted || 1),
      recall: right / (support || 1),
      f1: (2 * right) / (support + predicted),
    };
  });
}
