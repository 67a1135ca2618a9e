import { readdir, rm } from 'node:fs/promises';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '../core/util/paths.ts';

const OUT = packagePath('dist/jobs');

/** A `jobs.ts` may stand on over a hundred modules, and every run would wait for them to load one by one. */
export async function bundleJobs(): Promise<void> {
  const sources = await readdir(packagePath('core'), { recursive: true });
  await rm(OUT, { recursive: true, force: true });
  await build({
    entryPoints: sources.filter((path) => basename(path) === 'jobs.ts').map((path) => packagePath('core', path)),
    outbase: packagePath('core'),
    outdir: OUT,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    packages: 'external',
    bundle: true,
    splitting: true,
    logLevel: 'warning',
  });
}
