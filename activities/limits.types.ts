import type { Amount, Budget, Limits } from '../core/llm/admission.ts';

// The messages of the `modelLimiter` and `runBudget` workflows. Each has the update `enter`, which answers at once,
// and the signals `renew` (the ids of leases that are still in use) and `leave`.

export interface RateRequest {
  id: string;
  tokens: number;
  limits: Limits;
}

/** With a lease, the request may be sent after `waitMs`. Without one, it asks again then. */
export interface RateAnswer {
  leased: boolean;
  waitMs: number;
}

export interface RateReport {
  id: string;
  /** Unset where it is not known. */
  tokens?: number;
  pauseMs?: number;
}

export interface BudgetRequest {
  id: string;
  ceiling: Amount;
  budget: Budget;
  /** What the ledger shows for the run, given after the answer `unopened`. */
  spent?: Amount;
}

export type BudgetAnswer = 'go' | 'wait' | 'unopened' | keyof Budget;

export interface BudgetReport {
  id: string;
  /** Unset where it is not known. */
  used?: Amount;
}
