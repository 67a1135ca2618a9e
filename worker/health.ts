import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { keys } from '../core/store/keys.ts';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import type { Runtime } from './runtime.ts';

const CHECK_MS = 3000;

async function checkHealth({ store, temporal, workers }: Runtime): Promise<Record<string, boolean>> {
  const answers = (call: Promise<unknown>): Promise<boolean> =>
    Promise.race([call.then(Boolean, () => false), once(AbortSignal.timeout(CHECK_MS), 'abort').then(() => false)]);
  const [reachesTemporal, reachesStore] = await Promise.all([
    answers(temporal.client.workflowService.getSystemInfo({})),
    answers(store.has(keys.format)),
  ]);
  return { polling: workers.isRunning(), temporal: reachesTemporal, store: reachesStore };
}

/** `GET /healthz` gives 200 while the worker polls and reaches Temporal and the store, and 503 otherwise. */
export async function serveHealth(runtime: Runtime, host: string, port: number): Promise<Server> {
  const server = createServer(async (request, response) => {
    if (request.url !== '/healthz') return void response.writeHead(404).end();
    const checks = await checkHealth(runtime);
    const status = Object.values(checks).every(Boolean) ? 200 : 503;
    response.writeHead(status, { 'content-type': 'application/json', connection: 'close' }).end(JSON.stringify(checks));
  });
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    throw new GoldleafError('settings', 'port_refused', `${messageOf(cause)}; choose another --health-port or --host`);
  });
  return server.unref();
}
