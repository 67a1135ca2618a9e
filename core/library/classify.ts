import { z } from 'zod';
import { directServices, openClassifier } from '../classify/rows/open.ts';
import { valueToLabels } from '../classify/rows/read-labels.ts';
import { remembering } from '../classify/rows/stream.ts';
import { type RowSettings, rowTask } from '../classify/rows/task.ts';
import { plainText, type RowAnswer, verdictToAnswer } from '../classify/rows/verdict.ts';
import { classifierSettings } from '../classify/trained/scorer.ts';
import { directModels } from '../llm/direct.ts';
import { openStore } from '../store/open.ts';
import type { Store } from '../store/store.ts';
import { chunked } from '../util/concurrency.ts';
import { checked, engineOptions, wrongUse } from './options.ts';

const TEXTS_AT_A_TIME = 1000;

const optionsSchema = z.strictObject({
  ...engineOptions,
  labels: z.unknown().optional(),
  classifier: z.string().optional(),
  multilabel: z.boolean().default(false),
  minConfidence: z.number().min(0).max(1).optional(),
  topK: z.int().positive().optional(),
  embeddingModel: z.string().optional(),
  store: z.string().optional(),
});

async function labelSource(
  options: z.infer<typeof optionsSchema>,
): Promise<Pick<RowSettings, 'labels' | 'classifier'> & { store?: Store }> {
  if (options.classifier !== undefined) {
    if (options.labels !== undefined) throw wrongUse('classify', 'give labels or a classifier, not both');
    const store = await openStore(options.store);
    return { store, ...(await classifierSettings(store, options.classifier)) };
  }
  const labels = valueToLabels(options.labels);
  if (!labels)
    throw wrongUse('classify', 'give labels (a list of names, or each name with its description) or a classifier');
  return { labels, store: options.store === undefined ? undefined : await openStore(options.store, { create: true }) };
}

export async function classifyTexts(given: unknown, givenOptions: unknown): Promise<RowAnswer[]> {
  const texts = checked('classify', 'texts', z.array(z.string().nullish()), given);
  const options = checked('classify', 'options', optionsSchema, givenOptions);
  const { store, ...source } = await labelSource(options);
  const task = rowTask({ ...options, classifier: undefined, ...source });
  const classify = remembering(await openClassifier(task, directServices(task, directModels({}, options), store)));
  const answers: RowAnswer[] = [];
  for (const part of chunked(texts, TEXTS_AT_A_TIME)) {
    const verdicts = await classify(part.map((text) => plainText(text ?? '')));
    answers.push(...verdicts.map((verdict) => verdictToAnswer(verdict, options)));
  }
  return answers;
}
