import { randomUUID } from 'node:crypto';
import {
  admissionTime,
  admit,
  affordability,
  type Budget,
  emptyPurse,
  type Limits,
  noTraffic,
  pay,
  release,
} from './admission.ts';
import { amountOf, budgetSpent, hasBudget, requirePrices } from './budget.ts';
import { allGates, type Gate } from './gate.ts';
import type { ModelSettings } from './settings.ts';
import { totalTokens } from './usage.ts';

const DEFAULT_CONCURRENCY = 8;
const LONGEST_SLEEP_MS = 60_000;

export const limitsOf = (settings: ModelSettings): Limits => ({
  concurrency: settings.concurrency ?? DEFAULT_CONCURRENCY,
  requestsPerMinute: settings.requests_per_minute,
  tokensPerMinute: settings.tokens_per_minute,
});

/** A queue whose head is tried whenever `wake` is called. `attempt` gives 0 once it has passed, else how long to wait. */
function waitingLine(): { join(attempt: () => number, signal?: AbortSignal): Promise<void>; wake(): void } {
  let tail: Promise<unknown> = Promise.resolve();
  let wakeHead = (): void => {};
  const wake = (): void => wakeHead();
  async function pass(attempt: () => number, signal?: AbortSignal): Promise<void> {
    for (;;) {
      signal?.throwIfAborted();
      const waitMs = attempt();
      if (waitMs <= 0) return;
      const timer = setTimeout(wake, Math.min(waitMs, LONGEST_SLEEP_MS));
      signal?.addEventListener('abort', wake);
      await new Promise<void>((resolve) => {
        wakeHead = resolve;
      });
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
    }
  }
  return {
    wake,
    join(attempt, signal) {
      const turn = tail.then(() => pass(attempt, signal));
      tail = turn.catch(() => {});
      return turn;
    },
  };
}

function rateGate(limits: Limits): Gate {
  const traffic = noTraffic();
  const line = waitingLine();
  return {
    async enter(ceiling, signal) {
      const id = randomUUID();
      const tokens = totalTokens(ceiling);
      await line.join(() => {
        const at = Date.now();
        const waitMs = admissionTime(traffic, limits, tokens) - at;
        if (waitMs <= 0) admit(traffic, limits, { id, at, tokens });
        return waitMs;
      }, signal);
      return ({ usage, lost, pauseMs }) => {
        release(traffic, id, { at: Date.now(), tokens: lost ? undefined : totalTokens(usage), pauseMs });
        line.wake();
      };
    },
  };
}

/** Limits and one budget, held within this process. Gives each model's gate. */
export function localGates(budget: Budget = {}): (model: string, settings: ModelSettings) => Gate {
  const purse = emptyPurse();
  const line = waitingLine();
  const budgetGate = (settings: ModelSettings): Gate => ({
    async enter(tokens, signal) {
      const ceiling = { id: randomUUID(), ...amountOf(tokens, settings) };
      await line.join(() => {
        const verdict = affordability(purse, budget, ceiling);
        if (verdict === 'wait') return Infinity;
        if (verdict !== 'go') throw budgetSpent(budget, verdict);
        purse.held.push(ceiling);
        return 0;
      }, signal);
      return ({ usage, lost }) => {
        pay(purse, ceiling.id, lost ? undefined : amountOf(usage, settings));
        line.wake();
      };
    },
  });
  const rateGates = new Map<string, Gate>();
  return (model, settings) => {
    requirePrices(budget, model, settings);
    const rates = rateGates.get(model) ?? rateGate(limitsOf(settings));
    rateGates.set(model, rates);
    return hasBudget(budget) ? allGates(budgetGate(settings), rates) : rates;
  };
}
