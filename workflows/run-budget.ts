import { continueAsNew, defineSignal, defineUpdate, setHandler } from '@temporalio/workflow';
import type { BudgetAnswer, BudgetReport, BudgetRequest } from '../activities/limits.types.ts';
import { type BudgetState, pay, reserve } from '../core/llm/admission.ts';
import { holdLeases, type LeaseList } from './leases.ts';

interface RunBudgetState {
  /** Running workflows carry it under this name. */
  purse?: BudgetState;
  leases?: LeaseList;
}

/** Holds one run's `--max-cost` and `--max-tokens` for all workers. It ends when idle, and reopens from the ledger. */
export async function runBudget(state: RunBudgetState): Promise<void> {
  let account = state.purse;
  const leases = holdLeases(state.leases ?? [], (id) => account && pay(account, id));

  setHandler(defineSignal<[BudgetReport]>('leave'), ({ id, used }) => {
    leases.end(id);
    if (account) pay(account, id, used);
  });
  setHandler(defineUpdate<BudgetAnswer, [BudgetRequest]>('enter'), ({ id, ceiling, budget, spent }) => {
    leases.expire();
    account ??= spent && { spent, held: [] };
    if (!account) return 'unopened';
    if (leases.has(id)) return 'go';
    const answer = reserve(account, budget, { id, ...ceiling });
    if (answer === 'go') leases.grant(id);
    return answer;
  });

  const held = await leases.serve(() => 0);
  if (held) await continueAsNew<typeof runBudget>({ purse: account, leases: held });
}
