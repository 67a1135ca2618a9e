import type { Budget } from './admission.ts';
import { endpointFromEnv } from './endpoint.ts';
import { allGates, usageMeter } from './gate.ts';
import { localGates } from './local-gates.ts';
import { withRetries } from './retry.ts';
import { type ModelSettings, settingsOf } from './settings.ts';
import type { ModelOptions } from './transport.ts';
import type { Usage } from './usage.ts';

/** Remote models without Temporal: limits, the budget and retries are held within this process. */
export interface DirectModels {
  optionsFor(name: string): ModelOptions;
  retry<T>(call: () => Promise<T>): Promise<T>;
  usage(): Usage;
}

export function directModels(
  models: Record<string, ModelSettings>,
  budget?: Budget,
  signal?: AbortSignal,
): DirectModels {
  const meter = usageMeter();
  const gateFor = localGates(budget);
  return {
    optionsFor(name) {
      const settings = settingsOf(models, name);
      return { name, endpoint: endpointFromEnv(), settings, gate: allGates(meter, gateFor(name, settings)), signal };
    },
    retry: (call) => withRetries(call, signal),
    usage: meter.usage,
  };
}
