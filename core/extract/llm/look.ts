import type { ChatModel } from '../../llm/chat.ts';
import { probabilityAt } from '../../llm/logprobs.ts';
import { codeOf } from '../../util/errors.ts';
import type { Grounder } from './ground.ts';
import type { ShownPage } from './page-images.ts';
import type { Passage } from './passages.ts';
import { extractionQuestion, type Look, type PromptSettings } from './prompt.ts';
import type { PassageRanker } from './relevance.ts';
import { type Claim, claimsIn, isList, type Slot } from './slots.ts';

/** All that stays the same while one document is read. */
export interface LookContext extends PromptSettings {
  model: ChatModel;
  passages: Passage[];
  images: ShownPage[];
  rank: PassageRanker;
  ground: Grounder;
}

export interface LookReply extends Look {
  claims(slot: Slot): Claim[];
}

async function askOnce(context: LookContext, look: Look): Promise<LookReply> {
  const answer = await context.model.ask(extractionQuestion(look, context));
  const claims = (slot: Slot): Claim[] =>
    claimsIn(answer.value, slot).map((claim, i) => ({
      ...claim,
      probability: probabilityAt(answer, ...slot.path, ...(isList(slot) ? [i] : []), 'value'),
    }));
  return { ...look, claims };
}

/** A single item goes with both halves. */
function halves<T>(items: T[]): [T[], T[]] {
  const middle = Math.ceil(items.length / 2);
  return items.length < 2 ? [items, items] : [items.slice(0, middle), items.slice(middle)];
}

/** What is too long for the model to read, or to answer, is asked in halves: nothing is left out. */
export async function ask(context: LookContext, look: Look): Promise<LookReply[]> {
  try {
    return [await askOnce(context, look)];
  } catch (error) {
    const tooLong =
      codeOf(error) === 'prompt_too_long' || (codeOf(error) === 'reply_truncated' && look.slots.some(isList));
    if (!tooLong || (look.passages.length < 2 && look.images.length < 2)) throw error;
    const passages = halves(look.passages.toSorted((a, b) => a.index - b.index));
    const images = halves(look.images);
    const head = await ask(context, { ...look, passages: passages[0], images: images[0] });
    return [...head, ...(await ask(context, { ...look, passages: passages[1], images: images[1] }))];
  }
}
