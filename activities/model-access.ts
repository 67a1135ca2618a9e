import type { Client } from '@temporalio/client';
import type { Amount } from '../core/llm/admission.ts';
import { requirePrices } from '../core/llm/budget.ts';
import { endpointFromEnv } from '../core/llm/endpoint.ts';
import { allGates, type Gate } from '../core/llm/gate.ts';
import type { ModelSettings } from '../core/llm/settings.ts';
import { readSpend, type SpendWriter, spendLog, spendWriter, totalCost, totalUsage } from '../core/llm/spend.ts';
import type { ModelOptions } from '../core/llm/transport.ts';
import { costOf, totalTokens } from '../core/llm/usage.ts';
import type { OpenStore } from '../core/store/open.ts';
import { asyncCache } from '../core/util/cache.ts';
import { GoldleafError } from '../core/util/errors.ts';
import { fingerprint } from '../core/util/hash.ts';
import { slug } from '../core/util/slug.ts';
import { activitySignal } from './edge.ts';
import { leaseClient } from './lease-client.ts';
import type { RunContext } from './run.types.ts';
import { type BudgetClient, type RateClient, sharedBudgetGate, sharedRateGate } from './shared-gates.ts';

const REMEMBERED = 64;

export interface ModelUse {
  run: RunContext;
  /** The pipeline, or other name, under which `readSpend` finds the spend. */
  ledger: string;
  stage: string;
  model: string;
  settings: ModelSettings;
}

/** Runs an activity's model calls within the shared limits and the run's budget, and records what they spend. */
export type ModelAccess = <T>(use: ModelUse, work: (options: ModelOptions) => Promise<T>) => Promise<T>;

interface RunState {
  /** Cancellation takes seconds to arrive, and meanwhile no more requests should go out with a wrong key. */
  stopped?: GoldleafError;
}

/** Each process makes one, and all its activities share it. */
export function modelAccess(store: OpenStore, client: Client): ModelAccess {
  const rateClients = asyncCache<RateClient>(REMEMBERED);
  const budgetClients = asyncCache<BudgetClient>(REMEMBERED);
  const runStates = asyncCache<RunState>(REMEMBERED);
  const writers = asyncCache<SpendWriter>(REMEMBERED);

  return async ({ run, ledger, stage, model, settings }, work) => {
    const endpoint = endpointFromEnv();
    const { budget, queues } = run;
    const account = { run: budget?.id ?? run.id, stage, model };
    requirePrices(budget ?? {}, model, settings);
    const limiterId = `limiter-${slug(model, 60)}-${fingerprint([store.id, endpoint.url, model]).slice(0, 12)}`;
    const rateLeases = await rateClients(limiterId, async () =>
      leaseClient(client, { type: 'modelLimiter', workflowId: limiterId, taskQueue: queues.main }),
    );
    const budgetLeases = await budgetClients(account.run, async () =>
      leaseClient(client, { type: 'runBudget', workflowId: `budget-${account.run}`, taskQueue: queues.main }),
    );
    const state = await runStates(run.id, async () => ({}));
    const writer = await writers(fingerprint([ledger, account]), async () =>
      spendWriter(spendLog(store, ledger), account),
    );

    async function readSpent(): Promise<Amount> {
      const spends = await readSpend(store, ledger, account.run);
      return { tokens: totalTokens(totalUsage(spends)), cost: totalCost(spends) ?? 0 };
    }
    const ledgerGate: Gate = {
      async enter() {
        if (state.stopped) throw state.stopped;
        return ({ usage }) => writer.add(usage, costOf(usage, settings));
      },
    };
    const budgetGates = budget ? [sharedBudgetGate(budgetLeases, settings, budget, readSpent)] : [];
    const gate = allGates(...budgetGates, sharedRateGate(rateLeases, settings), ledgerGate);
    try {
      return await work({ name: model, endpoint, settings, gate, signal: activitySignal() });
    } catch (error) {
      if (error instanceof GoldleafError && error.kind === 'settings') state.stopped = error;
      throw error;
    } finally {
      await Promise.all([writer.flush(), rateLeases.settled(), budgetLeases.settled()]);
    }
  };
}
