import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ensureServer, stopServer } from '../../client/embedded/server.ts';
import { openTemporal } from '../../client/temporal.ts';
import { connectStore } from '../../core/store/open.ts';
import { scratchFolder } from '../support/cli.ts';

test('a call that waits for its retry does not end the process once the connection is closed', async () => {
  const folder = scratchFolder();
  const server = await ensureServer(folder, () => {});
  const access = { address: `127.0.0.1:${server.port}`, namespace: 'default' };
  const temporal = await openTemporal(access, await connectStore(folder), () => {}).finally(() => stopServer(server));
  const uncaught: Error[] = [];
  const note = (error: Error) => uncaught.push(error);
  process.on('uncaughtExceptionMonitor', note);
  temporal.client.workflow.count().catch(() => {});
  await sleep(50);
  await temporal.close();
  await sleep(1000);
  process.off('uncaughtExceptionMonitor', note);
  expect(uncaught).toEqual([]);
});
