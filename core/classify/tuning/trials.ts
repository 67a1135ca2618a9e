import { z } from 'zod';
import type { DirectModels } from '../../llm/direct.ts';
import { NO_USAGE, usageSchema } from '../../llm/usage.ts';
import { getCached, putJson } from '../../store/json.ts';
import { keys } from '../../store/keys.ts';
import type { Store } from '../../store/store.ts';
import { chunked } from '../../util/concurrency.ts';
import { fingerprint } from '../../util/hash.ts';
import { rowClassifier } from '../rows/classifier.ts';
import { openChat, type RowServices } from '../rows/open.ts';
import type { LabelRanking, Scorer } from '../rows/scorer.ts';
import type { RowTask } from '../rows/task.ts';

const ROWS_AT_A_TIME = 500;
/** A gain in accuracy of half a point or less is no improvement. */
const TOLERANCE = 0.005;

export interface TuningExample {
  text: string;
  label: string;
}

export interface RankedExample extends TuningExample {
  ranking: LabelRanking;
}

const trialSchema = usageSchema.extend({ right: z.int(), failed: z.int() });
type Trial = z.infer<typeof trialSchema>;

export type KResult = { k: number; recall: number; accuracy: number } & Omit<Trial, 'right'>;

export async function rankExamples(scorer: Scorer, examples: TuningExample[], k: number): Promise<RankedExample[]> {
  const ranked: RankedExample[] = [];
  for (const part of chunked(examples, ROWS_AT_A_TIME)) {
    const rankings = await scorer.rank(
      part.map(({ text }) => text),
      k,
    );
    ranked.push(...part.map((example, index) => ({ ...example, ranking: rankings[index] ?? [] })));
  }
  return ranked;
}

export const isShortlisted = ({ label, ranking }: RankedExample, k: number): boolean =>
  ranking.slice(0, k).some((entry) => entry.label === label);

export const recallAt = (ranked: RankedExample[], k: number): number =>
  ranked.filter((example) => isShortlisted(example, k)).length / ranked.length;

interface Bench {
  task: RowTask;
  store: Store;
  services: RowServices;
  models: DirectModels;
  onProgress(rowsDone: number): void;
}

/** One slice of the rows at one K. It is stored, so that a second run, or one with more values of K, pays only for what is new. */
async function runTrial({ task, store, services, models }: Bench, part: RankedExample[], k: number): Promise<Trial> {
  const taskAtK = { ...task, topK: k };
  const key = keys.rowTrial(fingerprint([taskAtK, part.map(({ text, label }) => [text, label])]));
  const stored = task.model && (await getCached(store, key, trialSchema));
  if (stored) return stored;

  const rankings = new Map(part.map(({ text, ranking }) => [text, ranking]));
  const scorer: Scorer = { rank: async (texts, size) => texts.map((text) => rankings.get(text)?.slice(0, size) ?? []) };
  const before = models.usage();
  const verdicts = await rowClassifier(taskAtK, scorer, await openChat(services)).classify(
    part.map(({ text }) => text),
  );
  const after = models.usage();
  const trial = {
    right: verdicts.filter((verdict, index) => Array.isArray(verdict) && verdict[0]?.label === part[index]?.label)
      .length,
    failed: verdicts.filter((verdict) => !Array.isArray(verdict)).length,
    calls: after.calls - before.calls,
    inputTokens: after.inputTokens - before.inputTokens,
    outputTokens: after.outputTokens - before.outputTokens,
  };
  if (task.model && trial.failed === 0) await putJson(store, key, trial);
  return trial;
}

/** Classifies the rows end to end with shortlists of `k`. A row that fails counts as wrong. */
export async function measureAt(bench: Bench, ranked: RankedExample[], k: number): Promise<KResult> {
  const total: Trial = { ...NO_USAGE, right: 0, failed: 0 };
  for (const part of chunked(ranked, ROWS_AT_A_TIME)) {
    const trial = await runTrial(bench, part, k);
    for (const name of trialSchema.keyof().options) total[name] += trial[name];
    bench.onProgress(part.length);
  }
  const { right, ...counts } = total;
  return { k, recall: recallAt(ranked, k), accuracy: right / ranked.length, ...counts };
}

/** The smallest K that no larger one improves on. The results are in order of K. */
export function chooseK(results: KResult[]): number {
  const best = Math.max(...results.map(({ accuracy }) => accuracy));
  return results.find(({ accuracy }) => best - accuracy <= TOLERANCE + Number.EPSILON)?.k ?? 0;
}
