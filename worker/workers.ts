import { availableParallelism } from 'node:os';
import { type Logger, NativeConnection, Runtime, Worker, type WorkerOptions } from '@temporalio/worker';
import type { Deps } from '../activities/deps.ts';
import { createActivities } from '../activities/index.ts';
import { modelAccess } from '../activities/model-access.ts';
import type { Temporal } from '../client/temporal.ts';
import { localEngine } from '../core/engine/local-engine.ts';
import { packagePath } from '../core/util/paths.ts';

/** Enough that the threads have their next document while one is being read or stored. */
const COMPUTE_SLOTS_PER_THREAD = 3;
const MODEL_SLOTS = 64;
const READ_SLOTS = 8;
/** These mostly wait, some for other workflows. */
const LIGHT_SLOTS = 1000;
const CACHED_WORKFLOWS = 200;

export interface WorkerPlan {
  /** The queue of the workflows, if this process runs them, and the other queues by the kind of their work. */
  main?: string;
  compute: string[];
  model: string[];
  reading: string[];
}

export interface WorkerSettings {
  threads?: number;
  modelConcurrency?: number;
  /** How long a stopping worker lets its activities finish. */
  graceMs?: number;
  /** The same for model calls, if it differs. */
  modelGraceMs?: number;
  /** `host:port` for Prometheus. */
  metricsAddress?: string;
  /** Takes the SDK's own messages, which are otherwise dropped. */
  logger?: Logger;
}

export interface Workers {
  /** Rejects if a worker ends for a reason other than `stop`. */
  failure: Promise<never>;
  queues: string[];
  isRunning(): boolean;
  stop(): Promise<void>;
}

const ignore = (): void => {};
const SILENT: Logger = { log: ignore, trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore };

export async function startWorkers(
  { client, server }: Temporal,
  plan: WorkerPlan,
  settings: WorkerSettings,
  deps: Pick<Deps, 'store' | 'parser' | 'passwords' | 'budget' | 'warn'>,
): Promise<Workers> {
  const { threads = availableParallelism(), modelConcurrency = MODEL_SLOTS, graceMs = 0, metricsAddress } = settings;
  Runtime.install({
    logger: settings.logger ?? SILENT,
    shutdownSignals: [],
    telemetryOptions: {
      logging: { filter: { core: 'WARN', other: 'ERROR' }, forward: {} },
      metrics: metricsAddress ? { prometheus: { bindAddress: metricsAddress } } : undefined,
    },
  });
  const { address, namespace, apiKey, tls } = server;
  const metadata = apiKey ? { 'temporal-namespace': namespace } : undefined;
  const connection = await NativeConnection.connect({ address, apiKey, tls, metadata });
  const activities = createActivities({ ...deps, client, localEngine, withModel: modelAccess(deps.store, client) });

  const create = (taskQueue: string, slots: number, more?: Partial<WorkerOptions>): Promise<Worker> =>
    Worker.create({
      connection,
      namespace,
      taskQueue,
      activities,
      maxConcurrentActivityTaskExecutions: slots,
      maxConcurrentActivityTaskPolls: Math.min(slots, 2),
      // An activity hears of its cancellation only in the answer to a heartbeat.
      maxHeartbeatThrottleInterval: '2s',
      shutdownGraceTime: graceMs,
      ...more,
    });
  const workflowOptions: Partial<WorkerOptions> = {
    workflowBundle: { codePath: packagePath('dist/workflow-bundle.js') },
    maxCachedWorkflows: CACHED_WORKFLOWS,
    workflowThreadPoolSize: 1,
    stickyQueueScheduleToStartTimeout: '3s',
  };
  const workers = await Promise.all([
    ...(plan.main ? [create(plan.main, LIGHT_SLOTS, workflowOptions)] : []),
    ...plan.compute.map((queue) => create(queue, threads * COMPUTE_SLOTS_PER_THREAD)),
    ...plan.model.map((queue) =>
      create(queue, modelConcurrency, { shutdownGraceTime: settings.modelGraceMs ?? graceMs }),
    ),
    ...plan.reading.map((queue) => create(queue, READ_SLOTS)),
  ]);

  const runs = workers.map((worker) => worker.run());
  const failure = Promise.all(runs).then(() => new Promise<never>(ignore));
  failure.catch(ignore);
  return {
    failure,
    queues: workers.map(({ options }) => options.taskQueue),
    isRunning: () => workers.every((worker) => worker.getState() === 'RUNNING'),
    async stop() {
      for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
      await Promise.allSettled(runs);
      await connection.close();
    },
  };
}
