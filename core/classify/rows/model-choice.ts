import type { Answer, ChatModel } from '../../llm/chat.ts';
import { corroborated } from '../../llm/confidence.ts';
import { probabilityAt } from '../../llm/logprobs.ts';
import { GoldleafError } from '../../util/errors.ts';
import type { LocalPrediction } from './local-choice.ts';
import { type AskedRow, type RowsReply, rowsQuestion, rowTokens } from './question.ts';
import type { RowTask } from './task.ts';
import { type Choice, failedVerdict, type Verdict } from './verdict.ts';

export const ROWS_PER_REQUEST = 20;
const TOKENS_PER_REQUEST = 12_000;
/** Strict mode allows a schema 1,000 enum values. */
const CANDIDATES_PER_REQUEST = 900;
const PRIOR = 0.8;

export interface OpenRow extends AskedRow {
  local: LocalPrediction;
}

export function rowsToRequests(rows: OpenRow[]): OpenRow[][] {
  const requests: OpenRow[][] = [];
  let tokens = 0;
  for (const row of rows) {
    const request = requests.at(-1);
    const size = rowTokens(row);
    const mostRows = Math.min(ROWS_PER_REQUEST, Math.floor(CANDIDATES_PER_REQUEST / (row.shortlist?.length ?? 1)));
    const fits = request && request.length < mostRows && tokens + size <= TOKENS_PER_REQUEST;
    if (fits) request.push(row);
    else requests.push([row]);
    tokens = fits ? tokens + size : size;
  }
  return requests;
}

function toChoices(
  task: RowTask,
  { local }: OpenRow,
  labels: string[],
  answer: Answer<RowsReply>,
  id: string,
): Choice[] {
  const [first] = local.choices;
  const choices = (labels.length > 0 ? labels : [null]).map((label, place) => {
    const agreeing = local.choices.find((choice) => choice.label === label);
    // With several labels, one that the local engine missed does not contradict those that it found.
    const contradicted =
      first && !(task.multilabel && label !== null) ? { agrees: false, confidence: first.confidence } : undefined;
    const compared = agreeing ? { agrees: true, confidence: agreeing.confidence } : contradicted;
    return {
      label,
      confidence: corroborated(PRIOR, {
        local: compared,
        probability: probabilityAt(answer, id) ?? probabilityAt(answer, id, place),
      }),
    };
  });
  return choices.sort((a, b) => b.confidence - a.confidence);
}

export interface Asking {
  task: RowTask;
  model: ChatModel;
  /** Called as each reply comes, before anything more is asked. */
  settle(verdicts: Map<string, Verdict>): Promise<void>;
  /** Whether an error may be one row's fault. By default, only bad input is. */
  blamesRow?(error: GoldleafError): boolean;
}

/** Asks about several rows at once. Where that fails, it halves them until the fault lies with one row alone. */
export async function askAbout(rows: OpenRow[], asking: Asking): Promise<void> {
  const { task, model, settle, blamesRow } = asking;
  let answer: Answer<RowsReply>;
  try {
    answer = await model.ask(rowsQuestion(task, rows));
  } catch (error) {
    if (!(error instanceof GoldleafError && (error.kind === 'input' || blamesRow?.(error)))) throw error;
    if (rows.length === 1) return settle(new Map(rows.map(({ text }) => [text, failedVerdict(error)])));
    const half = Math.ceil(rows.length / 2);
    await askAbout(rows.slice(0, half), asking);
    return askAbout(rows.slice(half), asking);
  }
  const verdicts = new Map<string, Verdict>();
  for (const [index, row] of rows.entries()) {
    const labels = answer.value[index];
    if (labels) verdicts.set(row.text, toChoices(task, row, labels, answer, String(index + 1)));
  }
  await settle(verdicts);
  const unanswered = rows.filter(({ text }) => !verdicts.has(text));
  if (unanswered.length > 0) await askAbout(unanswered, asking);
}
