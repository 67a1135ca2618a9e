import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { codeOf } from '../../core/util/errors.ts';

/** A process, told apart from a later one with the same id where the system says when each began. */
export const processMarkSchema = z.object({ pid: z.int().positive(), started: z.string() });
type ProcessMark = z.infer<typeof processMarkSchema>;

const [THREADS_FIELD, START_TIME_FIELD] = [17, 19];

/** Undefined for a process that has ended, even if no parent has collected it yet. */
function startOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && '';
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    // The first thread can be gone while the others still hold the process's ports.
    return fields[0] === 'Z' && Number(fields[THREADS_FIELD]) <= 1 ? undefined : fields[START_TIME_FIELD];
  } catch (error) {
    return codeOf(error) === 'EPERM' ? '' : undefined;
  }
}

export const markOf = (pid: number): ProcessMark => ({ pid, started: startOf(pid) ?? '' });

export const isAlive = ({ pid, started }: ProcessMark): boolean => startOf(pid) === started;
