import { z } from 'zod';
import { type ChatModel, type Question, strictObject } from '../llm/chat.ts';
import { DATA_RULE, fenced } from '../llm/fence.ts';
import { DEFAULT_ASK_BELOW, type SplitTask } from '../pipeline/tasks.ts';
import { codeOf } from '../util/errors.ts';
import type { PageStart } from './page-starts.ts';

/** A page with the local engine's view of it, and the text at its top and bottom. */
export type OutlinedPage = PageStart & { outline: string };

const PAGES_IN_A_QUESTION = 24;
/** So many pages before those that are asked about are shown too. */
const CONTEXT_PAGES = 2;
const REPLY_TOKENS = { fixed: 20, perPage: 4 };
/** Set by judgement: the share of the local engine's doubt that is left once the model agrees, and the confidence in a model that it surely contradicts. */
const DOUBT_LEFT = 0.2;
const CONTRADICTED = 0.55;

function splitQuestion(shown: OutlinedPage[], { classify }: SplitTask): Question<{ starts: number[] }> {
  const numbers = shown.map(({ page }) => page);
  const system = [
    'A file may hold several documents, one after another. From the top and bottom of each page, list the pages on which a new document starts.',
    'Exhibits, schedules, terms, cover sheets and signature pages belong to their document. Another copy of a form with another number, date or party is a new document. A repeated header starts nothing.',
    DATA_RULE,
    `Expected types: ${Object.keys(classify.types).slice(0, PAGES_IN_A_QUESTION).join(', ') || 'any'}.`,
  ];
  const pages = shown.map(({ page, kind, outline }) => `[page ${page}]\n${kind === 'text' ? outline : `(${kind})`}`);
  return {
    messages: [
      { role: 'system', content: system.join('\n') },
      { role: 'user', content: fenced(pages.join('\n\n')) },
    ],
    schema: strictObject({ starts: { type: 'array', items: { type: 'integer' } } }),
    check: z.object({
      starts: z.array(z.int().refine((page) => numbers.includes(page), 'Give only numbers from the [page N] marks.')),
    }),
    maxOutputTokens: REPLY_TOKENS.fixed + REPLY_TOKENS.perPage * shown.length,
  };
}

/** The model decides, and the local engine bears on how sure that is. */
function combined(local: number, starts: boolean): number {
  const agreement = starts ? local : 1 - local;
  const undecided = 1 - DOUBT_LEFT / 2;
  const confidence =
    agreement >= 0.5 ? 1 - (1 - agreement) * DOUBT_LEFT : CONTRADICTED + 2 * agreement * (undecided - CONTRADICTED);
  return starts ? confidence : 1 - confidence;
}

/** The pages with a model's view of where documents start. The cascade asks only about those that are in doubt. */
export async function pageStartsByModel(
  model: ChatModel,
  pages: OutlinedPage[],
  task: SplitTask,
): Promise<PageStart[]> {
  const { engine, askBelow = DEFAULT_ASK_BELOW } = task.classify;
  const firstText = pages.find(({ kind }) => kind === 'text');
  const isOpen = (one: PageStart): boolean =>
    one.kind === 'text' &&
    one !== firstText &&
    (engine !== 'cascade' || Math.max(one.probability, 1 - one.probability) < askBelow);

  async function judge(from: number, to: number): Promise<PageStart[]> {
    const own = pages.slice(from, to);
    if (!own.some(isOpen)) return own;
    try {
      const { value } = await model.ask(splitQuestion(pages.slice(Math.max(0, from - CONTEXT_PAGES), to), task));
      return own.map((one) =>
        isOpen(one) ? { ...one, probability: combined(one.probability, value.starts.includes(one.page)) } : one,
      );
    } catch (error) {
      if (codeOf(error) !== 'prompt_too_long' || own.length === 1) throw error;
      const middle = from + Math.ceil(own.length / 2);
      return [...(await judge(from, middle)), ...(await judge(middle, to))];
    }
  }

  const judged: PageStart[] = [];
  for (let from = 0; from < pages.length; from += PAGES_IN_A_QUESTION)
    judged.push(...(await judge(from, from + PAGES_IN_A_QUESTION)));
  return judged;
}
