import { withClassifier } from '../core/classify/trained/document-engine.ts';
import { fileNameOf } from '../core/document/source.ts';
import type { PagePainter } from '../core/extract/llm/page-images.ts';
import { withLearning } from '../core/learn/engine.ts';
import type { ChatModel } from '../core/llm/chat.ts';
import { settingsOf } from '../core/llm/settings.ts';
import { withStoredReplies } from '../core/llm/stored-replies.ts';
import { paintPage } from '../core/parse/page-painter.ts';
import type { Engine } from '../core/pipeline/engine.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { Pipeline } from '../core/pipeline/schema.ts';
import { engineChoice } from '../core/pipeline/tasks.ts';
import { keys } from '../core/store/keys.ts';
import { readBronze } from '../core/store/stages.ts';
import type { Store } from '../core/store/store.ts';
import { GoldleafError } from '../core/util/errors.ts';
import type { Deps } from './deps.ts';
import type { StageJob } from './documents.types.ts';
import { activitySignal } from './edge.ts';

type EngineJob = StageJob & { parseHash: string; sha256?: string };

/** Reads the original only when a page is first drawn. */
function painterFor(store: Store, job: EngineJob, { pipeline }: PipelineVersion): PagePainter | undefined {
  const { sha256 } = job;
  if (sha256 === undefined) return undefined;
  const name = fileNameOf(job.source.uri);
  let bytes: Promise<Uint8Array> | undefined;
  return {
    id: sha256,
    async paint(page, pixelsPerPoint) {
      bytes ??= readBronze(store, sha256, name);
      return paintPage(
        { file: { sha256, name, bytes: await bytes }, page, pixelsPerPoint },
        pipeline.parse,
        activitySignal(),
      );
    },
  };
}

/**
 * Temporal bounds a stage's attempts, which a long table's hundred questions would use up on stray failures. So an
 * outage that follows a new reply, which is stored by then, gets a code that starts the count again.
 */
async function countingProgress<T>(model: ChatModel, work: (model: ChatModel) => Promise<T>): Promise<T> {
  let replies = 0;
  const ask: ChatModel['ask'] = async (question) => {
    const answer = await model.ask(question);
    replies += 1;
    return answer;
  };
  try {
    return await work({ name: model.name, ask });
  } catch (error) {
    if (replies === 0 || !(error instanceof GoldleafError) || error.code !== 'model_unavailable') throw error;
    throw new GoldleafError('outage', 'model_interrupted', error.message);
  }
}

/** Gives `work` a model whose replies are stored with the parse, and whose calls keep to the limits and the budget. */
export async function withChat<T>(
  { store, withModel }: Deps,
  { stage, model, pipeline }: { stage: string; model: string; pipeline: Pipeline },
  { run, parseHash, force }: StageJob & { parseHash: string },
  work: (chat: ChatModel) => Promise<T>,
): Promise<T> {
  const { openAiChat } = await import('../core/llm/openai-chat.ts');
  const replies = { store, folder: keys.replies(parseHash), forcedBy: force ? run.id : undefined };
  const use = { run, ledger: pipeline.name, stage, model, settings: settingsOf(pipeline.models, model) };
  return withModel(use, (options) =>
    countingProgress(openAiChat(options), (chat) => work(withStoredReplies(chat, replies))),
  );
}

/** Runs one stage of one document on the engine that the pipeline chose for it. */
export async function withEngine<T>(
  deps: Deps,
  stage: 'classify' | 'extract',
  job: EngineJob,
  version: PipelineVersion,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  const { store, localEngine } = deps;
  const { pipeline } = version;
  const { model } = engineChoice(pipeline, stage);
  const { classifier } = pipeline.classify;
  const shipped = classifier === undefined ? localEngine : withClassifier(localEngine, store, classifier);
  const local = pipeline.learned ? withLearning(shipped, store, pipeline.name) : shipped;
  if (model === undefined) return work(local);
  const { modelEngine } = await import('../core/engine/model-engine.ts');
  const painter = painterFor(store, job, version);
  return withChat(deps, { stage, model, pipeline }, job, (chat) => work(modelEngine(chat, local, painter)));
}
