import { leading, type Passage, tokensIn } from '../../llm/passages.ts';
import { kindOf, rankerOf } from './relevance.ts';
import type { Slot } from './slots.ts';

const OPENING_TOKENS = 500;
const CLOSING_TOKENS = 100;
/** The first look has this much beside the opening, and a share for each slot. */
const BASE_TOKENS = 600;
const TOKENS_PER_SLOT = 300;
const WIDER_TOKENS = 6000;
/** Parties are named in few places, so they need less of the room than values that may stand anywhere. */
const PARTY_SHARE = 0.25;
/** A passage this short, or one that ends in a colon, only leads up to the next. */
const LEAD_IN_TOKENS = 12;

/** Adds each slot's best passages, in turn, until the chosen ones hold `tokens`. */
function fill(chosen: Set<Passage>, passages: Passage[], slots: Slot[], tokens: number, skipped?: Set<Passage>): void {
  const rank = rankerOf(passages);
  const queues = slots.map((slot) => ({
    ranked: rank(slot).toReversed(),
    share: kindOf(slot) === 'party' ? PARTY_SHARE : 1,
    spent: 0,
  }));
  let room = tokens - tokensIn([...chosen]);
  while (room > 0) {
    const [queue] = queues.filter(({ ranked }) => ranked.length > 0).sort((a, b) => a.spent - b.spent);
    let passage = queue?.ranked.pop();
    if (!queue) return;
    for (let leadIns = 0; passage && leadIns <= 2; leadIns += 1) {
      if (!chosen.has(passage) && !skipped?.has(passage)) {
        chosen.add(passage);
        room -= passage.tokens;
        queue.spent += passage.tokens / queue.share;
      }
      passage =
        passage.tokens <= LEAD_IN_TOKENS || /:\s*$/.test(passage.text) ? passages[passage.index + 1] : undefined;
    }
  }
}

/** The opening, the end, and the passages that bear on the slots. A short document goes whole. */
export function firstPassages(passages: Passage[], slots: Slot[]): Passage[] {
  const tokens = OPENING_TOKENS + BASE_TOKENS + TOKENS_PER_SLOT * slots.length;
  if (tokensIn(passages) <= tokens) return passages;
  const chosen = new Set([...leading(passages, OPENING_TOKENS), ...leading(passages.toReversed(), CLOSING_TOKENS)]);
  fill(chosen, passages, slots, tokens);
  return [...chosen];
}

/** The opening again, and what has not been seen: first what bears on the slots, then the rest from the start. */
export function widerPassages(passages: Passage[], slots: Slot[], seen: Set<Passage>): Passage[] {
  if (tokensIn(passages) <= WIDER_TOKENS) return passages;
  const chosen = new Set(leading(passages, OPENING_TOKENS));
  fill(chosen, passages, slots, WIDER_TOKENS, seen);
  const rest = passages.filter((passage) => !seen.has(passage) && !chosen.has(passage));
  return [...chosen, ...leading(rest, WIDER_TOKENS - tokensIn([...chosen]))];
}
