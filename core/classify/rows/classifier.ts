import type { ChatModel } from '../../llm/chat.ts';
import { DEFAULT_ASK_BELOW } from '../../pipeline/tasks.ts';
import { shortlistSize } from '../shortlist.ts';
import { localPredictions } from './local-choice.ts';
import { type Asking, askAbout, type OpenRow, rowsToRequests } from './model-choice.ts';
import type { Scorer } from './scorer.ts';
import type { RowTask } from './task.ts';
import type { Verdict } from './verdict.ts';

export interface RowClassifier {
  /**
   * One verdict for each text, which must not be empty. A text that fails gets its error. Bad settings and outages are
   * thrown, once every request under way has ended and `settle` has had its verdicts.
   */
  classify(texts: string[], hooks?: Partial<Pick<Asking, 'settle' | 'blamesRow'>>): Promise<Verdict[]>;
}

/** How many labels a model is shown for each text, or undefined for all of them. */
export const shortlistSizeOf = ({ labels, topK }: RowTask): number | undefined =>
  shortlistSize({ types: Object.fromEntries(labels.map(({ name, description }) => [name, description])), topK });

/** `model` is needed unless the task's engine is the local one. Its gate decides how many requests run at once. */
export function rowClassifier(task: RowTask, scorer: Scorer, model?: ChatModel): RowClassifier {
  const size = model && shortlistSizeOf(task);
  const byName = new Map(task.labels.map((label) => [label.name, label]));
  const trustedFrom = task.engine === 'cascade' ? (task.askBelow ?? DEFAULT_ASK_BELOW) : Number.POSITIVE_INFINITY;

  return {
    async classify(texts, { settle, blamesRow } = {}) {
      const verdicts = new Map<string, Verdict>();
      const keep = async (settled: Map<string, Verdict>): Promise<void> => {
        for (const [text, verdict] of settled) verdicts.set(text, verdict);
        await settle?.(settled);
      };
      const distinct = [...new Set(texts)];
      const open: OpenRow[] = [];
      for (const [index, local] of (await localPredictions(scorer, distinct, size ?? 1, task.multilabel)).entries()) {
        const text = distinct[index] ?? '';
        if (!model || local.choices.every(({ confidence }) => confidence >= trustedFrom))
          verdicts.set(text, local.choices);
        else
          open.push({
            text,
            local,
            shortlist: size ? local.ranking.flatMap(({ label }) => byName.get(label) ?? []) : undefined,
          });
      }
      if (model) {
        const requests = rowsToRequests(open).map((rows) => askAbout(rows, { task, model, settle: keep, blamesRow }));
        for (const outcome of await Promise.allSettled(requests))
          if (outcome.status === 'rejected') throw outcome.reason;
      }
      return texts.map((text) => verdicts.get(text) ?? []);
    },
  };
}
