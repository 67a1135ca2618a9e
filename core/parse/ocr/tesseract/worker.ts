import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import Tesseract from 'tesseract.js';
import { GoldleafError, messageOf } from '../../../util/errors.ts';

const languageOf = (file: string): string => basename(file).replace(/\..*/, '');

function startIn(folder: string, gzip: boolean, files: string[]): Promise<Tesseract.Worker> {
  // When the data does not load, tesseract.js tells only the handler, and its promise never settles.
  return new Promise((resolve, reject) => {
    const options = { langPath: folder, gzip, cacheMethod: 'none', errorHandler: reject };
    Tesseract.createWorker(files.map(languageOf), Tesseract.OEM.LSTM_ONLY, options).then(resolve, reject);
  });
}

/** tesseract.js takes all its languages from one folder. It knows gzip by the content, whatever the name. */
async function start(files: string[]): Promise<Tesseract.Worker> {
  const [first, second] = files;
  if (first && !second) return startIn(dirname(first), first.endsWith('.gz'), files);
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-ocr-'));
  try {
    for (const file of files) await copyFile(file, join(folder, `${languageOf(file)}.traineddata`));
    return await startIn(folder, false, files);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** `files` are the trained data of its languages. */
export const startWorker = (files: string[]): Promise<Tesseract.Worker> =>
  start(files).catch((error: unknown) => {
    const message = `the OCR data in ${files.join(', ')} does not load (${messageOf(error)}); install it again`;
    throw new GoldleafError('settings', 'ocr_language_damaged', message);
  });
