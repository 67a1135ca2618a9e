// npx tsx bench/previous-release.ts DATA [BUILT_CHECKOUT]: this checkout's speed beside release 0.1.0's.
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { packagePath } from '../core/util/paths.ts';
import { atMost, inEmptyFolder, type Measured, measure } from './command.ts';
import { contractPdf } from './speed/contract.ts';

const RELEASE_COMMIT = '7adbf69';
const ONE_PAGE_DOCUMENTS = 500;

const [data, given] = process.argv.slice(2);
if (!data) throw new Error('give the folder that holds cuad/');

async function buildRelease(folder: string): Promise<string> {
  await measure(['git', 'clone', '--quiet', packagePath(), folder]);
  await measure(['git', 'checkout', '--quiet', RELEASE_COMMIT], { cwd: folder });
  await measure(['npm', 'ci'], { cwd: folder });
  return folder;
}

const run = (checkout: string, args: string[]): Promise<Measured> =>
  inEmptyFolder((cwd) => measure([process.execPath, join(checkout, 'dist/cli/main.js'), 'run', ...args], { cwd }));

async function compare(what: string, limit: number, release: string, args: string[]): Promise<Measured> {
  const [before, now] = [await run(release, args), await run(packagePath(), args)];
  const cost = ({ seconds, peakMb }: Measured): string => `${seconds.toFixed(1)} s and ${peakMb.toFixed(0)} MB`;
  atMost(
    `${what}, as a share of the time of 0.1.0`,
    now.seconds / before.seconds,
    limit,
    `${cost(now)}, from ${cost(before)}`,
  );
  return now;
}

await inEmptyFolder(async (folder) => {
  const release = given ? resolve(given) : await buildRelease(join(folder, 'release'));
  const inbox = join(folder, 'inbox');
  await mkdir(inbox);
  for (let n = 0; n < ONE_PAGE_DOCUMENTS; n++) await writeFile(join(inbox, `${n}.pdf`), await contractPdf(n));
  // The downloads of a first run are not what is measured.
  await run(packagePath(), [join(inbox, '0.pdf')]);

  await compare(`${ONE_PAGE_DOCUMENTS} one-page documents`, 0.6, release, [inbox]);
  const cuad = resolve(data, 'cuad');
  const { peakMb } = await compare('cuad', 0.85, release, [
    join(cuad, 'pdf'),
    '--pipeline',
    join(cuad, 'pipeline.yaml'),
  ]);
  atMost('peak memory on cuad, in GB', peakMb / 1024, 1.5, 'all processes together');
});
