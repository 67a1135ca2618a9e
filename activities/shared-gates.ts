import { setTimeout as sleep } from 'node:timers/promises';
import type { Amount, Budget } from '../core/llm/admission.ts';
import { amountOf, budgetSpent } from '../core/llm/budget.ts';
import type { Gate } from '../core/llm/gate.ts';
import { limitsOf, type ModelSettings } from '../core/llm/settings.ts';
import { totalTokens } from '../core/llm/usage.ts';
import type { LeaseClient } from './lease-client.ts';
import type { BudgetAnswer, BudgetReport, BudgetRequest, RateAnswer, RateReport, RateRequest } from './limits.types.ts';

// The gates of core/llm/local-gates.ts, held across all workers.

const BUDGET_POLL_MS = 400;

export type RateClient = LeaseClient<RateRequest, RateAnswer, RateReport>;
export type BudgetClient = LeaseClient<BudgetRequest, BudgetAnswer, BudgetReport>;

export const sharedRateGate = (leases: RateClient, settings: ModelSettings): Gate => ({
  async enter(ceiling, signal) {
    const request = { tokens: totalTokens(ceiling), limits: limitsOf(settings) };
    const end = await leases.take(
      async (ask) => {
        const { leased, waitMs } = await ask(request);
        if (!leased) return waitMs;
        if (waitMs > 0) await sleep(waitMs, undefined, { signal });
        return 0;
      },
      { tokens: 0 },
      signal,
    );
    return ({ usage, lost, pauseMs }) => end({ tokens: lost ? undefined : totalTokens(usage), pauseMs });
  },
});

export const sharedBudgetGate = (
  leases: BudgetClient,
  settings: ModelSettings,
  budget: Budget,
  readSpent: () => Promise<Amount>,
): Gate => ({
  async enter(tokens, signal) {
    const request = { ceiling: amountOf(tokens, settings), budget };
    const end = await leases.take(
      async (ask) => {
        let answer = await ask(request);
        if (answer === 'unopened') answer = await ask({ ...request, spent: await readSpent() });
        if (answer === 'maxCost' || answer === 'maxTokens') throw budgetSpent(budget, answer);
        return answer === 'go' ? 0 : BUDGET_POLL_MS;
      },
      { used: { tokens: 0, cost: 0 } },
      signal,
    );
    return ({ usage, lost }) => end({ used: lost ? undefined : amountOf(usage, settings) });
  },
});
