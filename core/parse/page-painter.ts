// Draws pages with the parser's own code, so that pictures and boxes agree, and no browser runs a user's PDF.
import type { ParseSettings } from '../pipeline/parse-options.ts';
import { GoldleafError, messageOf } from '../util/errors.ts';
import { WorkerPool } from '../util/workers/pool.ts';
import { inProcess, WorkerStopped } from '../util/workers/spawn.ts';
import { stopToFailure } from './stopped-workers.ts';

/** Two, so that a page which is slow to draw does not hold up everyone. */
const PROCESSES = 2;
const IDLE_MS = 5 * 60_000;

export interface PaintJob {
  file: { sha256: string; name: string; bytes: Uint8Array };
  page: number;
  pixelsPerPoint: number;
}

const pool = new WorkerPool<PaintJob, Uint8Array>(
  inProcess('dist/core/parse/page-painter-entry.js'),
  PROCESSES,
  IDLE_MS,
);

function drawingError({ file, page }: PaintJob, limits: ParseSettings, error: unknown): GoldleafError {
  if (error instanceof GoldleafError) return error;
  const cause =
    error instanceof WorkerStopped ? stopToFailure(error, limits, 'max_page_seconds').message : messageOf(error);
  return new GoldleafError('input', 'page_undrawn', `page ${page} of "${file.name}" cannot be drawn: ${cause}`);
}

/** Gives a JPEG. `signal` gives up a job that still waits for its turn. */
export async function paintPage(job: PaintJob, limits: ParseSettings, signal: AbortSignal): Promise<Uint8Array> {
  // Ending a job that has begun would cost its process, which takes longer to start than a page to draw.
  const waiting = new AbortController();
  const giveUp = (): void => waiting.abort();
  const begin = (): PaintJob => {
    signal.removeEventListener('abort', giveUp);
    return job;
  };
  signal.throwIfAborted();
  signal.addEventListener('abort', giveUp);
  const terms = { memoryMb: limits.max_memory_mb, seconds: limits.max_page_seconds, signal: waiting.signal };
  return pool.run(begin, terms).catch((error: unknown) => Promise.reject(drawingError(job, limits, error)));
}
