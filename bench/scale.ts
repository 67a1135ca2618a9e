// npx tsx bench/scale.ts [DOCUMENTS]: a run of 10,000 small distinct contracts beside one of a tenth as many.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withTemporal } from '../client/server.ts';
import { connectStore, openStore } from '../core/store/open.ts';
import type { Store } from '../core/store/store.ts';
import { mapLimited } from '../core/util/concurrency.ts';
import { startS3Server } from '../test/support/s3-server.ts';
import { atMost, goldleaf, inEmptyFolder, type Measured } from './command.ts';
import { contractPdf } from './speed/contract.ts';
import { measureReview } from './speed/review.ts';

const MANY = Number(process.argv[2] ?? 10_000);
const FEW = MANY / 10;
const PARALLEL_COPIES = 16;
const KEYS_PER_PAGE = 1000;

async function fillAndRun(cwd: string, documents: number): Promise<Measured> {
  await mkdir(join(cwd, 'inbox'));
  for (let n = 0; n < documents; n++) await writeFile(join(cwd, `inbox/${n}.pdf`), await contractPdf(n));
  const run = await goldleaf(['run', 'inbox', '--json'], { cwd });
  if (JSON.parse(run.stdout).stages.extract.computed !== documents) throw new Error(`work is missing: ${run.stdout}`);
  console.log(`${documents} documents: ${run.seconds.toFixed(0)} s, ${run.peakMb.toFixed(0)} MB`);
  return run;
}

async function readWorkflows(cwd: string): Promise<{ documents: number; longestHistory: number }> {
  return withTemporal(await openStore(join(cwd, '.goldleaf')), console.log, async ({ client }) => {
    const found = { documents: 0, longestHistory: 0 };
    for await (const { type, historyLength } of client.workflow.list()) {
      if (type === 'processDocument') found.documents++;
      found.longestHistory = Math.max(found.longestHistory, historyLength);
    }
    return found;
  });
}

async function copyStore(from: Store, to: Store): Promise<void> {
  const objects = (await from.list('')).filter(({ key }) => !key.startsWith('temporal/'));
  const megabytes = objects.reduce((sum, { size }) => sum + size, 0) / 2 ** 20;
  console.log(`the store: ${objects.length} objects, ${megabytes.toFixed(0)} MB`);
  await mapLimited(objects, PARALLEL_COPIES, async ({ key }) => to.put(key, (await from.get(key)) ?? Buffer.alloc(0)));
}

/** Moves the installation to S3, and counts the requests of a run that finds nothing to do. */
async function requestsOnS3(cwd: string): Promise<number> {
  const s3 = await startS3Server();
  try {
    Object.assign(process.env, s3.env);
    await copyStore(await connectStore(join(cwd, '.goldleaf')), await connectStore('s3://goldleaf/store'));
    s3.proxy.requests = 0;
    const { stdout } = await goldleaf(['run', 'inbox', '--store', 's3://goldleaf/store', '--json'], { cwd });
    if (JSON.parse(stdout).stages.ingest.reused !== MANY) throw new Error(`work was done again: ${stdout}`);
    return s3.proxy.requests;
  } finally {
    await s3.stop();
  }
}

const few = await inEmptyFolder((cwd) => fillAndRun(cwd, FEW));
await inEmptyFolder(async (cwd) => {
  const many = await fillAndRun(cwd, MANY);
  const beside = `${MANY} documents beside ${FEW}`;
  atMost('time for each document', many.seconds / MANY / (few.seconds / FEW), 1.2, beside);
  atMost('peak memory', many.peakMb / few.peakMb, 1.5, beside);
  const again = await goldleaf(['run', 'inbox'], { cwd });
  const took = `${again.seconds.toFixed(1)} s, ${again.peakMb.toFixed(0)} MB`;
  atMost('a second run, as a share of the first', again.seconds / many.seconds, 0.03, took);
  const { documents, longestHistory } = await readWorkflows(cwd);
  atMost('events in the longest history', longestHistory, 10_000, 'of all workflows');
  atMost('document workflows of the second run', Math.abs(documents - MANY), 0, `${documents} after both`);
  await measureReview(cwd, again.seconds);
  atMost('S3 requests of a second run', await requestsOnS3(cwd), 40 + MANY / KEYS_PER_PAGE, 'the store on SeaweedFS');
});
