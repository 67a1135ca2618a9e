import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../core/util/paths.ts';

/** An empty folder that is removed when the running test ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'goldleaf-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

interface Invocation {
  cwd: string;
  env?: Record<string, string>;
  input?: string | Uint8Array;
}

/** The developer's own services and keys must never reach a command under test. */
export function cleanEnvironment() {
  const own = /^(GOLDLEAF_(?!CACHE|TEMPORAL_BIN)|TEMPORAL_|OPENAI_|AZURE_|MLFLOW_|AWS_)/;
  const kept = Object.entries(process.env).filter(([name]) => !own.test(name));
  return { ...Object.fromEntries(kept), AWS_EC2_METADATA_DISABLED: 'true' };
}

/** Starts the built command. Its standard input stays open unless `input` is given. */
export function startGoldleaf(args: string[], { cwd, env, input }: Invocation) {
  const child = spawn(process.execPath, [packagePath('dist/cli/main.js'), ...args], {
    cwd,
    env: { ...cleanEnvironment(), ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  const done = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return done;
  };
  return { child, output, done, stop };
}

/** Runs the built command to its end. */
export const goldleaf = (args: string[], invocation: Invocation) =>
  startGoldleaf(args, { input: '', ...invocation }).done;
