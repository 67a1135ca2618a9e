import { z } from 'zod';
import { problemSchema } from '../document/results.ts';
import type { OutputSettings } from '../pipeline/outputs.ts';
import { getCached, putJson } from '../store/json.ts';
import { keys } from '../store/keys.ts';
import type { Store } from '../store/store.ts';
import { fingerprint } from '../util/hash.ts';
import type { FailedRun } from './outputs/output.ts';

const stateSchema = z.object({
  /** The catalog as the output has it. Unset when the output must be written whole. */
  cursor: z.string().optional(),
  /** The destination, and the columns and checks, that the cursor holds for. */
  target: z.string().optional(),
  shape: z.string().optional(),
  tables: z.array(z.string()).default([]),
  deliveredAt: z.number().optional(),
  /** Why the last attempt failed. */
  problem: problemSchema.optional(),
});
export type DeliveryState = z.infer<typeof stateSchema>;

const failedRunSchema = problemSchema.extend({ run: z.string(), at: z.number() });

export const outputId = (settings: OutputSettings): string => `${settings.type}-${fingerprint(settings).slice(0, 12)}`;

/** What the store keeps of one output of one pipeline. Losing it only makes the next delivery a whole one. */
interface OutputLedger {
  memoryKey: string;
  read(): Promise<DeliveryState>;
  write(state: DeliveryState): Promise<void>;
  /** The failed runs that the output has yet to be told of. */
  failedRuns(): Promise<FailedRun[]>;
  addFailedRun(failure: FailedRun): Promise<void>;
  removeFailedRun(failure: FailedRun): Promise<void>;
}

export function outputLedger(store: Store, pipelineName: string, settings: OutputSettings): OutputLedger {
  const folder = `${keys.outputs(pipelineName)}${outputId(settings)}/`;
  const runKey = ({ run }: FailedRun): string => `${folder}runs/${fingerprint(run)}.json.gz`;
  return {
    memoryKey: `${folder}memory.json.gz`,
    read: async () => (await getCached(store, `${folder}state.json.gz`, stateSchema)) ?? { tables: [] },
    write: (state) => putJson(store, `${folder}state.json.gz`, state),
    async failedRuns() {
      const found = await Promise.all(
        (await store.list(`${folder}runs/`)).map(({ key }) => getCached(store, key, failedRunSchema)),
      );
      return found.filter((failure) => failure !== undefined).sort((a, b) => a.at - b.at);
    },
    addFailedRun: (failure) => putJson(store, runKey(failure), failure),
    removeFailedRun: (failure) => store.delete([runKey(failure)]),
  };
}
