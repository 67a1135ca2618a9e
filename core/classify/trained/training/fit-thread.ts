import { parentPort, workerData } from 'node:worker_threads';
import { type Learned, learn } from '../learner/learn.ts';
import { measure } from '../metrics.ts';
import { createPredictor } from '../model.ts';
import type { Metrics, Plan } from '../record.ts';
import type { EmbeddedRow } from './staging.ts';

export interface FitJob {
  plan: Plan;
  rows: EmbeddedRow[];
}

export interface Fitted extends Learned {
  metrics: Metrics;
  chances: Float32Array;
}

export type FitMessage = { done: number; total: number } | { fitted: Fitted };

const { plan, rows } = workerData as FitJob;
const tell = (message: FitMessage): void => parentPort?.postMessage(message);
const withRole = (wanted: EmbeddedRow['role']): EmbeddedRow[] => rows.filter(({ role }) => role === wanted);

const lesson = { rows: withRole('train'), names: withRole('name'), ...plan.parameters };
const learned = learn(lesson, (done, total) => tell({ done, total }));
const { labels } = learned.model;
const predict = createPredictor(learned.model);
const test = withRole('test');
const chances = new Float32Array(test.length * labels.length);
for (const [index, row] of test.entries()) chances.set(predict(row), index * labels.length);
const truths = test.map(({ label }) => label);
const metrics = measure({ labels, positiveLabel: plan.positiveLabel, truths, chances });
tell({ fitted: { ...learned, chances, metrics } });
