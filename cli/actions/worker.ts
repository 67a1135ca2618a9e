import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { endpointFromEnv } from '../../core/llm/endpoint.ts';
import { openStore } from '../../core/store/open.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { serveHealth } from '../../worker/health.ts';
import { logJson, sdkLogger } from '../../worker/json-log.ts';
import { withRuntime } from '../../worker/runtime.ts';
import { interruptSignal } from '../interrupt.ts';
import { EXIT_USAGE } from '../output.ts';

export interface WorkerFlags {
  store?: string;
  only?: 'parse' | 'model';
  concurrency?: number;
  modelConcurrency?: number;
  host: string;
  healthPort?: number;
  metricsPort?: number;
  grace: number;
}

async function work(flags: WorkerFlags): Promise<void> {
  const { only, host, healthPort, metricsPort } = flags;
  if (only === 'model') endpointFromEnv();
  const stopping = once(interruptSignal(), 'abort');
  const store = await openStore(flags.store, { create: true });
  const options = {
    store,
    only,
    daemon: true,
    threads: flags.concurrency,
    modelConcurrency: flags.modelConcurrency,
    graceMs: flags.grace,
    metricsAddress: metricsPort === undefined ? undefined : `${host.includes(':') ? `[${host}]` : host}:${metricsPort}`,
    logger: sdkLogger,
    warn: (message: string) => logJson('WARN', message),
  };
  await withRuntime(options, async (runtime) => {
    const health = healthPort === undefined ? undefined : await serveHealth(runtime, host, healthPort);
    const { address, namespace } = runtime.temporal.server;
    logJson('INFO', 'worker ready', {
      store: store.location,
      temporal: address,
      namespace,
      queues: runtime.workers.queues,
      healthPort: (health?.address() as AddressInfo | undefined)?.port,
      metricsPort,
    });
    await Promise.race([stopping, runtime.workers.failure]);
    logJson('INFO', 'worker stopping');
  });
  logJson('INFO', 'worker stopped');
}

export async function worker(flags: WorkerFlags): Promise<void> {
  try {
    await work(flags);
  } catch (error) {
    if (!(error instanceof GoldleafError)) throw error;
    logJson('ERROR', error.message, { code: error.code });
    process.exitCode = EXIT_USAGE;
  }
}
