import { setTimeout as sleep } from 'node:timers/promises';
import type { Store } from '../core/store/store.ts';
import { codeOf, GoldleafError, messageOf } from '../core/util/errors.ts';
import { clusterSettings, type ServerAccess } from './cluster-settings.ts';
import { leaseServer } from './embedded/lease.ts';
import { isAlive } from './embedded/process-mark.ts';
import { LOOPBACK, lastServer } from './embedded/server.ts';
import { stateFolderOf } from './embedded/state-folder.ts';
import type { Temporal } from './temporal.ts';

const LAUNCH_POLL_MS = 5;

/** The server in `TEMPORAL_ADDRESS`, else the embedded one. */
async function accessServer(store: Store, say: (message: string) => void): Promise<ServerAccess> {
  const cluster = clusterSettings();
  if (cluster) return cluster;
  const folder = stateFolderOf(store);
  const lease = await leaseServer(folder, say).catch((cause: unknown) => {
    if (cause instanceof GoldleafError || codeOf(cause) === undefined) throw cause;
    const remedy = 'free some space, or set GOLDLEAF_STATE and GOLDLEAF_CACHE to writable folders on a local disk';
    throw new GoldleafError(
      'settings',
      'temporal_failed',
      `cannot set up Temporal in ${folder}: ${messageOf(cause)}; ${remedy}`,
    );
  });
  const { port, uiPort } = lease.server;
  return { address: `${LOOPBACK}:${port}`, namespace: 'default', uiUrl: `http://${LOOPBACK}:${uiPort}`, lease };
}

/** Whether any workflow of this store could be making progress now. */
export async function mayBeRunning(store: Store): Promise<boolean> {
  if (clusterSettings()) return true;
  const server = await lastServer(stateFolderOf(store));
  return server !== undefined && isAlive(server.process);
}

/** Reaches the server, and calls `load` while it starts. Loading the SDK blocks this thread, so the launch goes first. */
export async function accessWhileLoading<T>(
  store: Store,
  say: (message: string) => void,
  load: () => Promise<T>,
): Promise<[ServerAccess, T]> {
  const access = accessServer(store, say);
  const settled = Promise.allSettled([access]);
  while (!(await mayBeRunning(store)) && !(await Promise.race([settled, sleep(LAUNCH_POLL_MS)])));
  return Promise.all([access, load()]);
}

/** For commands that talk to Temporal but run no worker. */
export async function withTemporal<T>(
  store: Store,
  say: (message: string) => void,
  work: (temporal: Temporal) => Promise<T>,
): Promise<T> {
  const [server, { openTemporal }] = await accessWhileLoading(store, say, () => import('./temporal.ts'));
  try {
    const temporal = await openTemporal(server, store, say);
    return await work(temporal).finally(temporal.close);
  } finally {
    await server.lease?.release();
  }
}
