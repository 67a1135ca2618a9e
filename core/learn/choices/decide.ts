import type { JsonValue } from '../../document/results.ts';
import { logistic } from '../../extract/rank/linear.ts';
import type { FieldSlot } from '../../extract/slots.ts';
import { overlaps } from '../../fields/found.ts';
import { logSumExp } from '../fit/softmax.ts';
import type { SlotModel } from '../models.ts';
import type { SlotChoice } from './choice.ts';

/** A list's candidates that score this far below "no more items" hardly lower its probability. */
const NEGLIGIBLE_MARGIN = -8;

interface Decision {
  /** One choice, or a list's items in the document's order. */
  chosen: SlotChoice[];
  probability: number;
  /** The score of the least sure of them. */
  score: number;
}

/** Equal values pool their probabilities, and the likeliest place of the likeliest value is chosen. */
function decideOne(choices: SlotChoice[], scores: Float64Array, absentFactor: number): Decision {
  const total = logSumExp(scores);
  const pools = new Map<string, { best: number; probability: number }>();
  for (const [i, { key }] of choices.entries()) {
    const pool = pools.get(key) ?? { best: i, probability: 0 };
    pools.set(key, pool);
    pool.probability += Math.exp((scores[i] as number) - total);
    if ((scores[i] as number) > (scores[pool.best] as number)) pool.best = i;
  }
  const worth = ({ best, probability }: { best: number; probability: number }): number =>
    probability * (best === 0 ? absentFactor : 1);
  const { best, probability } = [...pools.values()].reduce((a, b) => (worth(b) > worth(a) ? b : a));
  return { chosen: choices.slice(best, best + 1), probability, score: scores[best] as number };
}

/** An item is in the list when it outscores "absent", and overlaps no better one. */
function decideMembers(choices: SlotChoice[], scores: Float64Array): Decision {
  const margins = choices
    .map((choice, i) => ({ choice, margin: (scores[i] as number) - (scores[0] as number) }))
    .slice(1);
  const distinct: typeof margins = [];
  let probability = 1;
  for (const next of margins.filter(({ margin }) => margin > NEGLIGIBLE_MARGIN).sort((a, b) => b.margin - a.margin)) {
    if (distinct.some(({ choice }) => choice.key === next.choice.key)) continue;
    const rival = distinct.find(({ choice }) =>
      choice.spans.some((span) => next.choice.spans.some((other) => overlaps(span, other))),
    );
    if (!rival) distinct.push(next);
    if (!rival || rival.margin > 0) probability *= logistic(rival ? rival.margin - next.margin : Math.abs(next.margin));
  }
  const items = distinct.filter(({ margin }) => margin > 0);
  const chosen = items.map(({ choice }) => choice).sort((a, b) => (a.spans[0]?.start ?? 0) - (b.spans[0]?.start ?? 0));
  return { chosen, probability, score: (scores[0] as number) + (items.at(-1)?.margin ?? 0) };
}

/** The first choice is "absent". */
export function decide(
  shape: FieldSlot['shape'],
  choices: SlotChoice[],
  scores: Float64Array,
  { absentShift, absentFactor }: Pick<SlotModel, 'absentShift' | 'absentFactor'>,
): Decision {
  const usable = scores.map((score, i) => (choices[i]?.isPlanted ? -Infinity : score + (i === 0 ? absentShift : 0)));
  return shape === 'members' ? decideMembers(choices, usable) : decideOne(choices, usable, absentFactor);
}

export function decidedValue(shape: FieldSlot['shape'], chosen: SlotChoice[]): JsonValue {
  if (shape !== 'members') return chosen[0]?.value ?? null;
  return chosen.length > 0 ? chosen.map(({ value }) => value) : null;
}
