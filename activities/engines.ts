import { withClassifier } from '../core/classify/trained/document-engine.ts';
import { settingsOf } from '../core/llm/settings.ts';
import { withStoredReplies } from '../core/llm/stored-replies.ts';
import type { Engine } from '../core/pipeline/engine.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { engineChoice } from '../core/pipeline/tasks.ts';
import { keys } from '../core/store/keys.ts';
import type { Deps } from './deps.ts';
import type { StageJob } from './documents.types.ts';

/** Runs one stage of one document on the engine that the pipeline chose for it. */
export async function withEngine<T>(
  { store, localEngine, withModel }: Deps,
  stage: 'classify' | 'extract',
  { run, parseHash, force }: StageJob & { parseHash: string },
  { pipeline }: PipelineVersion,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  const { model } = engineChoice(pipeline, stage);
  const { classifier } = pipeline.classify;
  const local = classifier === undefined ? localEngine : withClassifier(localEngine, store, classifier);
  if (model === undefined) return work(local);
  const [{ modelEngine }, { openAiChat }] = await Promise.all([
    import('../core/engine/model-engine.ts'),
    import('../core/llm/openai-chat.ts'),
  ]);
  const replies = { store, folder: keys.replies(parseHash), forcedBy: force ? run.id : undefined };
  const use = { run, ledger: pipeline.name, stage, model, settings: settingsOf(pipeline.models, model) };
  return withModel(use, (options) => work(modelEngine(withStoredReplies(openAiChat(options), replies), local)));
}
