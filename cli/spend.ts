import { type Spend, totalCost, totalUsage } from '../core/llm/spend.ts';
import type { Usage } from '../core/llm/usage.ts';
import { columns } from './output.ts';

const whole = (n: number): string => n.toLocaleString('en-US');
/** Without a currency, which is that of the user's prices. */
const money = (cost: number | null): string => (cost === null ? 'no prices' : cost.toFixed(cost >= 1 ? 2 : 4));

/** `model` and `spend` of a command's `--json`. */
export const spendReport = (spend: Spend[]): { model: Usage; spend: Spend[] } => ({ model: totalUsage(spend), spend });

/** Tokens and cost for each stage; empty when no model was called. */
export function describeSpend(spend: Spend[], heading = 'Model use:'): string {
  if (spend.length === 0) return '';
  const total = { stage: 'total', model: '', ...totalUsage(spend), cost: totalCost(spend) };
  const lines = [...spend, ...(spend.length > 1 ? [total] : [])].map(
    ({ stage, model, calls, inputTokens, outputTokens, cost }) => [
      stage,
      model,
      ...[calls, inputTokens, outputTokens].map(whole),
      money(cost),
    ],
  );
  return `${heading}\n${columns([['stage', 'model', 'calls', 'tokens in', 'tokens out', 'cost'], ...lines])}`;
}
