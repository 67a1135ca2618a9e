import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { ensureServer, freePort, stopServer } from '../../client/embedded/server.ts';
import { connectStore } from '../../core/store/open.ts';
import { packagePath } from '../../core/util/paths.ts';
import { scratchFolder } from '../support/cli.ts';
import { pipInstall } from '../support/programs.ts';
import { DEALS, dealPdf, eventually, jsonLines, project } from '../support/project.ts';
import { type S3Server, startS3Server } from '../support/s3-server.ts';

// The topology of docker-compose.yml as separate processes: its commands and variables, with loopback addresses.

const COMPOSE = packagePath('docker-compose.yml');
const { services } = parse(readFileSync(COMPOSE, 'utf8').replace(/(?<!\$)\$\{\w+:-(.*?)\}/g, '"$1"'), { merge: true });

let s3: S3Server;
beforeAll(async () => {
  s3 = await startS3Server(services.seaweedfs.environment);
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
});
afterAll(() => s3.stop());

async function cluster(store: string) {
  const state = scratchFolder();
  let server = await ensureServer(state, () => {});
  onTestFinished(() => stopServer(server));
  const env = { ...s3.env, GOLDLEAF_STORE: store, TEMPORAL_ADDRESS: `127.0.0.1:${server.port}` };
  const folder = project({ ...services.watcher.environment, ...env });
  return {
    ...folder,
    async startWorker(...flags: string[]) {
      const [health, metrics] = await Promise.all([freePort(), freePort()]);
      const local = { '8080': `${health}`, '9464': `${metrics}`, '0.0.0.0': '127.0.0.1' };
      const command = services.worker.command.map((word: string) => local[word] ?? word);
      const worker = folder.start([...command, ...flags], { ...services.worker.environment, ...env });
      await eventually(() => expect(worker.output.stdout).toContain('worker ready'));
      const healthStatus = async () => (await fetch(`http://127.0.0.1:${health}/healthz`)).status;
      return {
        ...worker,
        healthStatus,
        metrics: async () => (await fetch(`http://127.0.0.1:${metrics}/metrics`)).text(),
      };
    },
    async killAndRestartTemporal() {
      await stopServer(server);
      server = await ensureServer(state, () => {});
    },
  };
}

test('the compose file fits the Compose schema, with pinned images and ports on loopback', () => {
  const PYTHONPATH = pipInstall('check-jsonschema==0.33.0');
  const check = ['-m', 'check_jsonschema', '--builtin-schema', 'vendor.compose-spec', COMPOSE];
  expect(execFileSync('python3', check, { env: { ...process.env, PYTHONPATH }, encoding: 'utf8' })).toContain('ok');
  for (const { image, ports = [] } of Object.values<{ image?: string; ports?: string[] }>(services)) {
    if (image) expect(image).toMatch(/:\d+\.\d+/);
    for (const port of ports) expect(port).toMatch(/^127\.0\.0\.1:/);
  }
});

test('with two workers on S3, killing a worker, the command and Temporal, and losing the store, loses nothing', async () => {
  const DOCUMENTS = 40;
  const { write, start, json, records, startWorker, killAndRestartTemporal } = await cluster(
    services.worker.environment.GOLDLEAF_STORE,
  );
  const bucket = await connectStore('s3://goldleaf');
  const keysUnder = async (folder: string) => (await bucket.list(folder)).map(({ key }) => key);
  const finished = (least: number) =>
    eventually(async () => expect((await keysUnder('store/history/')).length).toBeGreaterThanOrEqual(least), 150_000);
  write('goldleaf.yaml', DEALS);
  for (let i = 1; i <= DOCUMENTS; i++) await bucket.put(`in/${i}.pdf`, await dealPdf(i));

  const [doomed, survivor] = await Promise.all([
    startWorker('--concurrency', '1'),
    startWorker('--only', 'parse', '--concurrency', '1'),
  ]);
  s3.proxy.puts.length = 0;
  const command = start(['run', 's3://goldleaf/in', '--no-worker', '--concurrency', '3']);
  await finished(3);
  await Promise.all([doomed.stop('SIGKILL'), command.stop('SIGKILL')]);
  await finished((await keysUnder('store/history/')).length + 2);
  await killAndRestartTemporal();
  await finished((await keysUnder('store/history/')).length + 2);
  const beforeOutage = (await keysUnder('store/history/')).length;
  s3.proxy.down = true;
  expect(await survivor.healthStatus()).toBe(503);
  await eventually(() => expect(survivor.output.stdout).toContain('store_unavailable'));
  s3.proxy.down = false;
  expect(beforeOutage).toBeLessThan(DOCUMENTS);
  await finished(DOCUMENTS);

  // A stage that was computed again would have been stored again.
  const results = s3.proxy.puts.filter((path) => /\/store\/(bronze|silver\/parses|gold)\/|\/type-/.test(path));
  expect([results.length, new Set(results).size]).toEqual([DOCUMENTS * 4, DOCUMENTS * 4]);
  await eventually(async () =>
    expect((await json(['status'])).documents).toMatchObject({ total: DOCUMENTS, ok: DOCUMENTS }),
  );
  await json(['export']);
  await json(['run', 's3://goldleaf/in', '--store', 'calm', '--out', 'undisturbed']);
  expect(records()).toEqual(records('undisturbed'));

  expect(await survivor.healthStatus()).toBe(200);
  expect(await survivor.metrics()).toMatch(/goldleaf_stage_results\{.*stage="parse"/);

  // The watcher of the compose file, on the same cluster.
  write('inbox/goldleaf.yaml', DEALS);
  write('inbox/dropped.pdf', await dealPdf(31));
  const watcher = start(services.watcher.command, {}, 'inbox');
  await eventually(async () => {
    const table = Buffer.from((await bucket.get('gold/gold_deal.csv')) ?? []).toString();
    expect(table).toContain('dropped.pdf,deal,2024-03-31');
  });
  expect((await watcher.stop()).status).toBe(0);
  const { status, stdout } = await survivor.stop();
  expect([status, jsonLines(stdout).at(-1).message]).toEqual([0, 'worker stopped']);
}, 400_000);
