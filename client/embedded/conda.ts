import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

const TIMEOUT_MS = 600_000;

/** A self-contained program as conda-forge builds it. Undefined where micromamba is missing or fails. */
export async function fromCondaForge(spec: string, program: string, scratch: string): Promise<Uint8Array | undefined> {
  const prefix = join(scratch, 'conda');
  const create = ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '--channel', 'conda-forge'];
  try {
    await promisify(execFile)('micromamba', [...create, spec], { timeout: TIMEOUT_MS });
    return await readFile(join(prefix, 'bin', program));
  } catch {
    return undefined;
  }
}
