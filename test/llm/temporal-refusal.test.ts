import { spawn } from 'node:child_process';
import { Client, Connection } from '@temporalio/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { leaseClient } from '../../activities/lease-client.ts';
import { findTemporalBinary } from '../../client/embedded/binary.ts';
import { freePort, LOOPBACK } from '../../client/embedded/server.ts';

test('a Temporal server that has updates switched off stops the run, in its own words', async () => {
  const port = await freePort();
  const settings = ['enableExecuteMultiOperation', 'enableUpdateWorkflowExecution'];
  const args = [
    ...['server', 'start-dev', '--headless', '--ip', LOOPBACK, '--port', `${port}`],
    ...settings.flatMap((name) => ['--dynamic-config-value', `frontend.${name}=false`]),
  ];
  const env = { ...process.env, TEMPORAL_VERSION_CHECK_DISABLED: '1' };
  const server = spawn(await findTemporalBinary(() => {}), args, { env, stdio: 'ignore' });
  onTestFinished(() => void server.kill('SIGKILL'));
  const connection = Connection.lazy({ address: `${LOOPBACK}:${port}` });
  onTestFinished(() => connection.close());
  await vi.waitFor(() => connection.workflowService.describeNamespace({ namespace: 'default' }), { timeout: 60_000 });

  const leases = leaseClient(new Client({ connection }), { type: 'modelLimiter', workflowId: 'w', taskQueue: 'q' });
  await expect(leases.take((ask) => ask({}).then(() => 0), {})).rejects.toMatchObject({
    kind: 'settings',
    code: 'temporal_refused',
    message: expect.stringMatching(/is disabled on this namespace.*Update-with-Start/),
  });
});
