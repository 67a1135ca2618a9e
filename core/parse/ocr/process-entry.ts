import { GoldleafError } from '../../util/errors.ts';
import { serveJobs } from '../../util/workers/serve.ts';
import type { OpenFile } from '../formats/format.ts';
import { openSource } from '../open-source.ts';
import { errorToFailure, type PageFailure } from '../page-failures.ts';
import { drawForOcr } from './draw-page.ts';
import type { OcrReader } from './engine.ts';
import { OCR_ENGINES } from './engines.ts';
import type { Recognition, ScanJob } from './recognition.ts';
import { recognizePage } from './recognize.ts';

let source: OpenFile | undefined;
let started: { key: string; reader: OcrReader } | undefined;

/** The process's one reader, started anew when the engine or its files change. */
async function readerFor({ engine, engineFiles }: ScanJob): Promise<OcrReader> {
  const key = JSON.stringify([engine, engineFiles]);
  if (started?.key !== key) {
    await started?.reader.close();
    started = undefined;
    started = { key, reader: await OCR_ENGINES[engine].start(engineFiles) };
  }
  return started.reader;
}

/** A fault of the installation is not the page's. */
function pageFailure(error: unknown): PageFailure {
  if (error instanceof GoldleafError && error.kind === 'settings') throw error;
  return errorToFailure(error);
}

async function scan(job: ScanJob): Promise<Recognition | PageFailure> {
  const { file, sheet, withOwnText } = job;
  if (file) {
    await source?.close();
    source = undefined;
    source = await openSource(file.bytes, file.fileName, file.passwords);
  }
  if (!source) throw new Error('no file is open');
  const [reader, drawn] = await Promise.all([
    readerFor(job),
    drawForOcr(source, sheet, withOwnText).catch(pageFailure),
  ]);
  // The collector does not see how large the canvas and the decoded images are.
  globalThis.gc?.();
  return 'code' in drawn ? drawn : recognizePage(reader, drawn.image, sheet, drawn.scale);
}

serveJobs(scan);
