import type { ParseSettings } from '../pipeline/parse-options.ts';
import type { WorkerStopped } from '../util/workers/spawn.ts';
import { type Flaw, raise } from './flaws.ts';

/** A document is given up at this many pages that hang or bring their runner down: each may have cost minutes. */
export const MAX_HALTS = 3;

export function haltToFlaw(
  { why, message }: WorkerStopped,
  options: ParseSettings,
  timeLimit: 'max_page_seconds' | 'max_ocr_page_seconds',
): Flaw {
  const remedy = 'print the file to a new PDF';
  if (why === 'crash') return { code: 'parse_crashed', message: `the reader crashed (${message}); ${remedy}` };
  const [code, excess, limit] =
    why === 'time'
      ? ['parse_timeout', `${options[timeLimit]} s`, timeLimit]
      : ['parse_out_of_memory', `${options.max_memory_mb} MB of memory`, 'max_memory_mb'];
  return { code, message: `reading took more than ${excess}; ${remedy}, or ${raise(limit)}` };
}
