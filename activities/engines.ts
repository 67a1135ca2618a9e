import { withClassifier } from '../core/classify/trained/document-engine.ts';
import type { ChatModel } from '../core/llm/chat.ts';
import { retrying } from '../core/llm/retry.ts';
import { settingsOf } from '../core/llm/settings.ts';
import { withStoredReplies } from '../core/llm/stored-replies.ts';
import type { Engine } from '../core/pipeline/engine.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import { engineChoice } from '../core/pipeline/tasks.ts';
import { keys } from '../core/store/keys.ts';
import type { Deps } from './deps.ts';
import type { StageJob } from './documents.types.ts';

const RETRIES_IN_PLACE = 3;

/**
 * Temporal retries a stage as a whole, a bounded number of times, which a long table's hundred questions would use up
 * on stray failures. So from its second question on, a stage first tries again by itself.
 */
function steadied(model: ChatModel, signal: AbortSignal | undefined): ChatModel {
  let asked = 0;
  return {
    name: model.name,
    ask: (question) =>
      asked++ === 0 ? model.ask(question) : retrying(() => model.ask(question), signal, RETRIES_IN_PLACE),
  };
}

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
  const shelf = { store, folder: keys.replies(parseHash), forcedBy: force ? run.id : undefined };
  const use = { run, ledger: pipeline.name, stage, model, settings: settingsOf(pipeline.models, model) };
  return withModel(use, (options) =>
    work(modelEngine(steadied(withStoredReplies(openAiChat(options), shelf), options.signal), local)),
  );
}
