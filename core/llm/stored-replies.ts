import { z } from 'zod';
import { jsonValueSchema } from '../document/results.ts';
import { getCached, putJson } from '../store/json.ts';
import type { Store } from '../store/store.ts';
import { fingerprint } from '../util/hash.ts';
import type { Answer, ChatModel, Question } from './chat.ts';

const storedReplySchema = z.object({
  json: jsonValueSchema,
  /** The answer's `probabilities`. */
  chances: z.record(z.string(), z.number()),
  forcedBy: z.string().optional(),
});

interface ReplyFolder {
  store: Store;
  /** Ends in a slash. */
  folder: string;
  /** A run's id, to go past the replies of all other runs. Its own still count, so that a retry pays nothing. */
  forcedBy?: string;
}

/** Asks each question once: a valid reply is stored before it is handed on. */
export function withStoredReplies(model: ChatModel, { store, folder, forcedBy }: ReplyFolder): ChatModel {
  return {
    name: model.name,
    async ask<T>(question: Question<T>): Promise<Answer<T>> {
      const imageIds = question.images?.map(({ id }) => id) ?? [];
      const key = `${folder}${fingerprint([model.name, question.messages, question.schema, ...imageIds])}.json.gz`;
      const stored = await getCached(store, key, storedReplySchema);
      if (stored && (forcedBy === undefined || stored.forcedBy === forcedBy)) {
        const checked = question.check.safeParse(stored.json);
        if (checked.success) return { value: checked.data, json: stored.json, probabilities: stored.chances };
      }
      const answer = await model.ask(question);
      await putJson(store, key, { json: answer.json, chances: answer.probabilities, forcedBy });
      return answer;
    },
  };
}
