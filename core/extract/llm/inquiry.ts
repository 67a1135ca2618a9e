import type { ChatModel } from '../../llm/chat.ts';
import { probabilityAt } from '../../llm/logprobs.ts';
import type { Passage } from '../../llm/passages.ts';
import { codeOf } from '../../util/errors.ts';
import type { Grounder } from './ground.ts';
import { type Brief, extractionQuestion } from './prompt.ts';
import { type Claim, claimsIn, isList, type Slot } from './slots.ts';

/** All that stays the same while one document is read. */
export interface Inquiry extends Brief {
  model: ChatModel;
  passages: Passage[];
  ground: Grounder;
}

/** One request: these slots, from these passages. */
export interface Look {
  slots: Slot[];
  passages: Passage[];
}

export interface Reply {
  passages: Passage[];
  claims(slot: Slot): Claim[];
}

async function askOnce(inquiry: Inquiry, { slots, passages }: Look): Promise<Reply> {
  const answer = await inquiry.model.ask(extractionQuestion(slots, passages, inquiry));
  const claims = (slot: Slot): Claim[] =>
    claimsIn(answer.value, slot).map((claim, i) => ({
      ...claim,
      probability: probabilityAt(answer, ...slot.path, ...(isList(slot) ? [i] : []), 'value'),
    }));
  return { passages, claims };
}

/** What is too long for the model to read, or to answer, is asked in halves: nothing is left out. */
export async function ask(inquiry: Inquiry, look: Look): Promise<Reply[]> {
  try {
    return [await askOnce(inquiry, look)];
  } catch (error) {
    const tooLong =
      codeOf(error) === 'prompt_too_long' || (codeOf(error) === 'reply_truncated' && look.slots.some(isList));
    if (!tooLong || look.passages.length < 2) throw error;
    const ordered = look.passages.toSorted((a, b) => a.index - b.index);
    const half = Math.ceil(ordered.length / 2);
    const head = await ask(inquiry, { ...look, passages: ordered.slice(0, half) });
    return [...head, ...(await ask(inquiry, { ...look, passages: ordered.slice(half) }))];
  }
}
