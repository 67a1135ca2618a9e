import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { codeOf } from '../../core/util/errors.ts';

/** A process, told apart from a later one with the same id by when it began. */
export const processMarkSchema = z.object({ pid: z.int().positive(), started: z.string() });
type ProcessMark = z.infer<typeof processMarkSchema>;

const [THREADS_FIELD, START_TIME_FIELD] = [17, 19];
/** Off Linux, asking for a start time runs a program. An id that has been in use all along is not asked about again. */
const TRUSTED_MS = 3000;

function startOnLinux(pid: number): string | undefined {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  // The first thread can be gone while the others still hold the process's ports.
  return fields[0] === 'Z' && Number(fields[THREADS_FIELD]) <= 1 ? undefined : fields[START_TIME_FIELD];
}

function startElsewhere(pid: number): string | undefined {
  const [program, ...args] =
    process.platform === 'win32'
      ? ['powershell.exe', '-NoProfile', '-Command', `(Get-Process -Id ${pid}).StartTime.ToFileTimeUtc()`]
      : ['ps', '-o', 'lstart=', '-p', `${pid}`];
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  return execFileSync(program, args, { encoding: 'utf8', env, stdio: 'pipe', windowsHide: true }).trim() || undefined;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

const lastSeen = new Map<number, { started: string | undefined; at: number }>();

/** Undefined for a process that has ended. */
function startOf(pid: number): string | undefined {
  try {
    if (process.platform === 'linux') return startOnLinux(pid);
    const seen = lastSeen.get(pid);
    lastSeen.delete(pid);
    if (!exists(pid)) return undefined;
    const started = (seen && Date.now() - seen.at < TRUSTED_MS && seen.started) || startElsewhere(pid);
    lastSeen.set(pid, { started, at: Date.now() });
    return started;
  } catch {
    return undefined;
  }
}

export const markOf = (pid: number): ProcessMark => ({ pid, started: startOf(pid) ?? '' });

/** True only of the very process that was marked. */
export const isAlive = ({ pid, started }: ProcessMark): boolean => startOf(pid) === started;
