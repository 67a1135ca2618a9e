import type { Rect } from '../../document/geometry.ts';
import type { ParseSettings } from '../../pipeline/parse-options.ts';
import type { GreyImage } from './image/grey.ts';

/** Its box is in pixels, and need only enclose the word: it is fitted to the ink later. */
export interface OcrWord extends Rect {
  text: string;
  /** From 0 to 1. */
  confidence: number;
}

/** Words side by side, in reading order. */
export type OcrLine = OcrWord[];

export interface OcrReader {
  /** The image is level, dark on white and without ruled lines. Its usual capitals are `textHeight` pixels high. */
  read(image: GreyImage, textHeight: number): Promise<OcrLine[]>;
  close(): Promise<void>;
}

export interface OcrEngine {
  /** Finds or downloads the files that the settings ask for. It runs in the main process, before any page is read. */
  findFiles(settings: ParseSettings): Promise<string[]>;
  /** Loads those files, in an OCR process. */
  start(files: string[]): Promise<OcrReader>;
}
