import type { OcrEngine } from '../engine.ts';
import { findLanguage } from './languages.ts';

export const tesseract: OcrEngine = {
  findFiles: async ({ ocr_languages }) => ocr_languages.map(findLanguage),
  start: async (files) => (await import('./reader.ts')).startTesseract(files),
};
