import { expect, test } from 'vitest';
import { measure } from '../../core/classify/trained/metrics.ts';

// The expected values are scikit-learn 1.9.1's accuracy_score, f1_score, roc_auc_score and average_precision_score.
const near = (rates: Record<string, number>) =>
  Object.fromEntries(Object.entries(rates).map(([name, rate]) => [name, expect.closeTo(rate, 9)]));

test("with two labels and tied probabilities, the metrics are scikit-learn's for the positive label", () => {
  const ofA = [0.9, 0.8, 0.8, 0.6, 0.3, 0.3, 0.3, 0.1, 0.55, 0.05, 0.7, 0.2];
  const probabilities = new Float32Array(ofA.flatMap((probability) => [probability, 1 - probability]));
  expect(measure({ labels: ['a', 'b'], positiveLabel: 'a', truths: [...'ababbbabbbab'], probabilities })).toEqual(
    near({ accuracy: 0.6666666667, f1: 0.6, aucRoc: 0.828125, auprc: 0.7152777778 }),
  );
});

test('with three labels, they are its macro averages', () => {
  const tenths = '721 532 253 433 181 532 253 127 253 334 613';
  const probabilities = Float32Array.from(tenths.replaceAll(' ', ''), (digit) => Number(digit) / 10);
  expect(measure({ labels: [...'abc'], truths: [...'aaaabbbccca'], probabilities })).toEqual(
    near({ accuracy: 0.7272727273, f1: 0.7238095238, aucRoc: 0.8597222222, auprc: 0.7518783069 }),
  );
});

test('test rows of one label have no areas', () => {
  const probabilities = Float32Array.of(0.9, 0.1, 0.4, 0.6);
  expect(measure({ labels: ['a', 'b'], positiveLabel: 'a', truths: ['a', 'a'], probabilities })).toMatchObject({
    accuracy: 0.5,
    aucRoc: null,
    auprc: null,
  });
});
