import { deliveryJob } from '../activities/outputs.ts';
import { type CatalogReader, openCatalog } from '../core/catalog/reader.ts';
import { storePipeline } from '../core/pipeline/deployment.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type { OutputSettings } from '../core/pipeline/outputs.ts';
import { type OutputStatus, outputOf, outputStatus } from '../core/publish/deliver.ts';
import { outputId, outputLedger } from '../core/publish/delivery-state.ts';
import type { OpenStore } from '../core/store/open.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import type { Session } from './execute.ts';

/** A delivery that was under way already may have started before the latest changes, or have lost its process. */
const ROUNDS = 2;
const RETRY_PAUSE = { firstMs: 2000, maxMs: 60_000 };

/** Delivers in a workflow, and says what is still owed. An output's failure is part of the answer, and is not thrown. */
async function deliverTo(
  session: Session,
  version: PipelineVersion,
  settings: OutputSettings,
  signal?: AbortSignal,
): Promise<OutputStatus> {
  const { store, queues } = session;
  const { pipeline } = version;
  const status = async (): Promise<OutputStatus> =>
    outputStatus(store, await openCatalog(store, pipeline.name), pipeline, settings);
  await storePipeline(store, version);
  for (let round = 1; ; round++) {
    let error: OutputStatus['error'] = null;
    try {
      const { target } = await outputOf(store, pipeline, settings);
      const input = { ...deliveryJob(store, version, settings, queues.host), target };
      const { workflowId, summary } = input;
      await session.execute({ type: 'deliverOutput', workflowId, input, summary, pipelineName: pipeline.name, signal });
    } catch (cause) {
      if (!(cause instanceof GoldleafError)) throw cause;
      error = { code: cause.code, message: cause.message };
      const ledger = outputLedger(store, pipeline.name, settings);
      if (cause.code === 'output_unset') await ledger.write({ ...(await ledger.read()), problem: error });
    }
    const now = await status();
    if (now.owed === 0) return now;
    if (round === ROUNDS || (error && error.code !== 'run_ended')) return { ...now, error: error ?? now.error };
  }
}

/**
 * Brings every output up to date, side by side, and gives the state of each. `withSession` is called only if something
 * is owed, so a command with nothing to deliver starts no server.
 */
export async function deliverOutputs(
  store: OpenStore,
  version: PipelineVersion,
  withSession: <T>(work: (session: Session) => Promise<T>) => Promise<T>,
  signal?: AbortSignal,
): Promise<OutputStatus[]> {
  const { pipeline } = version;
  if (!pipeline.outputs?.length) return [];
  const catalog = await openCatalog(store, pipeline.name);
  const before = await Promise.all(
    pipeline.outputs.map(async (settings) => ({
      settings,
      status: await outputStatus(store, catalog, pipeline, settings, { probe: true }),
    })),
  );
  if (before.every(({ status }) => status.owed === 0)) return before.map(({ status }) => status);
  return withSession((session) =>
    Promise.all(
      before.map(({ settings, status }) =>
        status.owed === 0 ? status : deliverTo(session, version, settings, signal),
      ),
    ),
  );
}

/** Keeps a long-running process's outputs current. Each goes at its own pace, so one that is down delays only itself. */
interface OutputKeeper {
  /** Starts the deliveries that are due, and does not wait for them. It is cheap while nothing has changed. */
  poll(version: PipelineVersion, catalog: CatalogReader): void;
  /** Resolves when those under way have ended. */
  idle(): Promise<void>;
}

export function outputKeeper(session: Session, signal: AbortSignal, warn: (message: string) => void): OutputKeeper {
  const outputs = new Map<
    string,
    { upToDateAt?: string; underWay?: Promise<void>; pauseMs: number; notBefore: number }
  >();

  async function catchUp(
    version: PipelineVersion,
    catalog: CatalogReader,
    settings: OutputSettings,
    probe: boolean,
  ): Promise<boolean> {
    try {
      const before = await outputStatus(session.store, catalog, version.pipeline, settings, { probe });
      const { output, error } = before.owed === 0 ? before : await deliverTo(session, version, settings, signal);
      if (error) warn(`${output} is behind, and will catch up: ${error.code}: ${error.message}`);
      return !error;
    } catch (error) {
      if (!signal.aborted) warn(messageOf(error));
      return false;
    }
  }

  return {
    poll(version, catalog) {
      const revision = `${version.hash} ${catalog.revision}`;
      for (const settings of version.pipeline.outputs ?? []) {
        const output = outputs.get(outputId(settings)) ?? { pauseMs: 0, notBefore: 0 };
        outputs.set(outputId(settings), output);
        if (output.underWay || output.upToDateAt === revision || Date.now() < output.notBefore) continue;
        output.underWay = catchUp(version, catalog, settings, output.upToDateAt === undefined).then((arrived) => {
          if (arrived) output.upToDateAt = revision;
          output.pauseMs = arrived ? 0 : Math.min(RETRY_PAUSE.maxMs, output.pauseMs * 2 || RETRY_PAUSE.firstMs);
          output.notBefore = Date.now() + output.pauseMs;
          output.underWay = undefined;
        });
      }
    },
    idle: async () => void (await Promise.all([...outputs.values()].map(({ underWay }) => underWay))),
  };
}
