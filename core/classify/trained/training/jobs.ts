import type { ProgressListener } from '../../../util/workers/serve.ts';
import { type Learned, learn } from '../learner/learn.ts';
import { measure } from '../metrics.ts';
import { createPredictor } from '../model.ts';
import type { Metrics, Plan } from '../record.ts';
import type { EmbeddedRow } from './staging.ts';

interface FitJob {
  plan: Plan;
  rows: EmbeddedRow[];
}

interface Fitted extends Learned {
  metrics: Metrics;
  probabilities: Float32Array;
}

export function fit({ plan, rows }: FitJob, onProgress: ProgressListener): Fitted {
  const withRole = (wanted: EmbeddedRow['role']): EmbeddedRow[] => rows.filter(({ role }) => role === wanted);

  const trainingSet = { rows: withRole('train'), names: withRole('name'), ...plan.parameters };
  const learned = learn(trainingSet, onProgress);
  const { labels } = learned.model;
  const predict = createPredictor(learned.model);
  const test = withRole('test');
  const probabilities = new Float32Array(test.length * labels.length);
  for (const [index, row] of test.entries()) probabilities.set(predict(row), index * labels.length);
  const truths = test.map(({ label }) => label);
  const metrics = measure({ labels, positiveLabel: plan.positiveLabel, truths, probabilities });
  return { ...learned, probabilities, metrics };
}
