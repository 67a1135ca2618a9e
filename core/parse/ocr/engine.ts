import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Tesseract from 'tesseract.js';
import type { Rect } from '../../document/geometry.ts';
import { GoldleafError, messageOf } from '../../util/errors.ts';
import { crop, type Grey, printedArea } from './grey.ts';
import type { Language } from './languages.ts';

export type OcrLine = Tesseract.Line;

const { OEM, PSM, createWorker } = Tesseract;

/** `page` finds columns and paragraphs first; `scattered` takes words wherever they stand. */
const LAYOUTS = { page: PSM.AUTO, scattered: PSM.SPARSE_TEXT, line: PSM.SINGLE_LINE };

/** Reads an area of a picture: by default, as much of it as is printed on. */
export type Engine = (image: Grey, layout: keyof typeof LAYOUTS, area?: Rect) => Promise<OcrLine[]>;

function startIn(folder: string, gzip: boolean, languages: Language[]): Promise<Tesseract.Worker> {
  const codes = languages.map(({ code }) => code);
  // When the data does not load, tesseract.js tells only the handler, and its promise never settles.
  return new Promise((resolve, reject) => {
    const options = { langPath: folder, gzip, cacheMethod: 'none', errorHandler: reject };
    createWorker(codes, OEM.LSTM_ONLY, options).then(resolve, reject);
  });
}

/** tesseract.js takes all its languages from one folder. It knows gzip by the content, whatever the name. */
async function start(languages: Language[]): Promise<Tesseract.Worker> {
  const [first, second] = languages;
  if (first && !second) return startIn(dirname(first.path), first.path.endsWith('.gz'), languages);
  const folder = await mkdtemp(join(tmpdir(), 'goldleaf-ocr-'));
  try {
    for (const { code, path } of languages) await copyFile(path, join(folder, `${code}.traineddata`));
    return await startIn(folder, false, languages);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function moved(line: OcrLine, { left, top }: Rect): OcrLine {
  const move = <T extends OcrLine['bbox']>(box: T): T => ({
    ...box,
    x0: box.x0 + left,
    x1: box.x1 + left,
    y0: box.y0 + top,
    y1: box.y1 + top,
  });
  const words = line.words.map((word) => ({ ...word, bbox: move(word.bbox) }));
  return { ...line, bbox: move(line.bbox), baseline: move(line.baseline), words };
}

let current: { key: string; worker: Tesseract.Worker } | undefined;

/** The process's one engine, started anew when the languages change. */
export async function engineFor(languages: Language[]): Promise<Engine> {
  const key = languages.map(({ path }) => path).join(', ');
  if (current?.key !== key) {
    await current?.worker.terminate();
    current = undefined;
    const worker = await start(languages).catch((error: unknown) => {
      const message = `the OCR data in ${key} does not load (${messageOf(error)}); install it again`;
      throw new GoldleafError('settings', 'ocr_language_damaged', message);
    });
    // Pages are turned before they get here, so nothing on its side is taken for a line.
    await worker.setParameters({ user_defined_dpi: '300', textord_tabfind_vertical_text: '0' });
    current = { key, worker };
  }
  const { worker } = current;
  return async (image, layout, area = printedArea(image)) => {
    const { width, height, pixels } = crop(image, area);
    await worker.setParameters({ tessedit_pageseg_mode: LAYOUTS[layout] });
    const pgm = Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);
    const { data } = await worker.recognize(pgm, {}, { text: false, blocks: true });
    const lines = (data.blocks ?? []).flatMap(({ paragraphs }) => paragraphs).flatMap((paragraph) => paragraph.lines);
    return lines.map((line) => moved(line, area));
  };
}
