import { expect, test } from 'vitest';
import { toProbabilities } from '../../core/classify/trained/calibration.ts';
import { learn } from '../../core/classify/trained/learner/learn.ts';
import { blankWeights, startFit } from '../../core/classify/trained/learner/solver.ts';
import { scoreClasses } from '../../core/classify/trained/linear.ts';
import { createPredictor } from '../../core/classify/trained/model.ts';
import { loadModel, saveModel } from '../../core/classify/trained/model-file.ts';
import { seededRandom } from '../../core/classify/trained/random.ts';
import { folderStore } from '../../core/store/folder.ts';
import { scratchFolder } from '../support/cli.ts';

const modelOf = (rows: Parameters<typeof learn>[0]['rows']) =>
  learn({ rows, names: [], embeddingModel: 'any', seed: 1 }, () => {}).model;

test("the fit is scikit-learn's logistic regression with balanced classes", () => {
  const examples = Array.from({ length: 60 }, (_, i) => {
    const label = [0, 0, 0, 1, 1, 2][i % 6];
    const angle = label * 1.2 + 1.1 * Math.sin(i * 1.7);
    const embedding = Float32Array.of(Math.cos(angle), Math.sin(angle));
    const features = { ids: Int32Array.of((label + (i % 4)) % 5), values: Float32Array.of(1), embedding };
    return { features, label, hardNegatives: [0, 1, 2].filter((other) => other !== label) };
  });
  // From LogisticRegression(C=10, class_weight="balanced", fit_intercept=False) in 1.9.1, given the term one-hot, the
  // embedding times √3, and a constant of √0.1.
  const expected = [
    [0.98, 0.008, 0.012],
    [0.229, 0.766, 0.005],
    [0.881, 0.119, 0],
    [0.057, 0.942, 0.001],
    [0.083, 0.878, 0.039],
    [0.004, 0.035, 0.961],
  ];
  const fitFor = startFit(blankWeights(3, 5, 2), examples, 3, seededRandom(1));
  // A call stops at a rough fit, and the next goes on from it.
  for (let call = 0; call < 300; call++) fitFor(10);
  const linear = fitFor(10);
  const probabilities = examples
    .slice(0, expected.length)
    .map(({ features }) => [
      ...toProbabilities(scoreClasses(linear, features), new Float32Array(3), { sharpness: 1, priorWeight: 0 }),
    ]);
  expect(probabilities).toEqual(expected.map((row) => row.map((probability) => expect.closeTo(probability, 2))));
});

test('a confidence is the share of such rows that have the label, though the classes are of unlike size', () => {
  const rowsOf = (text: string, spam: number) =>
    Array.from({ length: 200 }, (_, i) => ({
      text,
      embedding: Float32Array.of(1),
      label: i < spam ? 'spam' : 'wanted',
    }));
  const predict = createPredictor(modelOf([...rowsOf('prize', 120), ...rowsOf('offer', 40), ...rowsOf('minutes', 10)]));
  const spamChances = ['prize', 'offer', 'minutes'].map((text) => predict({ text, embedding: Float32Array.of(1) })[0]);
  expect(spamChances).toEqual([0.6, 0.2, 0.05].map((share) => expect.closeTo(share, 1)));
});

test('sixty classes are told apart by words and embeddings together, alike in every run and after storing', async () => {
  // Ten colours in the text, by six directions in the embedding: neither alone gives the class.
  const colours = 'red green blue amber violet white black brown pink silver'.split(' ');
  const rowsOf = (thing: string) =>
    colours.flatMap((colour) =>
      [0, 1, 2, 3, 4, 5].map((direction) => ({
        text: `${colour} ${thing}`,
        embedding: Float32Array.from({ length: 6 }, (_, i) => Number(i === direction)),
        label: `${colour} ${direction}`,
      })),
    );
  const rows = ['hat', 'van', 'door'].flatMap(rowsOf);
  const store = folderStore(scratchFolder());
  const id = await saveModel(store, modelOf(rows));
  expect(await saveModel(store, modelOf(rows))).toBe(id);

  const model = await loadModel(store, id);
  const predict = createPredictor(model);
  const unseen = rowsOf('kite');
  const answers = unseen
    .map(predict)
    .map((probabilities) => model.labels[probabilities.indexOf(Math.max(...probabilities))]);
  expect(answers).toEqual(unseen.map(({ label }) => label));
});
