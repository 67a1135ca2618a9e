import { rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { packagePath } from '../core/util/paths.ts';

/** As deep as `dist/core/util`, so that `packagePath` finds the package from it. */
const OUT = packagePath('dist/bundles/engine');

/** The engine's thread has over a hundred modules, and every run would wait for them to load one by one. */
export async function bundleEngine(): Promise<void> {
  await rm(OUT, { recursive: true, force: true });
  await build({
    entryPoints: [packagePath('dist/core/engine/thread-entry.js')],
    outdir: OUT,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    bundle: true,
    splitting: true,
    logLevel: 'warning',
  });
}
