import { remoteModels } from '../core/classify/rows/open.ts';
import { readLabels } from '../core/classify/rows/read-labels.ts';
import { type RowSettings, type RowTask, rowTask } from '../core/classify/rows/task.ts';
import type { TableRun } from '../core/classify/table/chunks.ts';
import { classifierSettings } from '../core/classify/trained/scorer.ts';
import { requirePrices } from '../core/llm/budget.ts';
import { settingsOf } from '../core/llm/settings.ts';
import { pipelineForSources } from '../core/pipeline/choose.ts';
import { classifyTask } from '../core/pipeline/tasks.ts';
import type { Store } from '../core/store/store.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { count, note } from './output.ts';
import type { RowFlags } from './row-options.ts';

export const warn = (message: string): void => note(`warning: ${message}`);

async function labelSource(flags: RowFlags, store: Store): Promise<Pick<RowSettings, 'labels' | 'classifier'>> {
  if (flags.classifier !== undefined) return classifierSettings(store, flags.classifier);
  if (flags.labels !== undefined) return { labels: await readLabels(flags.labels, warn) };
  throw new GoldleafError(
    'settings',
    'labels_missing',
    'there is nothing to choose from; give --labels a,b,c or --classifier NAME',
  );
}

/** The task that the flags describe. Of a pipeline file, only what it says about engines and models applies. */
export async function flagsToRun(
  flags: RowFlags & Pick<RowSettings, 'multilabel' | 'topK'>,
  store: Store,
): Promise<TableRun> {
  const { instructions, multilabel, topK } = flags;
  const pipeline = await pipelineForSources(undefined, flags);
  const { engine, model, askBelow, ...defaults } = classifyTask({
    ...pipeline,
    classify: { ...pipeline.classify, classifier: undefined },
  });
  const embeddingModel = flags.embeddingModel ?? defaults.embeddingModel;
  const task = rowTask({
    ...(await labelSource(flags, store)),
    engine,
    model,
    askBelow,
    embeddingModel,
    instructions,
    multilabel,
    topK,
  });
  if (instructions && !task.model)
    warn('the local engine reads no --instructions; describe the labels in a file, or name a --model');
  for (const name of Object.values(remoteModels(task)))
    if (name) requirePrices(flags, name, settingsOf(pipeline.models, name));
  return { task, models: pipeline.models };
}

/** Such as "77 labels, engine cascade with gpt-4o-mini". */
export const describeTask = ({ labels, classifier, engine, model }: RowTask): string =>
  [
    count(labels.length, 'label') + (classifier ? ` of ${classifier.name}@${classifier.version}` : ''),
    `engine ${engine}${model ? ` with ${model}` : ''}`,
  ].join(', ');
