import { randomUUID } from 'node:crypto';
import { totalmem } from 'node:os';
import { Mutex } from 'async-mutex';
import { ocrEngineOf } from '../../pipeline/parse-options.ts';
import { mapLimited } from '../../util/concurrency.ts';
import { WorkerPool } from '../../util/workers/pool.ts';
import { inProcess, WorkerStopped } from '../../util/workers/spawn.ts';
import type { Sheet } from '../frame.ts';
import { type PageFailure, unreadable } from '../page-failures.ts';
import type { ParseRequest } from '../parser.ts';
import { MAX_STOPPED_PAGES, stopToFailure } from '../stopped-workers.ts';
import { OCR_ENGINES } from './engines.ts';
import { decodeRecognition, encodeRecognition, type Recognition, type ScanJob } from './recognition.ts';

/** An idle process holds some 300 MB, and takes under a second to start again. */
const IDLE_MS = 2000;
const BYTES_PER_PROCESS = 2 ** 30;
/** Fewer pages are not worth another process's start and memory. */
const PAGES_PER_PROCESS = 4;

export interface Scanner {
  /** What OCR makes of these pages, by number. Pages in the request's checkpoints are not read again. */
  scan(request: ParseRequest, sheets: Sheet[]): Promise<[number, Recognition | PageFailure][]>;
  close(): Promise<void>;
}

export function createScanner(threads: number): Scanner {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const size = Math.max(1, Math.min(threads, Math.floor(memory / BYTES_PER_PROCESS)));
  const pool = new WorkerPool<ScanJob, Recognition | PageFailure>(
    inProcess('dist/core/parse/ocr/process-entry.js'),
    size,
    IDLE_MS,
  );
  /** So that documents which arrive together download a model once. */
  const oneAtATime = new Mutex();
  const openIn = new WeakMap<object, string>();

  async function scan(request: ParseRequest, sheets: Sheet[]): ReturnType<Scanner['scan']> {
    const { bytes, fileName, options, passwords = [], checkpoints, signal } = request;
    const engine = ocrEngineOf(options);
    const engineFiles = await oneAtATime.runExclusive(() => OCR_ENGINES[engine].findFiles(options));
    const limits = { memoryMb: options.max_memory_mb, seconds: options.max_ocr_page_seconds, signal };
    const id = randomUUID();
    let halts = 0;

    async function recognize(sheet: Sheet): Promise<Recognition | PageFailure> {
      const makeJob = (worker: object): ScanJob => {
        const file = openIn.get(worker) === id ? undefined : { bytes, fileName, passwords };
        openIn.set(worker, id);
        return { file, sheet, withOwnText: options.ocr === 'always', engine, engineFiles };
      };
      try {
        return await pool.run(makeJob, limits);
      } catch (error) {
        if (!(error instanceof WorkerStopped)) throw error;
        const failure = stopToFailure(error, options, 'max_ocr_page_seconds');
        if (++halts >= MAX_STOPPED_PAGES) throw unreadable(fileName, { page: sheet.number, ...failure });
        return failure;
      }
    }

    return mapLimited(sheets, Math.min(size, Math.ceil(sheets.length / PAGES_PER_PROCESS)), async (sheet) => {
      const name = `${sheet.number}.json.gz`;
      const stored = decodeRecognition(await checkpoints?.get(name));
      const result = stored ?? (await recognize(sheet));
      if (!stored && !('code' in result)) await checkpoints?.put(name, encodeRecognition(result));
      return [sheet.number, result];
    });
  }

  return { scan, close: () => pool.close() };
}
