import type { Embedder } from '../../embeddings/embedder.ts';
import { pooledEmbedder } from '../../embeddings/pooled-embedder.ts';
import type { ChatModel } from '../../llm/chat.ts';
import type { DirectModels } from '../../llm/direct.ts';
import type { ModelOptions } from '../../llm/transport.ts';
import type { Store } from '../../store/store.ts';
import { trainedScorer } from '../trained/scorer.ts';
import { type RowClassifier, rowClassifier } from './classifier.ts';
import type { Scorer } from './scorer.ts';
import type { RowTask } from './task.ts';
import { zeroShotScorer } from './zero-shot.ts';

const REMOTE_PREFIX = 'openai:';

/** The models at the endpoint that a task calls. */
export function remoteModels({ model, embeddingModel }: RowTask): { chat?: string; embedding?: string } {
  return {
    chat: model,
    embedding: embeddingModel?.startsWith(REMOTE_PREFIX) ? embeddingModel.slice(REMOTE_PREFIX.length) : undefined,
  };
}

export const isAllLocal = (task: RowTask): boolean =>
  Object.values(remoteModels(task)).every((name) => name === undefined);

export interface RowServices {
  /** Holds trained classifiers, and keeps the labels' vectors. */
  store?: Store;
  /** One for each of `remoteModels`. */
  chat?: ModelOptions;
  embedding?: ModelOptions;
  /** Wraps each call to one of them, to wait out outages where Temporal does not. */
  retry?<T>(call: () => Promise<T>): Promise<T>;
}

const once = <T>(call: () => Promise<T>): Promise<T> => call();

async function openEmbedder(task: RowTask, { embedding, retry = once }: RowServices): Promise<Embedder> {
  if (!embedding) return pooledEmbedder(task.embeddingModel);
  const embedder = (await import('../../embeddings/openai-embedder.ts')).openAiEmbedder(embedding);
  return { id: embedder.id, embed: (texts) => retry(() => embedder.embed(texts)) };
}

export async function openChat({ chat, retry = once }: RowServices): Promise<ChatModel | undefined> {
  const model = chat && (await import('../../llm/openai-chat.ts')).openAiChat(chat);
  return model && { name: model.name, ask: (question) => retry(() => model.ask(question)) };
}

export async function openScorer(task: RowTask, services: RowServices): Promise<Scorer> {
  if (task.classifier && services.store) return trainedScorer(services.store, task.classifier.id);
  return zeroShotScorer(task.labels, await openEmbedder(task, services), services.store);
}

export async function openClassifier(task: RowTask, services: RowServices): Promise<RowClassifier> {
  const [scorer, chat] = await Promise.all([openScorer(task, services), openChat(services)]);
  return rowClassifier(task, scorer, chat);
}

export function directServices(task: RowTask, { optionsFor, retry }: DirectModels, store?: Store): RowServices {
  const { chat, embedding } = remoteModels(task);
  return {
    store,
    retry,
    chat: chat ? optionsFor(chat) : undefined,
    embedding: embedding ? optionsFor(embedding) : undefined,
  };
}
