// npx tsx bench/large-catalog.ts [ROWS]: commands on a made-up catalog of a million rows, and on one of a tenth.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { compactCatalog } from '../core/catalog/compact.ts';
import type { Entry } from '../core/catalog/entry.ts';
import { followCatalog, openCatalog } from '../core/catalog/reader.ts';
import { appendItems } from '../core/catalog/segments.ts';
import { openStore } from '../core/store/open.ts';
import { sha256 } from '../core/util/hash.ts';
import { atMost, goldleaf, inEmptyFolder, median, whileRunning } from './command.ts';
import { contractPdf } from './speed/contract.ts';

const MANY = Number(process.argv[2] ?? 1_000_000);
const FEW = MANY / 10;
const PIPELINE = 'contracts';
const ROWS_PER_WRITE = 25_000;
const DROPS = 5;
const SETTLE_MS = 100;
const MAX_MB = 1024;
const DAY_MS = 86_400_000;

/** Runs one contract, and copies its row under other paths and hashes. */
async function fill(cwd: string, rows: number): Promise<void> {
  await mkdir(join(cwd, 'inbox'));
  await writeFile(join(cwd, 'inbox/0.pdf'), await contractPdf(0));
  await goldleaf(['run', 'inbox'], { cwd });
  const store = await openStore(join(cwd, '.goldleaf'));
  const real = await (await openCatalog(store, PIPELINE)).entry(join(cwd, 'inbox/0.pdf'));
  if (!real) throw new Error('the first run left no row');
  const copy = (n: number): Entry => ({
    ...real,
    source: { ...real.source, uri: join(cwd, `archive/${n % 997}/${n}.pdf`) },
    sha256: sha256(`${n}`),
    recordedAt: real.recordedAt - DAY_MS,
  });
  for (let first = 1; first < rows; first += ROWS_PER_WRITE) {
    const length = Math.min(ROWS_PER_WRITE, rows - first);
    await appendItems(
      store,
      PIPELINE,
      Array.from({ length }, (_, i) => copy(first + i)),
    );
    await compactCatalog(store, PIPELINE);
  }
}

/** The median of the seconds from a file's drop until the catalog has its record. */
async function dropSeconds(cwd: string): Promise<number> {
  const catalog = followCatalog(await openStore(join(cwd, '.goldleaf')), PIPELINE);
  const waits: number[] = [];
  await whileRunning(['watch', 'inbox', '--settle', `${SETTLE_MS}ms`], cwd, /Watching/, async () => {
    for (let n = 1; n <= DROPS; n++) {
      const [path, bytes] = [join(cwd, `inbox/${n}.pdf`), await contractPdf(n)];
      const start = performance.now();
      await writeFile(path, bytes);
      while (!(await (await catalog()).entry(path))) await sleep(20);
      waits.push((performance.now() - start) / 1000);
      await sleep(2000);
    }
  });
  return median(waits);
}

async function tablePage(cwd: string): Promise<{ seconds: number; peakMb: number }> {
  let seconds = 0;
  const { peakMb } = await whileRunning(['serve', '--port', '0'], cwd, /Review page: (\S+)/, async ([, address]) => {
    const start = performance.now();
    const reply = await fetch(`${address}/api/documents?type=hosting_agreement&sort=-fields.effective_date`);
    if (!reply.ok) throw new Error(`the table gave ${reply.status}`);
    await reply.json();
    seconds = (performance.now() - start) / 1000;
  });
  return { seconds, peakMb };
}

const measureCatalog = (rows: number): Promise<{ exportSeconds: number; drop: number }> =>
  inEmptyFolder(async (cwd) => {
    await fill(cwd, rows);
    const status = await goldleaf(['status', '--json'], { cwd });
    if (JSON.parse(status.stdout).documents.total !== rows) throw new Error(`rows are missing: ${status.stdout}`);
    const exported = await goldleaf(['export'], { cwd });
    const costs = { status, export: exported, 'a sorted page of the review table': await tablePage(cwd) };
    for (const [what, { seconds, peakMb }] of Object.entries(costs)) {
      atMost(`${what} of ${rows} rows, in MB`, peakMb, MAX_MB, `${seconds.toFixed(1)} s`);
    }
    return { exportSeconds: exported.seconds, drop: await dropSeconds(cwd) };
  });

const [few, many] = [await measureCatalog(FEW), await measureCatalog(MANY)];
atMost(`export of ${MANY} rows, in times that of ${FEW}`, many.exportSeconds / few.exportSeconds, 12);
atMost('a drop, likewise', many.drop / few.drop, 2, `${many.drop.toFixed(2)} s and ${few.drop.toFixed(2)} s`);
