import type { Pipeline } from '../pipeline/schema.ts';
import { engineChoice, modelStagesOf } from '../pipeline/tasks.ts';
import { GoldleafError } from '../util/errors.ts';
import type { Amount, Budget } from './admission.ts';
import { type ModelSettings, settingsOf } from './settings.ts';
import { costOf, type Tokens, totalTokens } from './usage.ts';

export const hasBudget = (budget: Budget): boolean => budget.maxTokens !== undefined || budget.maxCost !== undefined;

/** The budget in a command's flags, under the id that its spend is recorded by. */
export const budgetFor = (id: string, { maxCost, maxTokens }: Budget): (Budget & { id: string }) | undefined =>
  hasBudget({ maxCost, maxTokens }) ? { id, maxCost, maxTokens } : undefined;

export const amountOf = (tokens: Tokens, settings: ModelSettings): Amount => ({
  tokens: totalTokens(tokens),
  cost: costOf(tokens, settings) ?? 0,
});

/** A cost limit on a model without prices would limit nothing. */
export function requirePrices(budget: Budget, model: string, settings: ModelSettings): void {
  if (budget.maxCost === undefined || settings.input_price !== undefined || settings.output_price !== undefined) return;
  const entry = `models: { ${JSON.stringify(model)}: { input_price: 0.15, output_price: 0.60 } }`;
  const message = `--max-cost needs the prices of "${model}" for a million tokens; add to the pipeline file, with your provider's figures, ${entry}, or use --max-tokens`;
  throw new GoldleafError('settings', 'price_missing', message);
}

export function requirePipelinePrices(budget: Budget, pipeline: Pipeline): void {
  for (const stage of modelStagesOf(pipeline)) {
    const { model = '' } = engineChoice(pipeline, stage);
    requirePrices(budget, model, settingsOf(pipeline.models, model));
  }
}

export function budgetSpent(budget: Budget, limit: keyof Budget): GoldleafError {
  const flag = `${limit === 'maxCost' ? '--max-cost' : '--max-tokens'} ${budget[limit]}`;
  const message = `the next model call could pass ${flag}, so the run stopped; what is done is stored, and another run goes on from there`;
  return new GoldleafError('settings', 'budget_spent', message);
}
