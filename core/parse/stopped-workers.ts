import type { ParseSettings } from '../pipeline/parse-options.ts';
import type { WorkerStopped } from '../util/workers/spawn.ts';
import { type PageFailure, raise } from './page-failures.ts';

/** A document fails at this many pages that hang or crash their worker: each may have cost minutes. */
export const MAX_STOPPED_PAGES = 3;

export function stopToFailure(
  { why, message }: WorkerStopped,
  options: ParseSettings,
  timeLimit: 'max_page_seconds' | 'max_ocr_page_seconds',
): PageFailure {
  const remedy = 'print the file to a new PDF';
  if (why === 'crash') return { code: 'parse_crashed', message: `the reader crashed (${message}); ${remedy}` };
  const [code, excess, limit] =
    why === 'time'
      ? ['parse_timeout', `${options[timeLimit]} s`, timeLimit]
      : ['parse_out_of_memory', `${options.max_memory_mb} MB of memory`, 'max_memory_mb'];
  return { code, message: `reading took more than ${excess}; ${remedy}, or ${raise(limit)}` };
}
