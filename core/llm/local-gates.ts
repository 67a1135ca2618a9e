import { randomUUID } from 'node:crypto';
import {
  admissionTime,
  admit,
  type Budget,
  type BudgetState,
  type Limits,
  noTraffic,
  pay,
  release,
  reserve,
} from './admission.ts';
import { amountOf, budgetSpent, hasBudget, requirePrices } from './budget.ts';
import { allGates, type Gate } from './gate.ts';
import { limitsOf, type ModelSettings } from './settings.ts';
import { totalTokens } from './usage.ts';
import { waitQueue } from './wait-queue.ts';

function rateGate(limits: Limits): Gate {
  const traffic = noTraffic();
  const queue = waitQueue();
  return {
    async enter(ceiling, signal) {
      const id = randomUUID();
      const tokens = totalTokens(ceiling);
      await queue.join(() => {
        const at = Date.now();
        const waitMs = admissionTime(traffic, limits, tokens) - at;
        if (waitMs <= 0) admit(traffic, limits, { id, at, tokens });
        return waitMs;
      }, signal);
      return ({ usage, lost, pauseMs }) => {
        release(traffic, id, { at: Date.now(), tokens: lost ? undefined : totalTokens(usage), pauseMs });
        queue.wake();
      };
    },
  };
}

/** Limits and one budget, held within this process. Gives each model's gate. */
export function localGates(budget: Budget = {}): (model: string, settings: ModelSettings) => Gate {
  const state: BudgetState = { spent: { tokens: 0, cost: 0 }, held: [] };
  const queue = waitQueue();
  const budgetGate = (settings: ModelSettings): Gate => ({
    async enter(tokens, signal) {
      const ceiling = { id: randomUUID(), ...amountOf(tokens, settings) };
      await queue.join(() => {
        const verdict = reserve(state, budget, ceiling);
        if (verdict === 'wait') return Infinity;
        if (verdict !== 'go') throw budgetSpent(budget, verdict);
        return 0;
      }, signal);
      return ({ usage, lost }) => {
        pay(state, ceiling.id, lost ? undefined : amountOf(usage, settings));
        queue.wake();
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
