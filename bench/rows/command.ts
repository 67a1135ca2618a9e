import { execFile, type PromiseWithChild } from 'node:child_process';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../core/paths.ts';

export const run = promisify(execFile);

/** Runs `work` in an empty folder, and so on an empty store. */
export async function inEmptyFolder<T>(work: (cwd: string) => Promise<T>): Promise<T> {
  const cwd = await realpath(await mkdtemp(join(tmpdir(), 'goldleaf-rows-')));
  return work(cwd).finally(() => rm(cwd, { recursive: true }));
}

/** The built command, on the column "text" of `rows.csv`. */
export function classifyRows(cwd: string, flags: string[], env: NodeJS.ProcessEnv = {}): PromiseWithChild<unknown> {
  const args = ['classify', 'rows.csv', '--input-col', 'text', '--out', 'out.csv', ...flags];
  return run(process.execPath, [packagePath('dist/cli/main.js'), ...args], { cwd, env: { ...process.env, ...env } });
}
