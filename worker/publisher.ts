import { outputKeeper } from '../client/deliver.ts';
import type { Session } from '../client/execute.ts';
import type { CatalogReader } from '../core/catalog/reader.ts';
import type { PipelineVersion } from '../core/pipeline/fingerprints.ts';
import type * as jobs from '../core/publish/jobs.ts';
import { publishToStoreAgain, TABLE_FILE } from '../core/publish/republish.ts';
import { connectStore } from '../core/store/open.ts';
import { keyedMutex } from '../core/util/concurrency.ts';
import { messageOf } from '../core/util/errors.ts';
import { computeJobs } from '../core/util/workers/compute.ts';
import { startLoop } from './loop.ts';

/** Other commands and schedules add rows too. */
const CATALOG_POLL_MS = 2000;

const runJob = computeJobs<typeof jobs>('publish', 'long');

interface PublisherOptions {
  session: Session;
  out: string;
  version(): PipelineVersion;
  catalog(): Promise<CatalogReader>;
  signal: AbortSignal;
  say(message: string): void;
}

/** Keeps a long-running process's tables and outputs current. */
export interface Publisher {
  /** Brings the next look at the catalog forward. With `always`, the tables are written even if no row has changed. */
  wake(options?: { always: boolean }): void;
  /** After a forget: writes the tables now, and erases their older versions. */
  rewriteTables(): Promise<void>;
  /** Resolves, after the signal, when the deliveries have ended and the tables are written for the last time. */
  stopped(): Promise<void>;
}

export async function startPublisher({
  session,
  out,
  version,
  catalog,
  signal,
  say,
}: PublisherOptions): Promise<Publisher> {
  const { store } = session;
  const destination = await connectStore(out);
  const exclusively = keyedMutex();
  let published: string | undefined = (await catalog()).revision;

  const writeTables = (): Promise<void> =>
    exclusively(out, async () => {
      const [{ pipeline, hash }, { revision }] = [version(), await catalog()];
      if (revision === published) return;
      await runJob('writeTables', { store: store.location, out: destination.location, pipeline, hash });
      published = revision;
    });

  const outputs = outputKeeper(session, signal, say);
  const deliver = async (): Promise<void> => outputs.poll(version(), await catalog());
  const loops = [deliver, writeTables].map((pass) => startLoop(pass, CATALOG_POLL_MS, signal, say));
  return {
    wake(options) {
      if (options?.always) void exclusively(out, async () => (published = undefined));
      for (const loop of loops) loop.wake();
    },
    async rewriteTables() {
      await writeTables();
      await destination.deleteOldVersions(TABLE_FILE);
      await publishToStoreAgain(store, version());
    },
    async stopped() {
      await Promise.all(loops.map(({ ended }) => ended));
      await outputs.idle();
      await writeTables().catch((error: unknown) => say(messageOf(error)));
    },
  };
}
