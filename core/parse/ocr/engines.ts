import type { OcrEngineName } from '../../pipeline/parse-options.ts';
import type { OcrEngine } from './engine.ts';
import { paddle } from './paddle/index.ts';
import { tesseract } from './tesseract/index.ts';

export const OCR_ENGINES: Record<OcrEngineName, OcrEngine> = { tesseract, paddle };
