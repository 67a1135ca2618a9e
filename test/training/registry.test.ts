import { expect, test } from 'vitest';
import type { DraftRecord } from '../../core/classify/trained/record.ts';
import { findClassifier, listClassifiers, register } from '../../core/classify/trained/registry.ts';
import { folderStore } from '../../core/store/folder.ts';
import { scratchFolder } from '../support/cli.ts';

const dropped = { empty: 0, otherLabels: 0, duplicates: 0, conflicting: 0, inTest: 0 };

const draft = (name: string, run: string): DraftRecord => ({
  name,
  run,
  id: `weights-of-${run}`,
  trainedAt: '2026-01-05T10:00:00.000Z',
  labels: [],
  data: { kind: 'table', source: 'tickets.csv', hash: 'abc', trainRows: 8, testRows: 2, dropped },
  parameters: { embeddingModel: 'any', seed: 1, c: 10, embeddingWeight: 1, folds: 5 },
  metrics: { accuracy: 1, f1: 1, aucRoc: null, auprc: null },
  grid: [],
});

test('trainings that finish together each get a version of their own, and a retried one keeps it', async () => {
  const store = folderStore(scratchFolder());
  const drafts = Array.from({ length: 11 }, (_, index) => draft('topics', `run-${index}`));
  const records = await Promise.all(drafts.map((one) => register(store, one)));
  expect(await register(store, drafts[4])).toEqual(records[4]);

  const inOrder = records.toSorted((a, b) => a.version - b.version);
  expect(new Set(records.map(({ version }) => version)).size).toBe(11);
  expect(await listClassifiers(store, 'topics')).toEqual(inOrder);
  expect(await findClassifier(store, 'topics')).toEqual(inOrder[10]);
  expect(await findClassifier(store, `topics@${inOrder[1].version}`)).toEqual(inOrder[1]);
});

test('each name counts from 1, and a wrong name or version is told what there is', async () => {
  const store = folderStore(scratchFolder());
  await expect(findClassifier(store, 'topics')).rejects.toThrow('make one with "goldleaf train"');
  for (const [run, name] of ['topics', 'topics 2', 'topics'].entries()) await register(store, draft(name, `${run}`));

  const listed = await listClassifiers(store);
  expect(listed.map(({ name, version }) => `${name}@${version}`)).toEqual(['topics@1', 'topics@2', 'topics 2@1']);
  await expect(findClassifier(store, 'topics@3')).rejects.toThrow('"topics" has no version "3"; it has 1, 2');
  await expect(findClassifier(store, 'topic')).rejects.toThrow('no classifier "topic"; it has topics, topics 2');
});
