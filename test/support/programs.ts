import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromCondaForge } from '../../client/embedded/conda.ts';
import { replaceFile } from '../../core/util/atomic-file.ts';
import { cachePath } from '../../core/util/paths.ts';

/** Installs a pinned package from PyPI into the cache, once, and gives its folder. Its programs are in `bin/`. */
export function pipInstall(requirement: string): string {
  const folder = cachePath('test-tools', requirement.replace('==', '-'));
  if (existsSync(folder)) return folder;
  mkdirSync(cachePath('test-tools'), { recursive: true });
  const scratch = mkdtempSync(`${folder}-`);
  try {
    execFileSync('python3', ['-m', 'pip', 'install', '--quiet', '--target', scratch, requirement], { stdio: 'pipe' });
    if (!existsSync(folder)) renameSync(scratch, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}

/** Installs a pinned program from conda-forge into the cache, once. Undefined on a machine without micromamba. */
export async function condaProgram(spec: string, program: string) {
  const path = cachePath('test-tools', `${program}-${spec.replace('=', '-')}`);
  if (existsSync(path)) return path;
  const scratch = mkdtempSync(join(tmpdir(), 'goldleaf-conda-'));
  const bytes = await fromCondaForge(spec, program, scratch);
  rmSync(scratch, { recursive: true, force: true });
  if (!bytes) return undefined;
  mkdirSync(cachePath('test-tools'), { recursive: true });
  await replaceFile(path, async (draft) => writeFileSync(draft, bytes, { mode: 0o755 }));
  return path;
}
