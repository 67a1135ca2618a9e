import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { keys } from '../store/keys.ts';
import { appendToLog, type Log, readLog } from '../store/log.ts';
import type { Store } from '../store/store.ts';
import { compareText } from '../util/hash.ts';
import { addUsage, NO_USAGE, type Usage, usageSchema } from './usage.ts';

const spendSchema = usageSchema.extend({
  stage: z.string(),
  model: z.string(),
  /** At the prices of the time; null where there were none. */
  cost: z.number().nullable(),
});
export type Spend = z.infer<typeof spendSchema>;

/** One process's running total for one stage of one run. It is written again as it grows, and the largest counts. */
const tallySchema = spendSchema.extend({ id: z.string(), run: z.string() });
type Tally = z.infer<typeof tallySchema>;

export const spendLog = (store: Store, pipelineName: string): Log<Tally> => ({
  store,
  folder: keys.spend(pipelineName),
  schema: tallySchema,
  merge: (tallies) => [
    ...new Map(tallies.toSorted((a, b) => a.calls - b.calls).map((tally) => [tally.id, tally])).values(),
  ],
  // A damaged record of spend must not keep anyone from their tables.
  recover: async () => [],
});

const addCosts = (a: number | null, b: number | null): number | null =>
  a === null && b === null ? null : (a ?? 0) + (b ?? 0);

export const totalUsage = (spends: Usage[]): Usage => spends.reduce(addUsage, NO_USAGE);
export const totalCost = (spends: Spend[]): number | null => spends.map(({ cost }) => cost).reduce(addCosts, null);

/** One line for each stage and model. */
function groupSpend(spends: Spend[]): Spend[] {
  const lines = new Map<string, Spend>();
  for (const { stage, model, cost, ...usage } of spends) {
    const key = `${stage}\n${model}`;
    const line = lines.get(key);
    lines.set(key, { stage, model, ...addUsage(line ?? NO_USAGE, usage), cost: addCosts(line?.cost ?? null, cost) });
  }
  return [...lines].sort(([a], [b]) => compareText(a, b)).map(([, line]) => line);
}

/** What one run has spent, or without `run`, all of a pipeline's runs. */
export async function readSpend(store: Store, pipelineName: string, run?: string): Promise<Spend[]> {
  const tallies = await readLog(spendLog(store, pipelineName));
  return groupSpend(tallies.filter((tally) => run === undefined || tally.run === run));
}

export interface SpendWriter {
  /** Starts a write, and never fails. */
  add(usage: Usage, cost: number | null): void;
  /** Ends when all that was added is in the store. */
  flush(): Promise<void>;
}

export function spendWriter(log: Log<Tally>, account: Pick<Tally, 'run' | 'stage' | 'model'>): SpendWriter {
  let tally: Tally = { ...account, ...NO_USAGE, id: randomUUID(), cost: null };
  let written = tally;
  let writing = Promise.resolve();
  async function write(): Promise<void> {
    const latest = tally;
    if (latest !== written) await appendToLog(log, [latest]);
    written = latest;
  }
  function flush(): Promise<void> {
    writing = writing.then(write, write);
    return writing;
  }
  return {
    flush,
    add(usage, cost) {
      if (usage.calls === 0) return;
      tally = { ...tally, ...addUsage(tally, usage), cost: addCosts(tally.cost, cost) };
      // The next flush tries again, and reports the failure.
      flush().catch(() => {});
    },
  };
}
