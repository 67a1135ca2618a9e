import { classifyWithModel } from '../classify/model-classifier.ts';
import { shortlistSize, withTypes } from '../classify/shortlist.ts';
import type { Extraction } from '../document/results.ts';
import { extractWithModel } from '../extract/llm/extract.ts';
import type { ChatModel } from '../llm/chat.ts';
import type { Engine, LocalEngine } from '../pipeline/engine.ts';
import { type ClassifyTask, DEFAULT_ASK_BELOW, type ExtractTask } from '../pipeline/tasks.ts';

const isSettled = (task: ClassifyTask | ExtractTask, confidence: number): boolean =>
  task.engine === 'cascade' && confidence >= (task.askBelow ?? DEFAULT_ASK_BELOW);

function overlaid(local: Extraction, asked: Extraction): Extraction {
  const replaced = (warning: string): boolean =>
    Object.keys(asked.fields).some((name) => warning.startsWith(`${name}:`));
  return {
    fields: { ...local.fields, ...asked.fields },
    warnings: [...local.warnings.filter((warning) => !replaced(warning)), ...asked.warnings],
  };
}

/** The `llm` engine, or `cascade` where the task says so: they differ only in what is left to the model. */
export function modelEngine(model: ChatModel, local: LocalEngine): Engine {
  return {
    async classify(document, fileName, task) {
      const first = await local.classify(document, fileName, task);
      if (isSettled(task, first.confidence)) return first;
      const size = shortlistSize(task);
      const shown =
        size === undefined ? task : withTypes(task, (await local.rankTypes(document, fileName, task)).slice(0, size));
      return classifyWithModel(model, { document, fileName, task: shown }, first);
    },
    async extract(document, task) {
      const first = await local.extract(document, task);
      const open = Object.entries(task.fields).filter(
        ([name]) => !isSettled(task, first.fields[name]?.confidence ?? 0),
      );
      if (open.length === 0) return first;
      return overlaid(
        first,
        await extractWithModel(model, document, { ...task, fields: Object.fromEntries(open) }, first),
      );
    },
  };
}
