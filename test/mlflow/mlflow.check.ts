import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../client/embedded/server.ts';
import { scratchFolder } from '../support/cli.ts';
import { pipInstall } from '../support/programs.ts';
import { eventually, project } from '../support/project.ts';
import { TRAIN, ticketsCsv } from '../training/tickets.ts';

async function startMlflow() {
  const PYTHONPATH = pipInstall('mlflow==3.18.0');
  const port = await freePort();
  const place = ['--host', '127.0.0.1', '--port', `${port}`, '--backend-store-uri', 'sqlite:///mlflow.db'];
  const server = spawn('python3', ['-m', 'mlflow', 'server', '--workers', '1', ...place], {
    cwd: scratchFolder(),
    env: { ...process.env, PYTHONPATH, MLFLOW_DISABLE_TELEMETRY: 'true' },
    detached: true,
    stdio: 'ignore',
  });
  onTestFinished(() => void process.kill(-server.pid, 'SIGKILL'));
  const address = `http://127.0.0.1:${port}`;
  await eventually(async () => expect((await fetch(`${address}/health`)).status).toBe(200), 180_000);
  return address;
}

test('each training reaches MLflow with its grid, its artefacts and a registered version', async () => {
  const address = await startMlflow();
  const call = async (path: string, body?: object) => {
    const post = body && {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    };
    return (await fetch(`${address}/api/2.0/mlflow/${path}`, post)).json();
  };
  const user = project({ MLFLOW_TRACKING_URI: address });
  user.write('tickets.csv', ticketsCsv());
  await user.json(TRAIN);
  const { metrics, grid } = await user.json([...TRAIN, '--seed', '2']);

  const { model_version } = await call('model-versions/get?name=topics&version=2');
  const { run } = await call(`runs/get?run_id=${model_version.run_id}`);
  expect(run.info).toMatchObject({ run_name: 'topics@2', status: 'FINISHED' });
  expect(Object.fromEntries(run.data.metrics.map(({ key, value }) => [key, value]))).toEqual(metrics);
  expect(run.data.params).toContainEqual({ key: 'seed', value: '2' });

  const filter = `tags.mlflow.parentRunId = '${run.info.run_id}'`;
  const { runs } = await call('runs/search', { experiment_ids: [run.info.experiment_id], filter });
  expect(runs.map(({ info }) => info.status)).toEqual(grid.map(() => 'FINISHED'));

  const artefact = (path: string) => fetch(`${address}/get-artifact?run_id=${run.info.run_id}&path=${path}`);
  expect(await (await artefact('report.html')).text()).toContain('Confusion matrix');
  expect(await (await artefact('model/record.json')).json()).toMatchObject({ name: 'topics', version: 2 });
  expect((await artefact('model/weights.json.gz')).status).toBe(200);
});

test('a server that is not there stops the command before it trains', async () => {
  const user = project({ MLFLOW_TRACKING_URI: `http://127.0.0.1:${await freePort()}` });
  user.write('tickets.csv', ticketsCsv());
  expect(await user.run(TRAIN)).toMatchObject({ status: 2, stderr: expect.stringContaining('MLFLOW_TRACKING_URI') });
  expect(await user.server()).toBeUndefined();
});
