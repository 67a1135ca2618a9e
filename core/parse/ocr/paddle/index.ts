import type { OcrEngine } from '../engine.ts';
import { findModelFiles } from './model-files.ts';

export const paddle: OcrEngine = {
  findFiles: ({ ocr_model }) => findModelFiles(ocr_model),
  start: async (files) => (await import('./reader.ts')).startPaddle(files),
};
